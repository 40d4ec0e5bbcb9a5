// Plays a recording of perceptions (see PerceptionRecording.java) to an export's controllers, and writes what they answer. Then prints the
// bytes that a pass over it allocates, and with PASSES set, the least microseconds of CPU time that a pass takes.
// Usage: node --expose-gc replay.mjs MODULE RECORDING ANSWERS
import { readFileSync, writeFileSync } from "node:fs";
import process from "node:process";
import { pathToFileURL } from "node:url";
import { getHeapStatistics } from "node:v8";

const [module, recordingFile, answersFile] = process.argv.slice(2);
const { Perception, Vector2, tuned, parameters } = await import(pathToFileURL(module));
const recording = new Float64Array(new Uint8Array(readFileSync(recordingFile)).buffer);
let at = 0;
const next = (count) => recording.subarray(at, (at += count));

function readPerception() {
  const seen = new Perception();
  seen.velocity.set(...next(2));
  seen.heading.set(...next(2));
  for (const subject of [seen.target, seen.threat, seen.leader]) {
    if (recording[at++]) subject.set(...next(4)).facing(...next(2));
  }
  const lists = { path: 2, walls: 4, obstacles: 5, neighbours: 5, strangers: 5, pickups: 5 };
  for (const [list, width] of Object.entries(lists)) {
    for (let count = recording[at++]; count > 0; count--) seen[list].add(...next(width));
  }
  return seen;
}

const tracks = [];
while (at < recording.length) {
  const [group, seed, interval, length] = next(4);
  const name = Object.keys(parameters.controllers)[group];
  const frames = Array.from({ length }, readPerception);
  tracks.push({ controller: tuned[name].create(seed, interval), frames });
}

const acceleration = new Vector2();
const answers = [];
let watched = 0;
const watcher = {
  force: (behaviour, x, y) => (watched += behaviour.length * x + y),
  maps(danger, interest, receptors) {
    for (let i = 0; i < receptors; i++) watched += (i + 1) * (danger[i] + 2 * interest[i]);
  },
  chosen: (index, combiner) => (watched += 100 * index + combiner.length),
};
for (const { controller, frames } of tracks) {
  answers.push(controller.range("obstacles"), controller.range("movers"), controller.range("pickups"));
  controller.watch(watcher);
  frames.forEach((seen, step) => {
    if (step === 50) controller.reset();
    if (step === 70) controller.setWeight("seek", 0.75);
    if (step === 90) controller.setPriority("seek", 0);
    watched = 0;
    controller.steer(seen, acceleration);
    answers.push(acceleration.x, acceleration.y, watched + controller.nextRange("movers"));
  });
  controller.watch(null);
}
writeFileSync(answersFile, Float64Array.from(answers));

function steerAll() {
  for (let i = 0; i < tracks.length; i++) {
    const { controller, frames } = tracks[i];
    for (let k = 0; k < frames.length; k++) controller.steer(frames[k], acceleration);
  }
}

/** A number that a game is given is boxed unless the call is inlined, for which `steer` would leave the engine no room. */
function askRanges() {
  for (let i = 0; i < tracks.length; i++) {
    const { controller, frames } = tracks[i];
    for (let k = 0; k < frames.length; k++) controller.range("movers");
  }
}

function pass() {
  askRanges();
  steerAll();
}

/** The heap's growth is what was allocated only if nothing is collected, so the young generation must be large. */
function allocatedBy(work) {
  globalThis.gc({ type: "minor" });
  const before = getHeapStatistics().used_heap_size;
  work();
  return getHeapStatistics().used_heap_size - before;
}

// The interpreter allocates every fraction, so this goes on until the engine has compiled all that a step calls.
let bytes = Infinity;
for (let round = 0; round < 400 && bytes > 1024; round++) bytes = allocatedBy(pass) - allocatedBy(() => {});
console.log(bytes);

const times = Array.from({ length: Number(process.env.PASSES ?? 0) }, () => {
  const before = process.cpuUsage();
  pass();
  const { user, system } = process.cpuUsage(before);
  return user + system;
});
if (times.length > 0) console.log(Math.min(...times));
