// Draws one moment of an episode.

/** @import { Scene, Track } from "./types.js" */
/** @import { Playback } from "./playback.js" */
/** @import { Context } from "./canvas.js" */
import { poseAt } from "./playback.js";
import { circle, cross, fill, line, contextFor, pickup, stroke, towards } from "./canvas.js";

const PADDING = 14;
/** In pixels: the least radius that anything is drawn with, and that of an agent which the camera follows. */
const SMALLEST = 2.5;
const FOLLOWED = 11;
/** In a crowd, whole trails would hide the agents. */
const CROWD = 12;
const CROWD_TRAIL_SECONDS = 1.5;

/** @typedef {{time: number, agent: number, follow: boolean, tint: string}} View */

export class Renderer {
  /** @param {Scene} scene @param {string} terrain */
  constructor(scene, terrain) {
    this.bounds = scene.bounds;
    this.solids = new Path2D(terrain);
    this.walls = new Path2D(scene.walls);
    this.goals = new Path2D(scene.goals);
  }

  /** The pixels to a cell at which the whole scene fits a canvas. */
  fit(/** @type {HTMLCanvasElement} */ canvas) {
    const [, , width, height] = this.bounds;
    return Math.min((canvas.clientWidth - 2 * PADDING) / width, (canvas.clientHeight - 2 * PADDING) / height);
  }

  /** @param {HTMLCanvasElement} canvas @param {Playback} playback @param {View} view */
  draw(canvas, playback, view) {
    const context = contextFor(canvas);
    const frame = playback.frameAt(view.time);
    const chosen = playback.tracks[view.agent];
    const [left, top, width, height] = this.bounds;
    const scale = view.follow ? Math.max(1.5 * this.fit(canvas), FOLLOWED / chosen.radius) : this.fit(canvas);
    if (scale <= 0) return;
    const middle = view.follow ? poseAt(chosen, frame) : { x: left + width / 2, y: top + height / 2 };
    context.scale(scale, scale);
    context.translate(-middle.x, -middle.y);
    const pixel = 1 / scale;

    fill(context, this.goals, "goal", 0.12);
    stroke(context, this.goals, "goal", 1.5 * pixel);
    fill(context, this.solids, "solid");
    stroke(context, this.walls, "solid", 2.5 * pixel);

    const agents = playback.tracks.filter((track) => track.kind === "agent" || track.kind === "extra");
    const tintOf = (/** @type {Track} */ track) => (track.kind === "agent" ? view.tint : "extra");
    const recent =
      agents.length > CROWD ? Math.floor(playback.frameAt(Math.min(playback.end, view.time) - CROWD_TRAIL_SECONDS)) : 0;
    const plan = chosen.plans.findLast(({ time }) => time <= view.time) ?? chosen.plans[0];
    if (plan) stroke(context, new Path2D(plan.path), "goal", 2 * pixel, 1, [0, 5 * pixel]);
    stroke(context, trail(chosen, 0, Infinity), view.tint, 1.5 * pixel, 0.25);
    for (const track of agents) {
      const isChosen = track === chosen;
      stroke(
        context,
        trail(track, isChosen ? 0 : recent, frame),
        tintOf(track),
        (isChosen ? 2 : 1.2) * pixel,
        isChosen ? 1 : 0.45,
      );
    }
    const marks = playback.recording.marks.filter((mark) => mark.time <= view.time + 1e-9);
    playback.tracks.forEach((track, index) => {
      const { x, y, heading, gone } = poseAt(track, frame);
      const radius = Math.max(track.radius, SMALLEST * pixel);
      if (track.kind === "pickup")
        pickup(
          context,
          x,
          y,
          radius + 2 * pixel,
          pixel,
          marks.some((mark) => mark.track === index),
        );
      else if (track.kind === "obstacle") fill(context, circle(x, y, radius), "solid");
      else if (!gone) agent(context, x, y, radius, radius > 4 * pixel ? heading : undefined, tintOf(track));
      if (track === chosen && agents.length > 1 && !gone)
        stroke(context, circle(x, y, radius + 3.5 * pixel), "text", 1.5 * pixel);
    });
    const collisions = marks.filter((mark) => mark.collision);
    cross(context, collisions, (collisions.length > CROWD ? 0.55 : 1) * pixel);
    playback.recording.stuck.filter(({ time }) => time <= view.time).forEach(({ x, y }) => stuck(context, x, y, pixel));
  }
}

/** @type {(track: Track, from: number, to: number) => Path2D} */
function trail(track, from, to) {
  const last = Math.min(to, track.frames - 1);
  const { x, y } = poseAt(track, last);
  return line([...track.x.slice(from, Math.floor(last) + 1).map((each, i) => [each, track.y[from + i]]), [x, y]]);
}

/** @type {(context: Context, x: number, y: number, radius: number, heading: number | undefined, tint: string) => void} */
function agent(context, x, y, radius, heading, tint) {
  fill(context, circle(x, y, radius), tint);
  if (heading === undefined) return;
  fill(
    context,
    line([0, 135, 180, 225].map((turn) => towards(heading + turn, radius * (turn === 180 ? 0.15 : 0.7), x, y))),
    "floor",
  );
}

/** @type {(context: Context, x: number, y: number, pixel: number) => void} */
function stuck(context, x, y, pixel) {
  const triangle = line(
    [90, 210, 330].map((angle) => towards(angle, 7 * pixel, x, y)),
    true,
  );
  fill(context, triangle, "warn");
  stroke(context, triangle, "floor", pixel);
}
