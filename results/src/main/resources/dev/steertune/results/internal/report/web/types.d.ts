// The shapes of what Report.data writes. Those inside a summary are the optimizer's records of the same names.

// The plot library is a global, from a script of its own.
import "uplot";
import type { PlaygroundData } from "./playground-types.js";

export type Means = Record<string, number | undefined>;
export type Estimate = { mean: number; low?: number; high?: number };
export type Estimates = Record<string, Estimate | undefined>;
export type Figures = { episodes: number; metrics: Estimates };
export type Metric = { name: string; unit: string; higherIsBetter: boolean; meaning: string };
export type Solution = {
  id: string;
  combiner: string;
  parameters: object;
  train: Figures;
  validation?: Figures;
  test?: Figures;
};
export type Step = { episodes: number; combiner: string; metrics: Means };
export type Value = number | string | boolean;

export interface Parameter {
  name: string;
  unit: string;
  meaning: string;
  scale: "linear" | "log" | "integer" | "choice";
  min: number;
  max: number;
  start: Value;
  tuned: Value;
  effect: number;
  importance: number;
}

export interface Learning {
  beatsBaseline: boolean;
  curve: { episodes: number; validation: Means }[];
  chosen: number;
  members: { combiner: string; role: string; share: number }[];
  random: Figures;
  oracle: Figures;
  families: { name: string; policy: Figures; baseline: Figures; random: Figures; oracle: Figures; shares: number[] }[];
}

export interface Summary {
  run: string;
  name: string;
  engine: string;
  effort: { episodes: number; candidates: number; seconds: number };
  metrics: Metric[];
  objectives: { goals: { metric: string }[]; limits: { metric: string }[] };
  headline: string;
  test: "none" | "scenarios" | "seeds";
  start: Solution;
  picks: Record<string, string>;
  front: Solution[];
  leaderboard: { best: Solution; episodes: number }[];
  history: Step[];
  gain: Estimates;
  failures: { set: string; scenario: string; ending: string; metrics: Means }[];
  parameters: Parameter[];
  robustness: { label: string; figures: Figures }[];
  warnings: string[];
  learning?: Learning;
}

/** Accelerations are in percent of the body's limit, with y up. A context map has one digit of base 36 a receptor. */
export interface Decision {
  time: number;
  out: [number, number];
  forces?: [behaviour: number, x: number, y: number][];
  danger?: string;
  interest?: string;
}

export interface DecisionLog {
  behaviours: string[];
  choices: { time: number; member: number; combiner: string }[];
  thoughts: Decision[];
}

/** x, y and heading hold each frame's change, up to the last that is not 0. Lengths are in cells, with y down. */
export interface Track {
  kind: "agent" | "extra" | "obstacle" | "pickup";
  group: string;
  radius: number;
  frames: number;
  x: number[];
  y: number[];
  heading: number[];
  plans: { time: number; path: string }[];
  mind?: DecisionLog;
}

export type Mark = { collision: boolean; track: number; time: number; x: number; y: number };

export interface Recording {
  success: boolean;
  verdict: string;
  why: string;
  times: number[];
  tracks: Track[];
  marks: Mark[];
  stuck: { time: number; x: number; y: number }[];
}

/** Walls, goals and terrains are SVG path data. */
export interface Scene {
  name: string;
  set: string;
  seed: string;
  terrain: number;
  walls: string;
  goals: string;
  bounds: [left: number, top: number, width: number, height: number];
  takes: Record<string, Recording>;
}

export type Replays = { scenes: Scene[]; typical: number; terrains: string[]; omissions: string[] };

/** The figures are written out as the terminal shows them. */
export interface Change {
  name: string;
  before: string;
  after: string;
  change: string;
  judgement: "better" | "worse" | "unclear" | "same" | "unknown";
  isOverFewer: boolean;
}

export interface Verdict {
  kind: "better" | "no-better" | "worse" | "not-solved" | "unfinished";
  answer: string;
  reason: string;
  next: string;
  start: string;
  measuredOn: string;
  score: string;
  changes: Change[];
}

export interface ReportData {
  reference: string;
  created: string;
  version: string;
  seed: string;
  scenarios: { train: number; validation: number; test: number };
  targets: string[];
  summary: Summary;
  verdict: Verdict;
  failures: { scenario: string; set: string; seed: string; why: string }[];
  replays: Replays;
  playground: PlaygroundData | { unavailable: string };
}

/** The replays' takes go by the places of the runs. Runs with the same measuredOn had the same scenarios. */
export interface ComparisonData {
  runs: { label: string; created: string; seed: string; measuredOn: string; summary: Summary }[];
  replays: Replays;
}

/** Where a pick's export can be downloaded, on a page that has a server. */
export type ExportUrl = (target: string, pick: string) => string;
