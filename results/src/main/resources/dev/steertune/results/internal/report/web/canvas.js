// The few shapes that the canvases are drawn with.

import { colour } from "./dom.js";

/** @typedef {CanvasRenderingContext2D} Context */

/** Clears a canvas, and gives a context that draws sharply in CSS pixels with the origin in the middle. */
export function contextFor(/** @type {HTMLCanvasElement} */ canvas) {
  const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((size) => Math.round(size * devicePixelRatio));
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = /** @type {Context} */ (canvas.getContext("2d"));
  context.reset();
  context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, canvas.width / 2, canvas.height / 2);
  context.lineCap = "round";
  context.lineJoin = "round";
  return context;
}

/** @type {(context: Context, path: Path2D, tint: string, alpha?: number) => void} */
export function fill(context, path, tint, alpha = 1) {
  context.globalAlpha = alpha;
  context.fillStyle = colour(tint);
  context.fill(path);
}

/** @type {(context: Context, path: Path2D, tint: string, width: number, alpha?: number, dashes?: number[]) => void} */
export function stroke(context, path, tint, width, alpha = 1, dashes = []) {
  context.globalAlpha = alpha;
  context.strokeStyle = colour(tint);
  context.lineWidth = width;
  context.setLineDash(dashes);
  context.stroke(path);
}

/** @type {(x: number, y: number, radius: number) => Path2D} */
export function circle(x, y, radius) {
  const path = new Path2D();
  path.arc(x, y, radius, 0, 2 * Math.PI);
  return path;
}

/** @type {(points: number[][], closed?: boolean) => Path2D} */
export function line(points, closed = false) {
  const path = new Path2D();
  points.forEach(([x, y]) => path.lineTo(x, y));
  if (closed) path.closePath();
  return path;
}

/** A point at an angle in degrees, anticlockwise from +x, on a canvas whose y points down. */
export function towards(/** @type {number} */ degrees, /** @type {number} */ distance, x = 0, y = 0) {
  const radians = (degrees * Math.PI) / 180;
  return [x + distance * Math.cos(radians), y - distance * Math.sin(radians)];
}

/** @type {(context: Context, x: number, y: number, radius: number, pixel: number, taken: boolean) => void} */
export function pickup(context, x, y, radius, pixel, taken) {
  const diamond = line(
    [0, 90, 180, 270].map((angle) => towards(angle, radius, x, y)),
    true,
  );
  if (taken) fill(context, diamond, "pickup");
  stroke(context, diamond, "pickup", 1.5 * pixel);
}

/** @type {(context: Context, marks: {x: number, y: number}[], pixel: number) => void} */
export function cross(context, marks, pixel) {
  const path = new Path2D();
  const arm = 5 * pixel;
  for (const { x, y } of marks) {
    for (const side of [-arm, arm]) {
      path.moveTo(x - arm, y - side);
      path.lineTo(x + arm, y + side);
    }
  }
  stroke(context, path, "floor", 5.5 * pixel);
  stroke(context, path, "bad", 2.5 * pixel);
}
