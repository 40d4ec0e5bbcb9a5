// The few shapes that the replay's canvases are drawn with.

import { colour } from "./dom.js";

/** @typedef {CanvasRenderingContext2D} Context */

/** Clears a canvas, and gives a context that draws sharply in CSS pixels with the origin in the middle. */
export function contextFor(/** @type {HTMLCanvasElement} */ canvas) {
  canvas.width = Math.round(canvas.clientWidth * devicePixelRatio);
  canvas.height = Math.round(canvas.clientHeight * devicePixelRatio);
  const context = /** @type {Context} */ (canvas.getContext("2d"));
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
