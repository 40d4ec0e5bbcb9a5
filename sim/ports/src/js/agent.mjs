import { amount, f, measure, Scalar } from "./vector.mjs";
/** @import { Part } from "./part.mjs" */
/** @import { Perception } from "./perception.mjs" */
/** @import { Vector2 } from "./vector.mjs" */

/**
 * @param {string} name
 * @param {number} value
 */
export function positive(name, value) {
  if (!(Number.isFinite(value) && value > 0)) throw new Error(`${name} is ${value}; give a number above 0`);
  return value;
}

export class Body {
  /** @param {{ radius: number, maxSpeed: number, maxAcceleration: number }} json */
  constructor(json) {
    this.radius = positive("radius", json?.radius);
    this.maxSpeed = positive("maxSpeed", json.maxSpeed);
    this.maxAcceleration = positive("maxAcceleration", json.maxAcceleration);
    this.reach = this.radius + (this.maxSpeed * this.maxSpeed) / (2 * this.maxAcceleration);
  }
}

/** What all of an agent's behaviours share: its body, how quickly it responds, and its dice. */
export class Agent {
  /**
   * @param {Body} body
   * @param {number} interval
   * @param {Part} combiner
   * @param {number} seed
   */
  constructor(body, interval, combiner, seed) {
    this.radius = f(body.radius);
    this.maxSpeed = f(body.maxSpeed);
    this.maxAcceleration = new Scalar(f(body.maxAcceleration));
    this.interval = f(interval);
    this.responseRate = new Scalar(f(1 / Math.max(combiner.exact("responseTime"), interval)));
    /** The turn that it makes when both sides are as good: +1 for anticlockwise. */
    this.hand = combiner.choice("handedness", "left", "right") === "left" ? 1 : -1;
    this.dice = new Dice(seed);
  }

  /**
   * At a steady speed a behaviour gives zero or a speck of rounding, which must not decide who steers.
   * @param {Vector2} force
   */
  isNegligible(force) {
    return measure(force).length <= f(f(1e-3) * this.maxAcceleration.value);
  }

  /**
   * Turns a desired velocity, in place, into an acceleration.
   * @param {Vector2} desired
   * @param {Perception} seen
   */
  accelerateTo(desired, seen) {
    desired.subtract(seen.velocity).scale(this.responseRate).limit(this.maxAcceleration);
  }
}

/** xoshiro128**. */
class Dice {
  /** @param {number} seed */
  constructor(seed) {
    this.state = new Int32Array(4);
    for (let i = 0, z = seed | 0; i < 4; i++) {
      z = (z + 0x9e3779b9) | 0;
      z = Math.imul(z ^ (z >>> 16), 0x85ebca6b);
      z = Math.imul(z ^ (z >>> 13), 0xc2b2ae35);
      this.state[i] = z ^= z >>> 16;
    }
  }

  /** Uniform from 0 up to, but not including, 1. */
  roll() {
    const s = this.state;
    const product = Math.imul(s[1], 5);
    const shifted = s[1] << 9;
    s[2] ^= s[0];
    s[3] ^= s[1];
    s[1] ^= s[2];
    s[0] ^= s[3];
    s[2] ^= shifted;
    s[3] = (s[3] << 11) | (s[3] >>> 21);
    amount.value = (Math.imul((product << 7) | (product >>> 25), 9) >>> 8) / 0x1000000;
    return amount;
  }
}
