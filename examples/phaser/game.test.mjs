// Plays the game in the machine's Chromium. SCREENSHOTS may name a folder for pictures.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { test } from "node:test";
import { chromium } from "playwright-core";

/** The goals of dungeon.tmx, in the order of its starts. */
const GOALS = [
  [752, 48],
  [624, 176],
  [720, 368],
  [784, 464],
  [592, 272],
];
const DOOR = [560, 112];

/**
 * Runs in the page: plays frames of 1/60 s without waiting for them, and gives the places of Phaser's bodies in each.
 *
 * @param {number} seconds
 * @returns {Promise<number[][][]>}
 */
async function play(seconds) {
  const { game } = await import("./game.mjs");
  while (!game.scene.getScenes(true).length) await new Promise((resolve) => setTimeout(resolve, 50));
  game.loop.sleep();
  const bodies = [...game.scene.getScenes(true)[0].physics.world.bodies];
  const frames = Array.from({ length: 60 * seconds }, (_, frame) => {
    game.headlessStep(performance.now() + frame, 1000 / 60);
    return bodies.map(({ center }) => [center.x, center.y]);
  });
  game.step(performance.now(), 0);
  return frames;
}

/** @type {(a: number[], b: number[]) => number} */
const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

test("the agents reach their goals, and come round a closed door when they are called", async (context) => {
  const server = spawn(process.execPath, [join(import.meta.dirname, "serve.mjs"), "0"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  context.after(() => server.kill());
  const [address] = await once(server.stdout, "data");
  const browser = await chromium.launch({
    executablePath: execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
    args: ["--disable-gpu", "--disable-background-networking", "--disable-component-update"],
  });
  context.after(() => browser.close());
  const page = await browser.newPage();
  /** @type {unknown[]} */
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  page.setDefaultTimeout(60_000);
  await page.goto(String(address).trim());
  const canvas = page.locator("canvas");
  const picture = async (/** @type {string} */ name) =>
    process.env.SCREENSHOTS && canvas.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });

  const crossing = await page.evaluate(play, 2);
  await picture("crossing");
  crossing.push(...(await page.evaluate(play, 20)));
  await picture("arrived");
  assert.equal(await page.getByRole("status").textContent(), "5 of 5 have arrived.");
  GOALS.forEach((goal, i) => assert.ok(crossing.some((places) => distance(places[i], goal) <= 16)));

  await page.keyboard.press("d");
  await canvas.click({ position: { x: 416, y: 160 } });
  const called = await page.evaluate(play, 25);
  await picture("called");
  assert.equal(await page.getByRole("status").textContent(), "5 of 5 have arrived.");
  assert.ok(called[called.length - 1].every((place) => distance(place, [416, 160]) < 80));
  assert.ok(called.flat().every((place) => distance(place, DOOR) > 26));

  // Arcade physics does not keep these bodies apart; the steering has to.
  for (const places of [...crossing, ...called]) {
    places.forEach((place, i) => assert.ok(places.slice(0, i).every((other) => distance(place, other) >= 20)));
  }
  assert.deepEqual(errors, []);
});
