import type { Material, Substrate, ThinChipLaw } from "./types.ts";

/** A thin-chip law carried over to a material that takes `factor` times the power. */
export function scaledLaw(law: ThinChipLaw, factor: number): ThinChipLaw {
  return law.kind === "edge"
    ? { ...law, ktc: law.ktc * factor, kte: law.kte * factor }
    : { ...law, kc11: law.kc11 * factor };
}

/** A material that takes more or less power than this one, in thin chips as in thick. */
export function withUnitPower(material: Material, unitPower: number): Material {
  const thinChip = material.thinChip && scaledLaw(material.thinChip, unitPower / material.unitPower);
  return { ...material, unitPower, thinChip };
}

export function withTopSpeed(material: Material, substrate: Substrate, high: number): Material {
  const range = { low: Math.min(material.surfaceSpeed[substrate].low, high), high };
  return { ...material, surfaceSpeed: { ...material.surfaceSpeed, [substrate]: range } };
}
