// The selected agent's decisions: its context maps or its forces on a dial, and what its policy chose.

/** @import { DecisionLog, Decision } from "./types.js" */
/** @import { Context } from "./canvas.js" */
import { h, put } from "./dom.js";
import { indexAt } from "./playback.js";
import { circle, fill, line, contextFor, stroke, towards } from "./canvas.js";

const SERIES = 6;
const DASHES = [[], [5, 4], [0.5, 4]];

/** @type {(tint: string, text: string, style?: string) => HTMLElement} */
const key = (tint, text, style = "solid") =>
  h("li", {}, h("i", { style: `border-top: 3px ${style} var(--${tint})` }), text);

export class DecisionView {
  dial = h("canvas", { class: "dial", role: "img", "aria-label": "What the agent wants, by direction" });
  keys = h("ul", { class: "keys" });
  choice = h("p", { class: "choice" });
  title = h("p", { class: "choice" });
  strip = h("div", { class: "strip", "aria-hidden": "true" });
  element = h(
    "div",
    { class: "decisions" },
    h("div", { class: "beside" }, this.dial, h("div", {}, this.choice, this.title, this.keys)),
    this.strip,
  );
  /** @type {DecisionLog | undefined} */
  log;
  /** @type {number[]} */
  times = [];
  /** @type {string[]} the behaviours of both panes, so that each has one look in both */
  palette = [];
  /** @type {string[]} of a policy's controllers, several of which may have the same combiner */
  roles = [];

  /** @param {{ member: number, combiner: string }} choice */
  nameOf({ member, combiner }) {
    return [`${member + 1}: ${combiner}`, this.roles[member]].filter(Boolean).join(", ");
  }

  /** @param {DecisionLog | undefined} log @param {number} end of its episode @param {number} length of the replay */
  show(log, end, length) {
    this.log = log;
    this.element.hidden = !log?.thoughts.length;
    this.times = log?.thoughts.map((decision) => decision.time) ?? [];
    const choices = log?.choices ?? [];
    this.strip.hidden = this.choice.hidden = choices.length === 0;
    put(
      this.strip,
      choices.map(({ time, member, combiner }, i) => {
        const share = ((choices[i + 1]?.time ?? end) - time) / length;
        const style = `width: ${100 * share}%; border-color: var(--series-${member % SERIES})`;
        return h("span", { style, title: this.nameOf({ member, combiner }) }, share > 0.025 && String(member + 1));
      }),
    );
  }

  /** @param {number} time */
  draw(time) {
    const { log } = this;
    if (!log?.thoughts.length) return;
    const decision = log.thoughts[indexAt(this.times, time)];
    const context = contextFor(this.dial);
    const radius = this.dial.clientWidth / 2 - 3;
    fill(context, circle(0, 0, Math.max(0, radius)), "floor");
    const keys = decision.danger
      ? drawMaps(context, decision, radius)
      : drawForces(context, decision, log.behaviours, this.palette, radius);
    arrow(context, decision.out, radius, "text", []);
    put(this.keys, keys, key("text", "acceleration"));
    put(this.title, decision.danger ? "Context maps" : log.behaviours.length > 0 ? "Forces" : "Steering");
    if (log.choices.length > 0) {
      const latest =
        log.choices[
          indexAt(
            log.choices.map((choice) => choice.time),
            time,
          )
        ];
      put(this.choice, "Policy chose ", h("strong", {}, this.nameOf(latest)));
    }
  }
}

/** @type {(context: Context, decision: Decision, radius: number) => HTMLElement[]} */
function drawMaps(context, { danger = "", interest = "" }, radius) {
  const outline = (/** @type {string} */ map) =>
    line(
      [...map].map((digit, i) => towards((360 * i) / map.length, (radius * parseInt(digit, 36)) / 35)),
      true,
    );
  fill(context, outline(interest), "series-0", 0.2);
  stroke(context, outline(interest), "series-0", 1.5);
  fill(context, outline(danger), "series-1", 0.25);
  stroke(context, outline(danger), "series-1", 1.5, 1, [4, 3]);
  return [key("series-0", "interest"), key("series-1", "danger", "dashed")];
}

/** @type {(context: Context, decision: Decision, behaviours: string[], palette: string[], radius: number) => HTMLElement[]} */
function drawForces(context, { forces = [] }, behaviours, palette, radius) {
  const looks = behaviours.map((name) => palette.indexOf(name));
  for (const [index, x, y] of forces) {
    arrow(context, [x, y], radius, `series-${looks[index] % SERIES}`, DASHES[looks[index] % DASHES.length]);
  }
  return behaviours.map((name, i) =>
    key(`series-${looks[i] % SERIES}`, name, ["solid", "dashed", "dotted"][looks[i] % DASHES.length]),
  );
}

/** The body's limit reaches three quarters of the way out, and a stronger wish stops at the rim. */
function arrow(
  /** @type {Context} */ context,
  /** @type {number[]} */ [x, y],
  /** @type {number} */ radius,
  /** @type {string} */ tint,
  /** @type {number[]} */ dashes,
) {
  const length = radius * Math.min(0.97, (0.75 * Math.hypot(x, y)) / 100);
  const angle = (Math.atan2(y, x) * 180) / Math.PI;
  const tip = towards(angle, length);
  stroke(context, line([[0, 0], towards(angle, Math.max(0.01, length - 4))]), tint, 2.2, 1, dashes);
  if (length > 5) fill(context, line([tip, towards(angle + 155, 9, ...tip), towards(angle - 155, 9, ...tip)]), tint);
}
