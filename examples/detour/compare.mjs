// Plays a folder of crowd scenarios in DetourCrowd and in steertune's simulator, and prints two Markdown tables.
//   node compare.mjs FOLDER [PARAMS...]
// Each parameter file adds a column: a params.json of job.yaml for DetourCrowd, and any other for the simulator.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath, URL } from "node:url";
import { DEFAULTS, play } from "./episode.mjs";
import { navMeshOf } from "./level.mjs";

/**
 * @typedef {object} Result
 * @property {boolean} completed
 * @property {number} arrived
 * @property {number} collisions
 * @property {number} time
 * @property {number} [deepCollisions] only DetourCrowd's, as the simulator's bodies are solid
 * @property {number} [jitter] only the simulator's
 */

const [folder, ...extra] = process.argv.slice(2);
if (!folder) {
  console.error("usage: node compare.mjs FOLDER [PARAMS...]");
  process.exit(2);
}
const inCheckout = (/** @type {string} */ path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const files = readdirSync(folder)
  .filter((name) => name.endsWith(".json"))
  .sort()
  .map((name) => join(folder, name));
/** @type {import("./level.mjs").Scenario[]} */
const scenarios = files.map((file) => JSON.parse(readFileSync(file, "utf8")));
const navMeshes = scenarios.map(navMeshOf);

/**
 * @param {import("./episode.mjs").Tuning} tuning
 * @returns {Result[]}
 */
function inDetour(tuning) {
  return scenarios.map((scenario, i) => play(tuning, scenario, navMeshes[i]));
}

/**
 * @param {string} params
 * @returns {Result[]}
 */
function withFile(params) {
  const file = params.endsWith(".json") ? JSON.parse(readFileSync(params, "utf8")) : {};
  if (file.engine === "external") return inDetour(file.parameters);
  const command = process.env.STEERTUNE ?? inCheckout("steertune");
  const lines = execFileSync(command, ["simulate", ...files, "--params", params, "--json"], { encoding: "utf8" });
  return lines
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

const columns = new Map([
  ["plain ORCA", withFile(inCheckout("configs/params/plain-orca.yaml"))],
  ["steertune, untuned", withFile(inCheckout("configs/params/crowd.yaml"))],
  ["DetourCrowd", inDetour(DEFAULTS)],
]);
extra.forEach((params) => columns.set(params, withFile(params)));

const row = (/** @type {(string | number)[]} */ cells) => console.log(`| ${cells.join(" | ")} |`);
const sum = (/** @type {number[]} */ values) => values.reduce((a, b) => a + b, 0);
const percent = (/** @type {number} */ share) => `${Number((100 * share).toFixed(1))}%`;

row(["Arrived, contacts, seconds", "Agents", ...columns.keys()]);
row(Array(columns.size + 2).fill("---"));
scenarios.forEach((scenario, i) => {
  const cells = [...columns.values()]
    .map((results) => results[i])
    .map((each) => `${percent(each.arrived)}, ${each.collisions}, ${each.completed ? each.time.toFixed(1) : "-"}`);
  row([basename(files[i], ".json"), scenario.agents.length, ...cells]);
});

const [plain] = columns.values();
const sizes = scenarios.map((scenario) => scenario.agents.length);
console.log();
row(["", "Clean", "Finished", "Arrived", "Contacts", "Deep", "Jitter", "Time over plain ORCA's"]);
row(Array(8).fill("---"));
for (const [name, results] of columns) {
  const both = results.flatMap((each, i) => (each.completed && plain[i].completed ? [each.time / plain[i].time] : []));
  const jitter = sum(results.map((each) => each.jitter ?? NaN)) / results.length;
  const deep = sum(results.map((each) => each.deepCollisions ?? NaN));
  row([
    name,
    results.filter((each) => each.completed && each.collisions === 0).length,
    results.filter((each) => each.completed).length,
    percent(sum(results.map((each, i) => each.arrived * sizes[i])) / sum(sizes)),
    sum(results.map((each) => each.collisions)),
    Number.isNaN(deep) ? "" : deep,
    Number.isNaN(jitter) ? "" : jitter.toFixed(2),
    Math.exp(sum(both.map(Math.log)) / both.length).toFixed(3),
  ]);
}
