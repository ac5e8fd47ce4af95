import type { Material, Substrate } from "./types.ts";

/** A material that takes more or less power than this one, in thin chips as in thick. */
export function withUnitPower(material: Material, unitPower: number): Material {
  const factor = unitPower / material.unitPower;
  const law = material.thinChip;
  const thinChip =
    law?.kind === "edge"
      ? { ...law, ktc: law.ktc * factor, kte: law.kte * factor }
      : law && { ...law, kc11: law.kc11 * factor };
  return { ...material, unitPower, thinChip };
}

export function withTopSpeed(material: Material, substrate: Substrate, high: number): Material {
  const range = { low: Math.min(material.surfaceSpeed[substrate].low, high), high };
  return { ...material, surfaceSpeed: { ...material.surfaceSpeed, [substrate]: range } };
}
