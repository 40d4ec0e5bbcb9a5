// Plays an import's test routes in Box2D, and prints a table's row that compares them with what `tune` printed.
// It fails if the game falls short. Usage: node check.mjs MAP IMPORT RUN EXPORT [LABEL]
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createWorld, Game } from "./game.mjs";
import { steer } from "./glue.mjs";
import { readMap } from "./maps.mjs";

/** Per second. The tuning is not told of it. */
const DAMPING = 3;
const SHORTEST_FRAME = 0.007;
const LONGEST_FRAME = 0.033;

const LEAST_CLEAN = 97;
const LEAST_CLEAN_WITH_RAYS = 95;
const MOST_POINTS_APART = 2;
const MOST_TIME_APART = 0.1;

const [mapFile, imported, run, exported, label = run] = process.argv.slice(2);
if (!exported) throw new Error("usage: node check.mjs MAP IMPORT RUN EXPORT [LABEL]");

const readJson = (/** @type {string[]} */ ...path) => JSON.parse(readFileSync(join(...path), "utf8"));
/** @type {typeof import("steertune")} */
const steertune = await import(pathToFileURL(join(exported, "steertune.mjs")).href);
const map = readMap(mapFile);
const world = createWorld(map);

let random = 1;
function nextFrame() {
  random = (random * 48271) % 2147483647;
  return SHORTEST_FRAME + ((LONGEST_FRAME - SHORTEST_FRAME) * random) / 2147483647;
}

const results = readdirSync(join(imported, "scenarios"))
  .filter((file) => file.startsWith("test-"))
  .sort()
  .map((file) => {
    const game = new Game(map, world, readJson(imported, "scenarios", file), DAMPING);
    return game.play(steer(steertune, game), nextFrame);
  });
const clean = (100 * results.filter((result) => result.arrived && result.contacts === 0).length) / results.length;
const time = results.reduce((sum, result) => sum + result.time, 0) / results.length;

const summary = readJson(run, "summary.json");
const winner = summary.front.find((/** @type {{id: string}} */ { id }) => id === summary.picks.balanced);
const printedClean = 100 * winner.test.metrics.success.mean;
const printedTime = winner.test.metrics.time.mean;

const passed =
  steertune.tuned.default.rays > 0
    ? clean >= LEAST_CLEAN_WITH_RAYS
    : clean >= LEAST_CLEAN && Math.abs(clean - printedClean) <= MOST_POINTS_APART + 1e-9;
const onTime = Math.abs(time / printedTime - 1) <= MOST_TIME_APART;
const figures = [`${printedClean.toFixed(0)}%`, `${clean.toFixed(0)}%`, printedTime.toFixed(2), time.toFixed(2)];
console.log(`| ${[label, winner.combiner, ...figures, passed && onTime ? "yes" : "NO"].join(" | ")} |`);
process.exitCode = passed && onTime ? 0 : 1;
