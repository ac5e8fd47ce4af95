import { coneHeight, usableFluteLength, workingOperation } from "./cutter.ts";
import { MM_PER_INCH } from "./math.ts";
import type { Family, Job, Range } from "./types.ts";

export interface Suggested extends Range {
  usual: number;
}

/** Shallower than this share of the diameter, an end mill's tip rubs. */
export const MIN_DEPTH_SHARE = 0.05;

function span(low: number, usual: number, high: number, scale = 1): Suggested {
  return { low: low * scale, usual: usual * scale, high: high * scale };
}

function capped({ low, usual, high }: Suggested, cap: number): Suggested {
  return { low: Math.min(low, cap), usual: Math.min(usual, cap), high: Math.min(high, cap) };
}

function grooveDepth({ tool, material }: Job): Suggested {
  if (material.family === "metal" || material.family === "composite") {
    return material.tough ? span(0.03, 0.05, 0.1) : span(0.05, 0.1, 0.2);
  }
  if (material.family === "plastic") return span(0.3, 0.8, 1.2);
  // The published depths are for sign-making bits; a slim engraver takes less in proportion.
  const slimness = Math.min(1, tool.diameterMm / (MM_PER_INCH / 4));
  return span(0.1, material.chipGroup === "hard" ? 0.1 : 0.15, 0.2, MM_PER_INCH * slimness);
}

function uncappedDepth(job: Job): Suggested {
  const { diameterMm } = job.tool;
  const metal = job.material.family === "metal";
  const operation = workingOperation(job);
  if (operation === "vcarve") return capped(grooveDepth(job), coneHeight(job.tool));
  if (operation === "adaptive") return span(1, 1.5, 3, diameterMm);
  if (operation === "finish") return span(0.5, 2, 3, diameterMm);
  if (operation === "surface") {
    const skim = metal ? span(0.1, 0.25, 1) : span(0.01, 0.02, 0.05, MM_PER_INCH);
    return capped(skim, diameterMm * (metal ? 0.1 : 0.5));
  }
  const slot = operation === "slot";
  const scale = job.material.depthScale ?? 1;
  if (!metal) return span(0.1, (slot ? 0.3 : 0.4) * scale, 0.5 * scale, diameterMm);
  if (job.machine.class === "mill") return span(MIN_DEPTH_SHARE, slot ? 0.2 : 0.3, 0.5, diameterMm);
  return span(MIN_DEPTH_SHARE, slot ? 0.06 : 0.08, 0.1, diameterMm);
}

/** Depth of cut in mm, never beyond the flutes. */
export function depthRange(job: Job): Suggested {
  return capped(uncappedDepth(job), usableFluteLength(job.tool));
}

/** Width of cut in mm. A V-bit has none of its own: its depth sets it. */
export function widthRange(job: Job): Suggested {
  const { diameterMm } = job.tool;
  const metal = job.material.family === "metal";
  switch (workingOperation(job)) {
    case "slot":
    case "vcarve":
      return span(1, 1, 1, diameterMm);
    case "pocket":
      return span(0.4, 0.4, job.machine.maxPocketShare ?? 1, diameterMm);
    case "adaptive":
      if (job.material.tough) return span(0.04, 0.04, 0.04, diameterMm);
      return span(0.1, metal ? 0.1 : 0.15, 0.25, diameterMm);
    case "finish":
      return span(0.05, 0.08, 0.1, diameterMm);
    case "contour3d":
      return metal ? span(0.1, 0.1, 0.1, diameterMm) : span(0.2, 0.2, 0.33, diameterMm);
    case "surface":
      return span(0.4, 0.6, 0.75, diameterMm);
  }
}

/** Whether a very shallow pass is a fault. Skimming and 3D finishing are meant to be shallow. */
export function needsMinimumDepth(job: Job): boolean {
  const operation = workingOperation(job);
  const endMill = job.tool.shape !== "surfacing" && job.tool.shape !== "face";
  return endMill && operation !== "vcarve" && operation !== "surface" && operation !== "contour3d";
}

/** The shallowest pass that a plan may back off to. */
export function leastDepth(job: Job): number {
  const { low } = depthRange(job);
  return needsMinimumDepth(job) ? Math.min(low, job.tool.diameterMm * MIN_DEPTH_SHARE) : low / 5;
}

const PLUNGE_SHARE: Record<Family, Suggested> = {
  metal: span(0.1, 0.2, 0.3),
  composite: span(0.2, 0.3, 0.4),
  wood: span(0.3, 0.35, 0.4),
  // Near the top of its range, because a slow plunge melts.
  plastic: span(0.4, 0.48, 0.5),
};

export function plungeShare(job: Job): Suggested {
  return PLUNGE_SHARE[job.material.family];
}

/** Plunge rate, as a share of the unthinned feed and never above the Z limit. */
export function plungeRange(job: Job, unthinnedFeedMmMin: number): Suggested {
  const { low, usual, high } = plungeShare(job);
  return capped(span(low, usual, high, unthinnedFeedMmMin), job.machine.maxPlungeMmMin);
}

/** Feeds for entering on a slope instead of plunging. */
export function entryFeeds(feedMmMin: number): { ramp: Range; helix: Range } {
  return {
    ramp: { low: 0.7 * feedMmMin, high: 0.95 * feedMmMin },
    helix: { low: 0.6 * feedMmMin, high: 0.85 * feedMmMin },
  };
}

export function passCount(totalDepthMm: number, docMm: number): number {
  return Math.max(1, Math.ceil(totalDepthMm / docMm - 1e-6));
}
