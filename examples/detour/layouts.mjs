// Small crowds of pedestrians to tune on, and a large one to time. A variant is the same crowd every time.

/** @typedef {import("./level.mjs").Scenario} Scenario */
/** @typedef {import("./level.mjs").Point} Point */

export const BODY = { radius: 0.5, maxSpeed: 1.3, maxAcceleration: 3 };

/**
 * Park and Miller's generator, from -1 to 1.
 * @param {number} seed
 * @returns {() => number}
 */
function generator(seed) {
  let state = 1 + ((seed * 1_000_003) % 2_147_483_646);
  return () => (2 * (state = (state * 48_271) % 2_147_483_647)) / 2_147_483_647 - 1;
}

/**
 * @param {number} left
 * @param {number} bottom
 * @param {number} right
 * @param {number} top
 */
function box(left, bottom, right, top) {
  const points = [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
  return { type: /** @type {const} */ ("polygon"), points };
}

/** @type {Record<string, {obstacles: Scenario["obstacles"], trip: (i: number) => Point[]}>} */
const LAYOUTS = {
  ring: {
    obstacles: [],
    trip: (i) => [6, -6].map((side) => [side * Math.cos((i * Math.PI) / 4), side * Math.sin((i * Math.PI) / 4)]),
  },
  hallway: {
    obstacles: [box(-12, 2.5, 12, 3), box(-12, -3, 12, -2.5)],
    trip: (i) => [4 + 2 * (i >> 2), -9].map((x) => [i % 2 ? x : -x, i & 2 ? 1 : -1]),
  },
  door: {
    obstacles: [box(0, 1.2, 0.5, 12), box(0, -12, 0.5, -1.2)],
    trip: (i) => [
      [-3 - 2 * (i >> 2), 2 * (i % 4) - 3],
      [6, 0],
    ],
  },
};

/**
 * @param {{layout: string, variant: number}} entry
 * @returns {Scenario}
 */
export function smallCrowd({ layout, variant }) {
  if (!Object.hasOwn(LAYOUTS, layout)) {
    throw new Error(`there is no layout '${layout}'; use one of: ${Object.keys(LAYOUTS).join(", ")}`);
  }
  const random = generator(variant);
  const agents = Array.from({ length: 8 }, (_, i) => {
    const [start, goal] = LAYOUTS[layout].trip(i).map((point) => point.map((value) => value + 0.4 * random()));
    return { start, body: BODY, route: { waypoints: [goal], tolerance: 1.25 } };
  });
  return { timeStep: 0.05, timeLimit: 40, obstacles: LAYOUTS[layout].obstacles, agents };
}

/**
 * 1,000 agents in the streets between 100 blocks, each with a goal of its own in another street.
 * @returns {Scenario}
 */
export function town() {
  const random = generator(1);
  const obstacles = Array.from({ length: 100 }, (_, i) => {
    const [x, y] = [12 * (i % 10), 12 * Math.floor(i / 10)];
    return box(x, y, x + 6, y + 6);
  });
  const place = (/** @type {number} */ i) => [12 * (i % 10) + 9 + 2 * random(), 1.2 * Math.floor(i / 10)];
  const agents = Array.from({ length: 1000 }, (_, i) => ({
    start: place(i),
    body: BODY,
    route: { waypoints: [place((i * 37 + 505) % 1000)], tolerance: 1.25 },
  }));
  return { timeStep: 0.05, timeLimit: 10, obstacles, agents };
}
