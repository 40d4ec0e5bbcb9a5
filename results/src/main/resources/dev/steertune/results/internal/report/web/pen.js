// The few shapes that the replay's canvases are drawn with.

import { colour } from "./dom.js";

/** @typedef {CanvasRenderingContext2D} Pen */

/** Clears a canvas, and gives a pen that draws sharply in CSS pixels with the origin in the middle. */
export function penFor(/** @type {HTMLCanvasElement} */ canvas) {
  canvas.width = Math.round(canvas.clientWidth * devicePixelRatio);
  canvas.height = Math.round(canvas.clientHeight * devicePixelRatio);
  const pen = /** @type {Pen} */ (canvas.getContext("2d"));
  pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, canvas.width / 2, canvas.height / 2);
  pen.lineCap = "round";
  pen.lineJoin = "round";
  return pen;
}

/** @type {(pen: Pen, path: Path2D, tint: string, alpha?: number) => void} */
export function fill(pen, path, tint, alpha = 1) {
  pen.globalAlpha = alpha;
  pen.fillStyle = colour(tint);
  pen.fill(path);
}

/** @type {(pen: Pen, path: Path2D, tint: string, width: number, alpha?: number, dashes?: number[]) => void} */
export function stroke(pen, path, tint, width, alpha = 1, dashes = []) {
  pen.globalAlpha = alpha;
  pen.strokeStyle = colour(tint);
  pen.lineWidth = width;
  pen.setLineDash(dashes);
  pen.stroke(path);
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
