// Watches one live agent's controller, and shows its latest decision on the replay's dial.

/** @import { Controller } from "./runtime.js" */
/** @import { Decision } from "./types.js" */
/** @import { Member, World } from "./world.js" */
import { DecisionView } from "./decisions.js";

export class LiveDecision {
  view = new DecisionView();
  /** @type {Controller | undefined} */
  watched;
  /** @type {string[]} */
  behaviours = [];
  /** @type {Decision} */
  decision = { time: -1, out: [0, 0] };
  drawnAt = -1;

  /** Call it before the world steps; the agent has a new controller after each change of the values. */
  watch(/** @type {World} */ world, /** @type {Member} */ { agent, entry }) {
    if (this.watched === agent.controller) return;
    this.watched?.watch(null);
    this.watched = agent.controller;
    this.behaviours = [];
    this.drawnAt = -1;
    const upward = world.scenario.yDown ? -1 : 1;
    const percent = (/** @type {number} */ value) => (100 * value) / entry.body.maxAcceleration;
    const current = () =>
      this.decision.time === world.steps ? this.decision : (this.decision = { time: world.steps, out: [0, 0] });
    this.decision = { time: -1, out: [0, 0] };
    this.out = () => /** @type {[number, number]} */ ([percent(agent.ax), percent(upward * agent.ay)]);
    this.watched.watch({
      force: (behaviour, x, y) => {
        if (!this.behaviours.includes(behaviour)) this.behaviours.push(behaviour);
        (current().forces ??= []).push([this.behaviours.indexOf(behaviour), percent(x), percent(upward * y)]);
      },
      maps: (danger, interest, receptors) => {
        current().danger = digits(danger.subarray(0, receptors), 1, upward);
        current().interest = digits(interest.subarray(0, receptors), 1e-9, upward);
      },
    });
  }

  /** @param {World} world @param {boolean} always and not only after a step */
  draw(world, always) {
    if (this.drawnAt === world.steps && !always) return;
    this.drawnAt = world.steps;
    const { behaviours, decision, view } = this;
    view.palette = behaviours;
    view.show({ behaviours, choices: [], thoughts: [{ ...decision, out: this.out?.() ?? [0, 0] }] }, 1, 1);
    view.draw(0);
  }
}

/** @type {(map: Float32Array, least: number, upward: number) => string} a digit of base 36 for each receptor */
function digits(map, least, upward) {
  const most = Math.max(least, ...map);
  return Array.from(map, (_, i) =>
    Math.round((35 * Math.max(0, map[(map.length + upward * i) % map.length])) / most).toString(36),
  ).join("");
}
