// For one depth and width: the speed and feed that remove most, worked out rather than searched for.
import { deflectionLimit, STRESS_FAIL_MPA, STRESS_WARN_MPA, WARN_SHARE } from "../checks.ts";
import type { Contact } from "../contact.ts";
import { cuttingEnergy, cuttingPower } from "../energy.ts";
import { chiploadForLoad, meanLength } from "../loads.ts";
import { exceeds } from "../math.ts";
import { availablePower } from "../spindle.ts";
import type { Curve, Job, Range } from "../types.ts";

export interface Room {
  chip: Range;
  rpm: Range;
  lockedFeedMmMin?: number;
}

export interface Pace {
  rpm: number;
  feedMmMin: number;
  /** 1 if the chip and every load are within bounds; below that, how near they come. */
  slack: number;
}

/** A contact with the share of the machine's limits that it may use. */
interface Loaded {
  contact: Contact;
  share: number;
}

/** The chipload at which force, stress or bend reaches its limit. None of them depends on the speed. */
function strongestChip(job: Job, { contact, share }: Loaded, stressMpa: number, bendMm: number): number {
  const peakN = Math.min(stressMpa / contact.stressPerN, bendMm / contact.compliance);
  const byForce = (share * job.machine.maxForceN) / meanLength(contact, job.tool.flutes);
  return chiploadForLoad(job, contact, Math.min(byForce, peakN / contact.peakLengthMm));
}

/** The spindle power needed for each rpm, at one chipload. */
function wattsPerRpm(job: Job, { contact, share }: Loaded, chiploadMm: number): number {
  const energy = cuttingEnergy(job.material, chiploadMm * contact.meanChipShare);
  return cuttingPower(contact.areaMm2 * job.tool.flutes * chiploadMm, energy) / share;
}

function chipForPower(job: Job, { contact, share }: Loaded, availablePerRpm: number): number {
  return chiploadForLoad(
    job,
    contact,
    (share * availablePerRpm) / cuttingPower(contact.areaMm2 * job.tool.flutes, 1),
  );
}

/** The speeds at which a power curve gives exactly this much for each rpm. */
function crossings(power: Curve, perRpm: number): number[] {
  const speeds: number[] = [];
  power.forEach(([rpm, watts], index) => {
    const next = power[index + 1];
    const slope = next ? (next[1] - watts) / (next[0] - rpm) : 0;
    const at = (watts - slope * rpm) / (perRpm - slope);
    if (at >= rpm && (!next || at <= next[0])) speeds.push(at);
  });
  return speeds;
}

/** `corner` is the same depth as a slot, which a pocket must also survive. Of equal feeds, the slowest spindle wins. */
export function topFeed(job: Job, room: Room, wocMm: number, contact: Contact, corner?: Contact): Pace {
  const { spindle, maxFeedMmMin } = job.machine;
  const { flutes } = job.tool;
  const { low, high } = room.rpm;
  if (exceeds(low, high)) return { rpm: low, feedMmMin: 0, slack: high / low - 1 };
  const cut = { contact, share: WARN_SHARE };
  const slot = corner && { contact: corner, share: 1 };
  const least = room.chip.low * contact.thinning;
  let most = Math.min(
    room.chip.high * contact.thinning,
    strongestChip(job, cut, STRESS_WARN_MPA, deflectionLimit(job, wocMm)),
  );
  if (slot) most = Math.min(most, strongestChip(job, slot, STRESS_FAIL_MPA, Number.POSITIVE_INFINITY));

  const needs = (chip: number): number =>
    Math.max(wattsPerRpm(job, cut, chip), slot ? wattsPerRpm(job, slot, chip) : 0);
  const needsAtMost = needs(Math.max(most, least));
  // The best speed lies where one limit hands over to another.
  const aim = (room.lockedFeedMmMin ?? maxFeedMmMin) / flutes;
  const speeds =
    high > low
      ? [
          low,
          high,
          aim / most,
          aim / least,
          ...spindle.power.map(([rpm]) => rpm),
          ...crossings(spindle.power, needsAtMost),
          ...crossings(spindle.power, needs(least)),
        ]
      : [low];

  let best: Pace = { rpm: low, feedMmMin: 0, slack: 0 };
  for (const rpm of speeds) {
    if (!(rpm >= low) || exceeds(rpm, high)) continue;
    const gives = availablePower(spindle, rpm) / rpm;
    const chip =
      gives >= needsAtMost
        ? most
        : Math.min(most, chipForPower(job, cut, gives), slot ? chipForPower(job, slot, gives) : most);
    const top = Math.min(maxFeedMmMin, chip * flutes * rpm);
    const feedMmMin = room.lockedFeedMmMin ?? top;
    const margin = top > 0 ? Math.min(top / feedMmMin, feedMmMin / (least * flutes * rpm)) : 0;
    const slack = exceeds(1, margin) ? margin : 1;
    const faster =
      exceeds(feedMmMin, best.feedMmMin) || (!exceeds(best.feedMmMin, feedMmMin) && rpm < best.rpm);
    if (slack > best.slack || (slack === best.slack && faster)) best = { rpm, feedMmMin, slack };
  }
  return best;
}
