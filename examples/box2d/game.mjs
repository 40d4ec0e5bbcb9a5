// A top-down game on Box2D that knows nothing of steertune. It shows lengths in the map's unit, and gives Box2D a metre a tile.
import { Circle, Polygon, World } from "planck";

/**
 * @typedef {object} Scenario a route, as `steertune import` writes it
 * @property {string} name
 * @property {number} timeLimit
 * @property {{start: number[], body: {radius: number}, route: {waypoints: number[][], tolerance: number}}[]} agents
 * @property {{at: number[], radius: number}[]} [pickups]
 */

/** Box2D's world of a map, which serves one game after another. */
export function createWorld(/** @type {import("./maps.mjs").TileMap} */ map) {
  const world = new World();
  const walls = world.createBody();
  const metres = (/** @type {number[]} */ [x, y]) => ({ x: x / map.tileSize, y: y / map.tileSize });
  for (const points of map.polygons) walls.createFixture(new Polygon(points.map(metres)));
  for (const { x, y, radius } of map.circles) walls.createFixture(new Circle(metres([x, y]), radius / map.tileSize));
  return world;
}

/** One body that has to get to a goal. */
export class Game {
  /**
   * @param {import("./maps.mjs").TileMap} map
   * @param {World} world
   * @param {Scenario} scenario
   * @param {number} damping per second
   */
  constructor(map, world, scenario, damping) {
    const { start, body, route } = scenario.agents[0];
    this.map = map;
    this.world = world;
    this.timeLimit = scenario.timeLimit;
    this.coins = scenario.pickups ?? [];
    this.goal = route.waypoints[0];
    this.tolerance = route.tolerance;
    const position = this.#metres(start[0], start[1]);
    this.body = world.createDynamicBody({ position, linearDamping: damping, fixedRotation: true, allowSleep: false });
    this.body.createFixture(new Circle(body.radius / map.tileSize), { density: 1 });
  }

  get x() {
    return this.body.getPosition().x * this.map.tileSize;
  }

  get y() {
    return this.body.getPosition().y * this.map.tileSize;
  }

  get vx() {
    return this.body.getLinearVelocity().x * this.map.tileSize;
  }

  get vy() {
    return this.body.getLinearVelocity().y * this.map.tileSize;
  }

  setVelocity(/** @type {number} */ vx, /** @type {number} */ vy) {
    this.body.setLinearVelocity(this.#metres(vx, vy));
  }

  /** The share of the way from the body to a point at which the first wall is; 1 if there is none. */
  castRay(/** @type {number} */ x, /** @type {number} */ y) {
    let nearest = 1;
    this.world.rayCast(this.body.getPosition(), this.#metres(x, y), (fixture, _point, _normal, share) => {
      if (fixture.getBody().isStatic()) nearest = Math.min(nearest, share);
      return nearest;
    });
    return nearest;
  }

  /**
   * Plays to the goal or the time limit. Box2D judges the contacts, and the game the arrival.
   *
   * @param {(dt: number) => void} control
   * @param {() => number} nextFrame gives its length, in seconds
   */
  play(control, nextFrame) {
    const result = { arrived: false, contacts: 0, time: 0 };
    const count = () => result.contacts++;
    this.world.on("begin-contact", count);
    while (!result.arrived && result.time < this.timeLimit) {
      const dt = nextFrame();
      control(dt);
      this.world.step(dt);
      result.time += dt;
      result.arrived = Math.hypot(this.goal[0] - this.x, this.goal[1] - this.y) <= this.tolerance;
    }
    this.world.off("begin-contact", count);
    this.world.destroyBody(this.body);
    return result;
  }

  #metres(/** @type {number} */ x, /** @type {number} */ y) {
    return { x: x / this.map.tileSize, y: y / this.map.tileSize };
  }
}
