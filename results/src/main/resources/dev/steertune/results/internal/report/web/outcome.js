// How an episode in the playground stands, in the words that the replay uses.

/** @import { World } from "./world.js" */
import { count } from "./format.js";

/** Halves go up, as in the terminal. */
const seconds = (/** @type {number} */ time) => `${(Math.round(10 * time + 1e-6) / 10).toFixed(1)} s`;

/** @type {(world: World) => {text: string, kind: "good" | "bad" | ""}} */
export function outcome(world) {
  const { ending, contacts, pickups } = world;
  const taken = pickups.filter((pickup) => !pickup.present).length;
  const parts = [
    standing(world),
    contacts.collisions > 0 && ending !== "collision" && count(contacts.collisions, "collision"),
    pickups.length > 0 && `${taken} of ${pickups.length} pick-ups`,
  ];
  const kind = !ending ? "" : ending === "completed" && contacts.faults === 0 ? "good" : "bad";
  return { text: parts.filter(Boolean).join(", "), kind };
}

/** @param {World} world */
function standing({ ending, endedAt, orderedAt, goal, scored, player }) {
  const time = seconds(endedAt - orderedAt);
  if (ending === "completed") return `${goal ? "Arrived" : "Done"} in ${time}`;
  if (ending === "collision") return `Crashed at ${time}`;
  if (ending === "caught") return `Caught at ${time}`;
  if (ending === "stuck") return `Stuck at ${time}`;
  if (ending) return scored.find(({ task }) => !task.isMet())?.task.failure || `Out of time at ${time}`;
  if (goal && !scored[0].agent.reachable) return "No path leads there";
  if (player?.isChased) return "Chasing the player";
  const done = scored.filter(({ task }) => task.done).length;
  return scored.length > 1 && !scored[0].task.ongoing ? `${done} of ${scored.length} done` : "Under way";
}
