// Lengths are mm, feeds mm/min, surface speeds m/min, power W and force N.

export const OPERATIONS = ["slot", "pocket", "adaptive", "finish", "contour3d", "vcarve", "surface"] as const;
export const SHAPES = ["flat", "bull", "ball", "tapered-ball", "v", "surfacing", "face"] as const;
export const SUBSTRATES = ["carbide", "hss"] as const;
export const FLUTE_STYLES = ["upcut", "downcut", "compression", "straight"] as const;
export const MACHINE_CLASSES = ["router", "desktop-mill", "mill"] as const;
export const FAMILIES = ["wood", "plastic", "metal", "composite"] as const;
/** The columns of the router chipload table, from the thickest chip to the thinnest. */
export const CHIP_GROUPS = ["soft", "medium", "hard"] as const;
export const CUT_FIELDS = ["rpm", "feedMmMin", "plungeMmMin", "docMm", "wocMm"] as const;

export type Operation = (typeof OPERATIONS)[number];
export type Shape = (typeof SHAPES)[number];
export type Substrate = (typeof SUBSTRATES)[number];
export type FluteStyle = (typeof FLUTE_STYLES)[number];
export type MachineClass = (typeof MACHINE_CLASSES)[number];
export type Family = (typeof FAMILIES)[number];
export type ChipGroup = (typeof CHIP_GROUPS)[number];
export type CutField = (typeof CUT_FIELDS)[number];

export interface Range {
  low: number;
  high: number;
}

/** Points [x, y] in rising x, joined by straight lines. */
export type Curve = readonly (readonly [number, number])[];

export interface Tool {
  shape: Shape;
  substrate: Substrate;
  /** The cutting diameter: the ball of a tapered ball, the widest part of a V-bit. */
  diameterMm: number;
  flutes: number;
  fluteLengthMm: number;
  shankMm: number;
  stickoutMm: number;
  /** Included angle of a V-bit or taper. */
  angleDeg?: number;
  /** The flat at the point of a V-bit. */
  tipMm?: number;
  cornerRadiusMm?: number;
  helixDeg?: number;
  fluteStyle?: FluteStyle;
  /** The maker's rated speed. */
  maxRpm?: number;
  name?: string;
}

export interface Spindle {
  id: string;
  name: string;
  minRpm: number;
  maxRpm: number;
  /** Watts at the cutter against rpm. */
  power: Curve;
  /** The rpm of each dial position of a trim router, from position 1. */
  dial?: readonly number[];
  weakBelowRpm?: number;
  /** The highest speed that the user wants to listen to. */
  comfortRpm?: number;
}

export interface Machine {
  id: string;
  name: string;
  class: MachineClass;
  spindle: Spindle;
  maxFeedMmMin: number;
  maxPlungeMmMin: number;
  maxForceN: number;
  /** The widest pocket stepover that suits the machine, as a share of the diameter. */
  maxPocketShare?: number;
  source: string;
  /** Names of the figures that are estimates. */
  estimates: readonly string[];
}

/** Cutting energy in N/mm² against mean chip thickness h: ktc + kte / h, or kc11 · h^−mc. */
export type ThinChipLaw =
  { kind: "edge"; ktc: number; kte: number } | { kind: "kienzle"; kc11: number; mc: number };

export interface Material {
  id: string;
  name: string;
  family: Family;
  chipGroup: ChipGroup;
  /** The handbook K, in J/mm³. */
  unitPower: number;
  thinChip?: ThinChipLaw;
  surfaceSpeed: Record<Substrate, Range>;
  /** The toolmaker's chipload against diameter. */
  toolmakerChip: Curve;
  /** The top of the band for a 1/8 in cutter on a desktop mill. */
  desktopChipMm?: number;
  /** Foam and wax take passes this many times deeper than wood. */
  depthScale?: number;
  /** Steel, or anything tougher. */
  tough?: boolean;
  /** Too hard or too quick to work-harden for a router frame, at any speed. */
  needsMill?: boolean;
  /** Makes dust, not chips, however well it is cut. */
  dusty?: boolean;
  /** Its chips can catch fire. */
  flammableChips?: boolean;
  jankaLbf?: number;
  hazard?: string;
  /** Other names that a search should find it by. */
  keywords?: string;
  source: string;
  /** Names of the figures that are estimates. */
  estimates: readonly string[];
}

export interface Job {
  machine: Machine;
  material: Material;
  tool: Tool;
  operation: Operation;
}

export type Cut = Record<CutField, number>;

export interface Choices extends Partial<Cut> {
  chipThicknessMm?: number;
  /** The full depth of the feature, to be split into equal passes. */
  totalDepthMm?: number;
}

export type Status = "ok" | "warn" | "fail";

export type CheckId =
  | "machine"
  | "chip"
  | "feed"
  | "plunge"
  | "rpm"
  | "surface-speed"
  | "depth"
  | "width"
  | "power"
  | "force"
  | "corners"
  | "deflection"
  | "breakage";

/** A change to the cut, or to how far the cutter sticks out. */
export type Fix = Partial<Cut> & { stickoutMm?: number };

export interface Check {
  id: CheckId;
  status: Status;
  value: number;
  /** The limit that was passed, or else the nearest one. */
  limit: number;
  /** The smallest change that clears the check, when it is not ok and one exists. */
  fix?: Fix;
}

export interface Loads {
  chiploadMm: number;
  chipThicknessMm: number;
  thinningFactor: number;
  effectiveDiameterMm: number;
  surfaceSpeedMMin: number;
  engagementDeg: number;
  mrrMm3Min: number;
  handbookPowerW: number;
  powerW: number;
  availablePowerW: number;
  torqueNm: number;
  meanForceN: number;
  peakForceN: number;
  deflectionMm: number;
  stressMpa: number;
}

export interface Analysis extends Loads {
  checks: Check[];
}

/** A different cutter that would work, or `mill` when only a stiffer, slower machine would. */
export type Remedy =
  | { id: "less-stickout" | "fewer-flutes" | "carbide" | "smaller-cutter" | "larger-cutter"; tool: Tool }
  | { id: "mill" };

/** How deep one part of the cutter lets it go. */
export interface Reach {
  id: "stickout" | "cone" | "flutes";
  mm: number;
}

export interface Plan {
  cut: Cut;
  analysis: Analysis;
  /** No check fails. */
  feasible: boolean;
  /** What was lowered from its usual value to clear the checks. */
  backedOff: ("depth" | "width" | "chip" | "rpm")[];
  /** The lowest rpm still outran the feed limit, so the chip was thinned. */
  chipThinnedForFeed: boolean;
  /** Present when the defaults leave a check that is not ok: which, and what would work. */
  obstacle?: { checkId: CheckId; remedies: Remedy[] };
  /** Present when the total depth is more than the cutter reaches. The checks judge one pass only. */
  reachPassed?: Reach;
}
