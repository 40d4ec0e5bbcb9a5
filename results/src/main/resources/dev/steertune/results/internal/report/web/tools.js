// What a click and a drag do in the playground.

/** @import { Edit } from "./edits.js" */
/** @import { Drag, LivePane, Point } from "./live-pane.js" */
/** @import { World } from "./world.js" */
import { h, select } from "./dom.js";
import {
  addAgents,
  addObstacle,
  eraseObstacle,
  moveAgent,
  moveObstacle,
  movePlayer,
  placesNear,
  setGoal,
} from "./edits.js";
import { distance } from "./tasks.js";

const TOOLS = {
  Goal: "Click to send the agents there. Drag an agent or an obstacle to move it.",
  Player: "Click or drag to move the player. It is the prey or the leader, or else the agents chase it.",
  Agents: "Click to add agents. They do what the first one does.",
  Obstacle: "Click to add an obstacle, and drag it where you want it.",
  Erase: "Click an obstacle to take it away.",
};
const MOST_AGENTS = 2500;
/** Pixels by which a pointer may miss an agent, or a wall. */
const AGENT_MARGIN = 8;
const SHAPE_MARGIN = 4;

export class Tools {
  tool = "Goal";
  serial = 0;
  hint = h("p", { class: "hint" }, TOOLS.Goal);
  amount = select(
    ["1", "10", "50", "200"].map((count) => [count, `${count} at a click`]),
    () => {},
  );
  element = h(
    "div",
    { class: "tools" },
    h(
      "div",
      { class: "segments", role: "radiogroup", "aria-label": "What a click does" },
      Object.entries(TOOLS).map(([tool, hint]) => {
        const change = () => {
          this.tool = tool;
          this.hint.textContent = hint;
          this.amount.hidden = tool !== "Agents";
        };
        return h("label", {}, h("input", { type: "radio", name: "tool", checked: tool === this.tool, change }), tool);
      }),
    ),
    this.amount,
  );

  /**
   * @param {(key: string, edit: Edit) => void} edit a later edit with the same key replaces an earlier one
   * @param {(index: number) => void} choose an agent, whose decisions are then shown
   */
  constructor(edit, choose) {
    this.edit = edit;
    this.choose = choose;
    this.amount.hidden = true;
    this.amount.setAttribute("aria-label", "Agents to add");
  }

  /** @param {LivePane} pane @param {Point} at @returns {Drag | undefined} */
  grab({ trial, scale }, at) {
    if (!trial) return undefined;
    const { world } = trial;
    const index = agentAt(world, at, scale);
    const { player } = world;
    const isPlayer = player && distance(player.mover, at) <= player.mover.radius + AGENT_MARGIN / scale;
    const becomesPlayer = !player && index >= 0 && !world.members[index].entry.scored;
    if (isPlayer || becomesPlayer || (this.tool === "Player" && index < 0)) {
      return (to) => this.movePlayer(world, to, becomesPlayer ? index : undefined);
    }
    if (index >= 0) return ({ x, y }) => this.edit(`agent ${index}`, moveAgent(index, x, y));
    const key = world.terrain.keyAt(at.x, at.y, SHAPE_MARGIN / scale);
    const { dx = 0, dy = 0 } = world.terrain.shapes.get(key ?? "") ?? {};
    return key === undefined
      ? undefined
      : ({ x, y }) => this.edit(`move ${key}`, moveObstacle(key, dx + x - at.x, dy + y - at.y));
  }

  /** @param {LivePane} pane @param {Point} at */
  click({ trial, scale, canvas, middle }, at) {
    if (!trial) return;
    const { world } = trial;
    const index = agentAt(world, at, scale);
    const key = `added ${this.serial++}`;
    if (this.tool === "Goal") {
      if (index >= 0 && world.members.length > 1) this.choose(index);
      else this.edit("goal", setGoal(at.x, at.y));
    } else if (this.tool === "Player") {
      this.movePlayer(world, at);
    } else if (this.tool === "Agents") {
      const isInView = (/** @type {number} */ x, /** @type {number} */ y) =>
        2 * scale * Math.abs(x - middle.x) < canvas.clientWidth &&
        2 * scale * Math.abs(y - middle.y) < canvas.clientHeight;
      const count = Math.min(Number(this.amount.value), MOST_AGENTS - world.members.length);
      this.edit(key, addAgents(placesNear(world, at, count, isInView)));
    } else if (this.tool === "Obstacle") {
      this.edit(key, addObstacle(key, at.x, at.y, Math.max(2 * world.members[0].agent.radius, 8 / scale)));
    } else {
      const shape = world.terrain.keyAt(at.x, at.y, SHAPE_MARGIN / scale);
      if (shape !== undefined) this.edit(`erase ${shape}`, eraseObstacle(shape));
    }
  }

  /** @param {World} world @param {Point} to @param {number} [index] of the agent whose place the player takes */
  movePlayer(world, { x, y }, index) {
    if (!world.player) this.replaced = index;
    this.edit("player", movePlayer(x, y, this.replaced));
  }
}

/** @type {(world: World, at: Point, scale: number) => number} the index of the nearest one, or -1 */
function agentAt({ members }, at, scale) {
  const gaps = members.map(({ agent }) => (agent.present ? distance(agent, at) - agent.radius : Infinity));
  const least = Math.min(...gaps);
  return least <= AGENT_MARGIN / scale ? gaps.indexOf(least) : -1;
}
