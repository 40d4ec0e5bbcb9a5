// A plot of points of which one is chosen, by pointer or by arrow keys.

import { put, svg } from "./dom.js";

const HEIGHT = 340;
const MARGIN = { left: 62, right: 16, top: 12, bottom: 46 };
const LETTER_WIDTH = 6.5;

/** @typedef {{id: string, x: number, y: number, name: string, title: string, onFront: boolean}} Dot */
/** @typedef {{title: string, format: (value: number) => string}} Axis */

/** Round values over the range of some, and where each lies between two pixels. */
function scale(/** @type {number[]} */ values, /** @type {number} */ from, /** @type {number} */ to) {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const span = most - least || Math.abs(most) / 5 || 1;
  const [low, high] = [least - 0.12 * span, most + 0.12 * span];
  const rough = (high - low) / Math.max(5, Math.abs(to - from) / 60);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.ceil(low / step);
  const ticks = Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) => (first + i) * step + 0);
  return { ticks, at: (/** @type {number} */ value) => from + ((to - from) * (value - low)) / (high - low) };
}

/**
 * @param {HTMLElement} host
 * @param {Dot[]} dots
 * @param {[Axis, Axis]} axes
 * @param {string} chosen a dot's id
 * @param {(id: string) => void} choose
 */
export function scatter(host, dots, axes, chosen, choose) {
  const width = host.clientWidth;
  const [right, bottom] = [width - MARGIN.right, HEIGHT - MARGIN.bottom];
  const x = scale(
    dots.map((dot) => dot.x),
    MARGIN.left,
    right,
  );
  const y = scale(
    dots.map((dot) => dot.y),
    bottom,
    MARGIN.top,
  );
  const ordered = dots.toSorted((a, b) => a.x - b.x || a.y - b.y);
  const hadFocus = host.contains(document.activeElement);

  const marks = ordered.map((dot, i) => {
    const keydown = (/** @type {Event} */ event) => {
      const step = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[
        /** @type {KeyboardEvent} */ (event).key
      ];
      if (step === undefined) return;
      event.preventDefault();
      choose(ordered[(i + step + ordered.length) % ordered.length].id);
    };
    const state = { "aria-checked": String(dot.id === chosen), tabindex: dot.id === chosen ? 0 : -1 };
    return svg(
      "g",
      {
        class: "dot",
        role: "radio",
        ...state,
        transform: `translate(${x.at(dot.x)} ${y.at(dot.y)})`,
        click: () => choose(dot.id),
        keydown,
      },
      svg("title", {}, dot.title),
      svg("circle", { class: "ring", r: 11 }),
      dot.onFront
        ? svg("circle", { class: "point", r: dot.name ? 6 : 4.5 })
        : svg("rect", { class: "start", x: -5, y: -5, width: 10, height: 10 }),
    );
  });
  put(
    host,
    svg(
      "svg",
      { width, height: HEIGHT, role: "radiogroup", "aria-label": "Points of the front" },
      x.ticks.flatMap((tick) => [
        svg("line", { x1: x.at(tick), x2: x.at(tick), y1: MARGIN.top, y2: bottom }),
        svg("text", { x: x.at(tick), y: bottom + 18, "text-anchor": "middle" }, axes[0].format(tick)),
      ]),
      y.ticks.flatMap((tick) => [
        svg("line", { x1: MARGIN.left, x2: right, y1: y.at(tick), y2: y.at(tick) }),
        svg("text", { x: MARGIN.left - 8, y: y.at(tick) + 4, "text-anchor": "end" }, axes[1].format(tick)),
      ]),
      svg("text", { x: (MARGIN.left + right) / 2, y: HEIGHT - 6, "text-anchor": "middle" }, axes[0].title),
      svg("text", { transform: `translate(12 ${bottom / 2}) rotate(-90)`, "text-anchor": "middle" }, axes[1].title),
      marks,
      names(
        dots.map((dot) => ({ ...dot, x: x.at(dot.x), y: y.at(dot.y) })),
        width,
      ),
    ),
  );
  if (hadFocus) marks[ordered.findIndex((dot) => dot.id === chosen)]?.focus();
}

/** Each name takes the nearest place by its dot that covers no other name and, where it can, no dot. */
function names(/** @type {Dot[]} */ dots, /** @type {number} */ width) {
  const taken = dots.map(({ x, y }) => ({ left: x - 8, right: x + 8, y, cost: 1 }));
  return dots
    .filter((dot) => dot.name)
    .map((dot) => {
      const length = LETTER_WIDTH * dot.name.length;
      const centred = Math.max(MARGIN.left, Math.min(width - length, dot.x - length / 2));
      const places = [
        [dot.x + 14, 0],
        [dot.x - 14 - length, 0],
        ...[-20, 20, -35, 35].map((rise) => [centred, rise]),
      ].map(([left, rise]) => {
        const box = { left, right: left + length, y: dot.y + rise };
        const outside = left < MARGIN.left || box.right > width || box.y < MARGIN.top || box.y > HEIGHT - MARGIN.bottom;
        const covered = taken.filter(
          (other) => other.left < box.right && left < other.right && Math.abs(other.y - box.y) < 14,
        );
        return { ...box, cost: covered.reduce((sum, other) => sum + other.cost, outside ? 100 : 0) };
      });
      const [best] = places.toSorted((a, b) => a.cost - b.cost);
      taken.push({ ...best, cost: 20 });
      return svg(
        "text",
        { class: "name", x: best.left + length / 2, y: best.y + 4, "text-anchor": "middle" },
        dot.name,
      );
    });
}
