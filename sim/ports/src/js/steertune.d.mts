/** One group's controller, and what it was tuned for. */
export class Tuning {
  private constructor();
  /** Reads a group's controller, or else the default one, from a params.json or its text. Throws on a bad one. */
  static load(file: string | ParameterFile, group?: string): Tuning;
  readonly group: string;
  readonly body: Body;
  /** In degrees a second; infinite for a point mass. */
  readonly maxTurnRate: number;
  readonly timeStep: number;
  readonly decisionInterval: number;
  /**
   * A controller for one agent. The same seed and perceptions always give the same outputs.
   * @param interval the seconds between two decisions, if not those that the values were tuned for
   */
  create(seed: number, interval?: number): Controller;
}

/** An agent's size and limits, in the game's own unit of length. */
export interface Body {
  readonly radius: number;
  readonly maxSpeed: number;
  readonly maxAcceleration: number;
  /** The radius plus the distance needed to stop from full speed. */
  readonly reach: number;
}

/** Steers one agent. It keeps state between calls, so each agent needs its own. */
export interface Controller {
  /** Decides once, and writes an acceleration within the body's limit. */
  steer(seen: Perception, acceleration: { x: number; y: number }): void;
  /** How far this needs to perceive a kind of thing, between the agent's surface and the thing's. */
  range(sense: Sense): number;
  /** The part of its range that the next decision needs, which for a policy is less between its choices. */
  nextRange(sense: Sense): number;
  /** Forgets what it saw at earlier decisions, as it should after a teleport or a pause. */
  reset(): void;
  /** Changes the weight of every behaviour of this type, from the next decision on. */
  setWeight(behaviour: string, weight: number): void;
  /** Changes the priority of every behaviour of this type. Lower numbers go first. */
  setPriority(behaviour: string, priority: number): void;
  /** Shows every later decision to a watcher, as for drawing it; null stops that. */
  watch(watcher: Watcher | null): void;
}

/** Obstacles include walls; movers are neighbours and strangers. */
export type Sense = "obstacles" | "movers" | "pickups";

/** Sees what goes into a decision. */
export interface Watcher {
  /** A behaviour's weighted acceleration. One that the combiner skips is not shown. */
  force?(behaviour: string, x: number, y: number): void;
  /** The context maps, valid during this call. Receptor i points 360 i / receptors degrees from +x. */
  maps?(danger: Float32Array, interest: Float32Array, receptors: number): void;
  /** The controller that a policy lets make this decision. */
  chosen?(index: number, combiner: string): void;
}

export class Vector2 {
  x: number;
  y: number;
  /** Rounds to single precision, as the simulator does. */
  set(x: number, y: number): this;
}

/**
 * What an agent knows when it decides. Places are relative to the agent, along the world's axes; velocities are the
 * things' own. One instance can serve every agent in turn.
 */
export class Perception {
  readonly velocity: Vector2;
  /** The unit vector that the agent faces along: that of its velocity, and the last one while it rests. */
  readonly heading: Vector2;
  /** Where the agent is going: its waypoint, goal or prey. */
  readonly target: Subject;
  /** What it flees, evades or hides from. */
  readonly threat: Subject;
  /** Whom it follows or shields. */
  readonly leader: Subject;
  /** Where the current leg began, the target, and then any further waypoints that it may cut towards. */
  readonly path: Waypoints;
  /** Round obstacles that stand still. */
  readonly obstacles: Discs;
  readonly walls: Walls;
  /** The agents of its own group, with whom it flocks. */
  readonly neighbours: Discs;
  /** Every other moving thing to keep clear of. Not its prey. */
  readonly strangers: Discs;
  readonly pickups: Discs;
  /** Forgets everything but the agent's own velocity and heading. */
  clear(): void;
}

/** One thing that an agent knows of at any distance. */
export interface Subject {
  set(x: number, y: number, vx?: number, vy?: number): this;
  /** The unit vector that it faces along; +x until this is called. Only offset-pursuit reads it. */
  facing(x: number, y: number): this;
  clear(): void;
}

/** Adding to a list allocates only to pass its largest count yet. */
export interface List {
  readonly count: number;
  clear(): void;
}

export interface Discs extends List {
  add(x: number, y: number, radius: number, vx?: number, vy?: number): void;
}

/** Walls and polygons' edges. Both sides of a wall are alike. */
export interface Walls extends List {
  add(fromX: number, fromY: number, toX: number, toY: number): void;
}

export interface Waypoints extends List {
  add(x: number, y: number): void;
}

/** A params.json. */
export interface ParameterFile {
  format: number;
  engine: string;
  tunedFor: { timeStep: number; decisionInterval?: number; body: BodyJson; bodies?: Record<string, BodyJson> };
  controllers: Record<string, ControllerJson>;
}

export interface BodyJson {
  radius: number;
  maxSpeed: number;
  maxAcceleration: number;
  locomotion?: string;
  maxTurnRate?: number;
  headingSmoothing?: number;
}

export interface ControllerJson {
  combiner: PartJson & { controllers?: ControllerJson[]; network?: NetworkJson };
  behaviours?: PartJson[];
}

export interface PartJson {
  type: string;
  [parameter: string]: unknown;
}

export interface NetworkJson {
  format: number;
  layers: { weights: number[][]; biases: number[] }[];
}
