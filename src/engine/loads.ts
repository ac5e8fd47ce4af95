import { type Contact, contactOf } from "./contact.ts";
import {
  cuttingEnergy,
  cuttingPower,
  handbookEnergy,
  meanChipForEdgeLoad,
  tangentialForce,
  torque,
} from "./energy.ts";
import { RAD_PER_DEG } from "./math.ts";
import { chipload, feedRate, surfaceSpeed } from "./speeds.ts";
import { availablePower } from "./spindle.ts";
import type { Cut, Job, Loads } from "./types.ts";

export function loadsOf({ machine, material, tool }: Job, contact: Contact, { rpm, feedMmMin }: Cut): Loads {
  const chiploadMm = chipload(feedMmMin, rpm, tool.flutes);
  const energy = cuttingEnergy(material, chiploadMm * contact.meanChipShare);
  const mrrMm3Min = contact.areaMm2 * feedMmMin;
  const powerW = cuttingPower(mrrMm3Min, energy);
  const torqueNm = torque(powerW, rpm);
  const peakForceN = energy * chiploadMm * contact.peakLengthMm;
  return {
    chiploadMm,
    chipThicknessMm: chiploadMm / contact.thinning,
    thinningFactor: contact.thinning,
    effectiveDiameterMm: contact.effectiveDiameterMm,
    surfaceSpeedMMin: surfaceSpeed(rpm, contact.effectiveDiameterMm),
    engagementDeg: contact.engagementRad / RAD_PER_DEG,
    mrrMm3Min,
    handbookPowerW: cuttingPower(mrrMm3Min, handbookEnergy(material)),
    powerW,
    availablePowerW: availablePower(machine.spindle, rpm),
    torqueNm,
    meanForceN: tangentialForce(torqueNm, contact.workingDiameterMm),
    peakForceN,
    deflectionMm: peakForceN * contact.compliance,
    stressMpa: peakForceN * contact.stressPerN,
  };
}

/** Mean force ÷ (cutting energy × chipload), in mm. */
export function meanLength(contact: Contact, flutes: number): number {
  return (contact.areaMm2 * flutes) / (Math.PI * contact.workingDiameterMm);
}

/** The chipload at which cutting energy × chipload reaches `newtonsPerMm`. */
export function chiploadForLoad(job: Job, contact: Contact, newtonsPerMm: number): number {
  return meanChipForEdgeLoad(job.material, newtonsPerMm * contact.meanChipShare) / contact.meanChipShare;
}

/** The feed that makes a given mean force, or undefined when rubbing alone pushes harder than that. */
export function feedForForce(job: Job, cut: Cut, meanForceN: number): number | undefined {
  const contact = contactOf(job.tool, cut.docMm, cut.wocMm);
  const chiploadMm = chiploadForLoad(job, contact, meanForceN / meanLength(contact, job.tool.flutes));
  return chiploadMm > 0 ? feedRate(chiploadMm, cut.rpm, job.tool.flutes) : undefined;
}
