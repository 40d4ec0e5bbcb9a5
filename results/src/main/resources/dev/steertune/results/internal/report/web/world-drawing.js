// Draws a live world, in the scenario's own coordinates.

/** @import { Context } from "./canvas.js" */
/** @import { Terrain } from "./terrain.js" */
/** @import { Trial } from "./trial.js" */
/** @import { Member, World } from "./world.js" */
import { circle, cross, fill, line, pickup, stroke } from "./canvas.js";

/** In pixels. */
const SMALLEST = 2.5;
const ARROW = 30;

/** @type {WeakMap<Terrain, {version: number, solids: Path2D, walls: Path2D}>} */
const outlines = new WeakMap();

/** Between its places before and after the last step. */
export const placeOf = (/** @type {Member} */ { agent, lastX, lastY }, /** @type {number} */ share) => ({
  x: lastX + share * (agent.x - lastX),
  y: lastY + share * (agent.y - lastY),
});

/** @type {(context: Context, trial: Trial, view: {pixel: number, tint: string, chosen: Member}) => void} */
export function drawWorld(context, trial, { pixel, tint, chosen }) {
  const { world, share } = trial;
  const tintOf = (/** @type {number} */ i) => (world.members[i].entry.scored ? tint : "extra");
  drawGoals(context, world, pixel);
  const { solids, walls } = outlineOf(world.terrain);
  fill(context, solids, "solid");
  stroke(context, walls, "solid", 2.5 * pixel);
  trial.paths.forEach((path, i) => stroke(context, line(path), tintOf(i), 1.5 * pixel, 0.35));
  trial.trails.forEach((trail, i) => {
    const { x, y } = placeOf(world.members[i], share);
    stroke(context, line([...trail, [x, y]]), tintOf(i), (world.members[i] === chosen ? 2 : 1.2) * pixel, 0.8);
  });
  drawProps(context, world, (share - 1) * world.scenario.timeStep, pixel);
  if (chosen.agent.present && !trial.isOver) drawIntent(context, chosen, share, pixel);
  for (const scored of [false, true]) {
    const members = world.members.filter(({ entry, agent }) => entry.scored === scored && agent.present);
    drawAgents(context, members, share, pixel, scored ? tint : "extra");
  }
  if (world.members.length > 1 && chosen.agent.present) {
    const { x, y } = placeOf(chosen, share);
    stroke(context, circle(x, y, Math.max(chosen.agent.radius, SMALLEST * pixel) + 3 * pixel), "text", 1.5 * pixel);
  }
  cross(context, world.contacts.marks, (world.contacts.marks.length > 12 ? 0.55 : 1) * pixel);
}

/** @type {(context: Context, world: World, pixel: number) => void} */
function drawGoals(context, { goal, player, scenario }, pixel) {
  const path = new Path2D();
  if (goal) path.addPath(circle(goal.x, goal.y, Math.max(goal.tolerance, 5 * pixel)));
  for (const { task, scored } of scenario.agents) {
    if (scored ? goal || player?.isChased : player) continue;
    task.points.forEach(([x, y]) => path.addPath(circle(x, y, Math.max(task.tolerance, 3 * pixel))));
  }
  fill(context, path, "goal", 0.12);
  stroke(context, path, "goal", 1.5 * pixel);
}

/** @type {(context: Context, world: World, ahead: number, pixel: number) => void} */
function drawProps(context, { movers, pickups, player }, ahead, pixel) {
  for (const { x, y, vx, vy, radius } of movers) fill(context, circle(x + ahead * vx, y + ahead * vy, radius), "solid");
  for (const { x, y, vx, vy, radius, present } of pickups) {
    const lag = present ? ahead : 0;
    pickup(context, x + lag * vx, y + lag * vy, Math.max(radius, SMALLEST * pixel) + 2 * pixel, pixel, !present);
  }
  if (!player) return;
  const { x, y, vx, vy, radius } = player.mover;
  const disc = (/** @type {number} */ more) =>
    circle(x + ahead * vx, y + ahead * vy, Math.max(radius, 4 * pixel) + more);
  fill(context, disc(0), "extra");
  stroke(context, disc(4 * pixel), "extra", 2 * pixel, 0.6);
}

