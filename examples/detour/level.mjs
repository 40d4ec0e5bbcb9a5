// The part of steertune's scenario format that the crowd cases use, and its obstacles as a Recast navigation mesh.
import { generateSoloNavMesh } from "recast-navigation/generators";

/** @typedef {number[]} Point */
/** @typedef {{type: "polygon", points: Point[]} | {type: "circle", center: Point, radius: number}} Obstacle */
/** @typedef {{radius: number, maxSpeed: number, maxAcceleration: number}} Body */
/** @typedef {{start: Point, body: Body, route: {waypoints: Point[], tolerance: number}}} Agent */
/** @typedef {{timeStep: number, timeLimit: number, obstacles?: Obstacle[], agents: Agent[]}} Scenario */

const CIRCLE_SIDES = 24;
const WALL_HEIGHT = 4;
const MOST_CELLS = 1000;
const FINEST_CELLS_PER_RADIUS = 8;
const BORDER_RADII = 16;

/**
 * @param {Obstacle} obstacle
 * @returns {Point[]}
 */
export function outline(obstacle) {
  if (obstacle.type === "polygon") return obstacle.points;
  return Array.from({ length: CIRCLE_SIDES }, (_, i) => {
    const angle = (2 * Math.PI * i) / CIRCLE_SIDES;
    const [x, y] = obstacle.center;
    return [x + obstacle.radius * Math.cos(angle), y + obstacle.radius * Math.sin(angle)];
  });
}

/**
 * The distance from a point outside an obstacle to its surface.
 * @param {Obstacle} obstacle
 * @param {number} x
 * @param {number} y
 * @returns {number}
 */
export function distanceTo(obstacle, x, y) {
  if (obstacle.type === "circle") return Math.hypot(x - obstacle.center[0], y - obstacle.center[1]) - obstacle.radius;
  let least = Infinity;
  let [fromX, fromY] = obstacle.points[obstacle.points.length - 1];
  for (const [toX, toY] of obstacle.points) {
    const dx = toX - fromX;
    const dy = toY - fromY;
    const share = Math.max(0, Math.min(1, ((x - fromX) * dx + (y - fromY) * dy) / (dx * dx + dy * dy)));
    least = Math.min(least, (fromX + share * dx - x) ** 2 + (fromY + share * dy - y) ** 2);
    fromX = toX;
    fromY = toY;
  }
  return Math.sqrt(least);
}

/**
 * A floor with a wall round each obstacle, kept a radius clear. The scenario's y is Recast's z.
 * @param {Scenario} scenario
 * @returns {import("recast-navigation").NavMesh}
 */
export function navMeshOf({ obstacles = [], agents }) {
  const radius = Math.max(...agents.map((agent) => agent.body.radius));
  const outlines = obstacles.map(outline);
  const places = [...outlines.flat(), ...agents.flatMap((agent) => [agent.start, ...agent.route.waypoints])];
  const [left, near] = [0, 1].map((axis) => Math.min(...places.map((at) => at[axis])) - BORDER_RADII * radius);
  const [right, far] = [0, 1].map((axis) => Math.max(...places.map((at) => at[axis])) + BORDER_RADII * radius);

  const corners = [left, 0, near, left, 0, far, right, 0, far, right, 0, near];
  for (const points of outlines) {
    points.forEach(([x, y], i) => {
      const [toX, toY] = points[(i + 1) % points.length];
      corners.push(x, 0, y, x, WALL_HEIGHT * radius, y, toX, WALL_HEIGHT * radius, toY, toX, 0, toY);
    });
  }
  const indices = Array.from({ length: corners.length / 12 }, (_, quad) => [0, 1, 2, 0, 2, 3].map((i) => 4 * quad + i));

  const affordable = Math.floor((MOST_CELLS * radius) / Math.sqrt((right - left) * (far - near)));
  const cells = outlines.length === 0 ? 1 : Math.max(1, Math.min(FINEST_CELLS_PER_RADIUS, affordable));
  const { navMesh } = generateSoloNavMesh(corners, indices.flat(), {
    cs: radius / cells,
    ch: radius / 4,
    walkableRadius: cells,
    walkableHeight: 8,
    walkableClimb: 1,
    maxEdgeLen: 48 * cells,
    detailSampleDist: 12 * cells,
  });
  if (!navMesh) throw new Error("Recast could not build a navigation mesh of this scenario");
  return navMesh;
}
