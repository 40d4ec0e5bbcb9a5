// The shapes of what PlaygroundData writes. Lengths are the scenario's own.

import type { Value } from "./types.js";

export type RepeatMode = "open" | "laps" | "back-and-forth";
export type Motion = { points: number[][]; speed: number; mode: RepeatMode };
export type Disc = { x: number; y: number; radius: number; motion?: Motion };

/** A circle has one point and a radius, a wall two points, and a polygon an outline and holes. Null is never. */
export interface Shape {
  rings: number[][][];
  radius?: number;
  change?: { appear: number | null; disappear: number | null; motion?: Motion };
}

/** Each type has only those keys that a scenario file gives it. */
export interface TaskData {
  type: string;
  points: number[][];
  tolerance: number;
  mode: RepeatMode;
  laps: number;
  plan: boolean;
  leave: boolean;
  stop: boolean;
  group: string;
  range: number;
  angle: number;
  hold: number;
  share: number;
  spacing: number;
  pause: number;
  minDistance: number;
  distance: number;
  slots: number[][];
}

export type Part = { type: string } & Record<string, Value>;
export type ControllerData = { combiner: Part; behaviours?: Part[]; safety?: Record<string, Value> };
export type ParameterFile = { controllers: Record<string, ControllerData> };
export type Start = { x: number; y: number; headingX: number; headingY: number; seed: number };

export interface AgentEntry {
  group: string;
  scored: boolean;
  allowContact: boolean;
  body: { radius: number; maxSpeed: number; maxAcceleration: number };
  threat?: string;
  controller?: ControllerData;
  requirements: string[];
  task: TaskData;
  starts: Start[];
}

export interface Scenario {
  name: string;
  set: string;
  seed: string;
  yDown: boolean;
  timeStep: number;
  decisionInterval: number;
  timeLimit: number;
  stuckAfter: number | null;
  onCollision: "slide" | "stop" | "pass";
  level: number;
  movers: Disc[];
  pickups: Disc[];
  agents: AgentEntry[];
}

export interface Declaration {
  name: string;
  meaning: string;
  kind: "linear" | "log" | "integer" | "flag" | "choice";
  unit: string;
  prominent: boolean;
  min: number;
  max: number;
  standard: Value;
  choices: string[];
  conditions: Record<string, string[]>;
}

export type PartType = { meaning: string; parameters: Declaration[] };
export type PartTypes = Record<string, PartType | undefined>;

/** Its declarations give, for each group, a key of the playground's. */
export type Preset = {
  id: string;
  label: string;
  combiner: string;
  file: ParameterFile;
  declarations: Record<string, string>;
};

export interface PlaygroundData {
  before: string;
  after: string;
  scenarios: Scenario[];
  levels: Shape[][];
  presets: Preset[];
  declarations: Record<string, { combiners: PartTypes; behaviours: PartTypes; safety: PartType }>;
  importance: Record<string, number | undefined>;
}