/** The planned path, the point that the agent steers for, and the acceleration that it has decided on. */
function drawIntent(
  /** @type {Context} */ context,
  /** @type {Member} */ member,
  /** @type {number} */ share,
  /** @type {number} */ pixel,
) {
  const { agent, entry } = member;
  const { x, y } = placeOf(member, share);
  const corners = Array.from({ length: agent.pathCount }, (_, i) => [agent.pathX(i), agent.pathY(i)]);
  if (corners.length > 1) stroke(context, line([[x, y], ...corners]), "goal", 2 * pixel, 1, [0, 5 * pixel]);
  if (agent.hasTarget && !member.task.done) {
    stroke(context, circle(agent.targetX, agent.targetY, 4 * pixel), "goal", 1.5 * pixel);
    fill(context, circle(agent.targetX, agent.targetY, 1.5 * pixel), "goal");
  }
  const size = Math.hypot(agent.ax, agent.ay);
  if (size < 0.05 * entry.body.maxAcceleration) return;
  const reach = agent.radius + ARROW * pixel * Math.min(1, size / entry.body.maxAcceleration);
  /** @type {(along: number, across: number) => number[]} */
  const at = (along, across) => [
    x + (along * agent.ax - across * agent.ay) / size,
    y + (along * agent.ay + across * agent.ax) / size,
  ];
  stroke(context, line([[x, y], at(reach, 0)]), "text", 1.5 * pixel);
  fill(context, line([at(reach + 6 * pixel, 0), at(reach, 3 * pixel), at(reach, -3 * pixel)]), "text");
}

/** All in two paths, as a call for each agent would be too slow for a crowd. */
function drawAgents(
  /** @type {Context} */ context,
  /** @type {Member[]} */ members,
  /** @type {number} */ share,
  /** @type {number} */ pixel,
  /** @type {string} */ tint,
) {
  const [bodies, headings] = [new Path2D(), new Path2D()];
  for (const member of members) {
    const { x, y } = placeOf(member, share);
    const radius = Math.max(member.agent.radius, SMALLEST * pixel);
    bodies.moveTo(x + radius, y);
    bodies.arc(x, y, radius, 0, 2 * Math.PI);
    if (radius < 4 * pixel) continue;
    const [dx, dy] = [radius * member.agent.headingX, radius * member.agent.headingY];
    headings.moveTo(x + 0.7 * dx, y + 0.7 * dy);
    headings.lineTo(x - 0.5 * (dx + dy), y - 0.5 * (dy - dx));
    headings.lineTo(x - 0.15 * dx, y - 0.15 * dy);
    headings.lineTo(x - 0.5 * (dx - dy), y - 0.5 * (dy + dx));
  }
  fill(context, bodies, tint);
  fill(context, headings, "floor");
}

/** @param {Terrain} terrain */
function outlineOf(terrain) {
  const known = outlines.get(terrain);
  if (known?.version === terrain.version) return known;
  const made = { version: terrain.version, solids: new Path2D(), walls: new Path2D() };
  for (const { shape, handle, dx, dy } of terrain.shapes.values()) {
    if (handle < 0) continue;
    const shift = { e: dx, f: dy };
    const [points] = shape.rings;
    if (shape.radius !== undefined) made.solids.addPath(circle(points[0][0], points[0][1], shape.radius), shift);
    else if (points.length === 2) made.walls.addPath(line(points), shift);
    else shape.rings.forEach((ring, i) => made.solids.addPath(line(wound(ring, i === 0), true), shift));
  }
  outlines.set(terrain, made);
  return made;
}

/** All solids wind as circles do and all holes against them, or else two that overlap would cancel. */
function wound(/** @type {number[][]} */ ring, /** @type {boolean} */ isSolid) {
  const area = ring.reduce((sum, [x, y], i) => {
    const [nextX, nextY] = ring[(i + 1) % ring.length];
    return sum + (x - nextX) * (y + nextY);
  }, 0);
  return area > 0 === isSolid ? ring : ring.toReversed();
}
