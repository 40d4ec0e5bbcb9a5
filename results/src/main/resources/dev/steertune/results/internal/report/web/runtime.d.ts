// What the playground uses of the exported runtime, which a page loads as runtime.js. The runtime's own declarations are
// generated in the build, and leave out the members that are marked internal here.

export class Level {
  addCircle(x: number, y: number, radius: number): number;
  addWall(x1: number, y1: number, x2: number, y2: number): number;
  addPolygonWithHoles(points: number[][], holes: number[][][]): number;
  remove(handle: number): void;
  move(handle: number, x: number, y: number): void;
  isFree(x: number, y: number, radius: number): boolean;
}

export interface Watcher {
  force(behaviour: string, x: number, y: number): void;
  maps(danger: Float32Array, interest: Float32Array, receptors: number): void;
}

export interface Controller {
  watch(watcher: Watcher | null): void;
}

export class Tuning {
  static load(file: object): Tuning;
  create(seed: number): Controller;
}

export interface Mover {
  readonly radius: number;
  readonly x: number;
  readonly y: number;
  readonly vx: number;
  readonly vy: number;
  /** Writing these is internal. */
  headingX: number;
  headingY: number;
  readonly present: boolean;
  readonly group: string;
  sync(x: number, y: number, vx: number, vy: number): void;
}

export interface CrowdAgent extends Mover {
  readonly subject: Mover | null;
  readonly hasTarget: boolean;
  readonly targetX: number;
  readonly targetY: number;
  readonly ax: number;
  readonly ay: number;
  readonly arrived: boolean;
  readonly reachable: boolean;
  readonly alerted: boolean;
  readonly waypointsReached: number;
  readonly pathCount: number;
  readonly controller: Controller;
  pathX(i: number): number;
  pathY(i: number): number;
  goTo(x: number, y: number, tolerance: number): void;
  followRoute(points: number[][], tolerance: number, laps: number): void;
  hold(x: number, y: number, tolerance: number): void;
  restAt(x: number, y: number, tolerance: number): void;
  collect(): void;
  chase(prey: Mover): void;
  chaseGroup(group: string): void;
  chaseOnSight(group: string, range: number, angle: number): void;
  swarmGroup(group: string): void;
  escortGroup(group: string, minDistance: number, distance: number): void;
  escortAt(leader: Mover, ahead: number, left: number): void;
  flock(): void;
  flockTo(x: number, y: number, tolerance: number): void;
  roam(): void;
  stop(): void;
  teleport(x: number, y: number): void;
  setThreat(from: Mover | null): void;
  setThreatGroup(group: string): void;
  setPlanning(on: boolean): void;
  setStopAtGoal(on: boolean): void;
  setCollecting(on: boolean): void;
  setMakingWay(on: boolean): void;
}

export interface ContactListener {
  touchedShape(agent: CrowdAgent, shape: number): boolean;
  touchedMover(agent: CrowdAgent, other: Mover): void;
}

export class Crowd {
  constructor(level: Level);
  addToGroup(tuning: Tuning, x: number, y: number, group: string): CrowdAgent;
  addMover(x: number, y: number, radius: number, group: string): Mover;
  addPickup(x: number, y: number, radius: number): Mover;
  remove(mover: Mover): void;
  update(dt: number): void;
  /** Internal. */
  listen(listener: ContactListener, solid: boolean): void;
  /** Internal. */
  replaceController(agent: CrowdAgent, controller: Controller): void;
}
