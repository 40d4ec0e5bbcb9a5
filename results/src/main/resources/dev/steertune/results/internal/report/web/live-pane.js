// One side of the playground on the page: its caption, its canvas, and the pointer and keys that act on it.

/** @import { Camera } from "./camera.js" */
/** @import { Trial } from "./trial.js" */
import { circle, contextFor, line, stroke } from "./canvas.js";
import { h } from "./dom.js";
import { LiveDecision } from "./live-decision.js";
import { drawWorld, placeOf } from "./world-drawing.js";

/** @typedef {{x: number, y: number}} Point */
/** @typedef {(to: Point) => void} Drag */
/**
 * @typedef {object} Actions
 * @property {(pane: LivePane, at: Point) => Drag | undefined} grab what dragging from there does, if anything
 * @property {(pane: LivePane, at: Point) => void} click
 */

/** Pixels that a pointer may move in a click, and that the keyboard's cursor moves at a key. */
const SLOP = 5;
const KEY_STEP = 10;
/** @type {Record<string, number[] | undefined>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

export class LivePane {
  canvas = h("canvas", {
    class: "field-of-play",
    tabindex: 0,
    role: "application",
    "aria-describedby": "playground-keys",
  });
  title = h("span");
  badge = h("span", { class: "badge" });
  decision = new LiveDecision();
  /** @type {Point} the point of the world in the middle of the canvas */
  middle = { x: 0, y: 0 };
  scale = 1;
  upward = -1;
  /** The keyboard's cursor, in pixels from the middle. */
  cursor = [0, 0];
  /** @type {{from: number[], drag: Drag | undefined, hasMoved: boolean} | undefined} */
  press;
  /** @type {Drag | undefined} */
  held;
  /** @type {Trial | undefined} */
  trial;

  /** @param {string} name @param {"before" | "after"} tint @param {Actions} actions @param {() => void} redraw */
  constructor(name, tint, actions, redraw) {
    this.tint = tint;
    this.actions = actions;
    this.redraw = redraw;
    this.canvas.setAttribute("aria-label", name);
    const caption = h("figcaption", {}, h("span", {}, h("strong", {}, name), " ", this.title), this.badge);
    this.element = h("figure", { class: `pane live-${tint}` }, caption, this.canvas, this.decision.view.element);
    this.listen();
  }

  /** @param {Trial} trial @param {Camera} camera @param {number} chosen the index of an agent @param {boolean} isStill */
  draw(trial, camera, chosen, isStill) {
    const { canvas } = this;
    const member = trial.world.members[chosen];
    this.trial = trial;
    this.scale = camera.scale(canvas);
    this.upward = camera.upward;
    if (this.scale <= 0) return;
    // A camera that followed the agent during a drag would move the point under the pointer.
    if (!this.press && !this.held) this.middle = camera.middle(canvas, placeOf(member, trial.share));
    const context = contextFor(canvas);
    context.save();
    context.scale(this.scale, this.upward * this.scale);
    context.translate(-this.middle.x, -this.middle.y);
    drawWorld(context, trial, { pixel: 1 / this.scale, tint: this.tint, chosen: member });
    context.restore();
    if (canvas.matches(":focus-visible")) this.drawCursor(context);
    this.decision.draw(trial.world, isStill);

    const { text, kind } = trial.outcome;
    const shown = `${{ good: "✓ ", bad: "✕ ", "": "" }[kind]}${text}`;
    if (this.badge.textContent === shown || trial.isForecasting) return;
    Object.assign(this.badge, { textContent: shown, title: text, className: `badge ${kind}` });
  }

  /** @param {CanvasRenderingContext2D} context */
  drawCursor(context) {
    const [x, y] = this.cursor;
    const path = circle(x, y, this.held ? 4 : 8);
    path.addPath(
      line([
        [x - 13, y],
        [x + 13, y],
      ]),
    );
    path.addPath(
      line([
        [x, y - 13],
        [x, y + 13],
      ]),
    );
    stroke(context, path, "floor", 4);
    stroke(context, path, "accent", 1.5);
  }

  /** From pixels, measured from the middle of the canvas. */
  pointAt(/** @type {number[]} */ [x, y]) {
    return { x: this.middle.x + x / this.scale, y: this.middle.y + (this.upward * y) / this.scale };
  }

  pixelsOf(/** @type {PointerEvent} */ { clientX, clientY }) {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    return this.inside([clientX - left - width / 2, clientY - top - height / 2]);
  }

  inside(/** @type {number[]} */ pixels) {
    const halves = [this.canvas.clientWidth / 2, this.canvas.clientHeight / 2];
    return pixels.map((value, i) => Math.max(-halves[i], Math.min(halves[i], value)));
  }

  listen() {
    const { canvas, actions } = this;
    canvas.addEventListener("pointerdown", (event) => {
      if (event.button !== 0) return;
      const from = this.pixelsOf(event);
      this.press = { from, drag: actions.grab(this, this.pointAt(from)), hasMoved: false };
      canvas.setPointerCapture(event.pointerId);
    });
    canvas.addEventListener("pointermove", (event) => {
      const { press } = this;
      const at = this.pixelsOf(event);
      if (!press) return void (canvas.style.cursor = actions.grab(this, this.pointAt(at)) ? "grab" : "");
      press.hasMoved ||= Math.hypot(at[0] - press.from[0], at[1] - press.from[1]) > SLOP;
      if (press.hasMoved) press.drag?.(this.pointAt(at));
    });
    canvas.addEventListener("pointerup", () => {
      if (this.press && !this.press.hasMoved) actions.click(this, this.pointAt(this.press.from));
      this.press = undefined;
    });
    canvas.addEventListener("pointercancel", () => (this.press = undefined));
    // A finger scrolls the page unless it has hold of something.
    canvas.addEventListener("touchmove", (event) => this.press?.drag && event.preventDefault(), { passive: false });
    canvas.addEventListener("keydown", (event) => this.onKey(event));
    canvas.addEventListener("focus", this.redraw);
    canvas.addEventListener("blur", () => ((this.held = undefined), this.redraw()));
  }

  /** @param {KeyboardEvent} event */
  onKey(event) {
    const arrow = ARROWS[event.key];
    if (event.ctrlKey || event.altKey || event.metaKey) return;
    if (arrow) {
      const step = event.shiftKey ? 4 * KEY_STEP : KEY_STEP;
      this.cursor = this.inside(this.cursor.map((value, i) => value + step * arrow[i]));
      this.held?.(this.pointAt(this.cursor));
    } else if (this.held && [" ", "Enter", "Escape"].includes(event.key)) this.held = undefined;
    else if (event.key === " ") this.held = this.actions.grab(this, this.pointAt(this.cursor));
    else if (event.key === "Enter") this.actions.click(this, this.pointAt(this.cursor));
    else return;
    event.preventDefault();
    this.redraw();
  }
}
