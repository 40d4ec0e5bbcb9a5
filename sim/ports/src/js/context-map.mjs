import { Angle } from "./angle.mjs";
import { amount, f, Scalar, Vector2 } from "./vector.mjs";
/** @import { Part } from "./part.mjs" */

const MAPPINGS = ["inverse-linear", "inverse-squared", "inverse-square-root", "linear", "squared", "square-root"];

/** How a share of the angle threshold or of the range, from 0 to 1, becomes a value. */
export class Mapping {
  /** @param {string} name */
  constructor(name) {
    this.inverse = name.startsWith("inverse");
    this.squares = name.endsWith("squared");
    this.roots = name.endsWith("root");
  }

  /**
   * @param {Part} part
   * @param {string} name
   */
  static of(part, name) {
    return new Mapping(part.choice(name, ...MAPPINGS));
  }

  /**
   * Replaces a share by its value.
   * @param {Scalar} share
   */
  apply(share) {
    const { value } = share;
    const rising = this.squares ? f(value * value) : this.roots ? f(Math.sqrt(value)) : value;
    share.value = this.inverse ? f(1 - rising) : rising;
    return share;
  }
}

/** The receptors: directions spaced evenly from +x. */
export class Ring {
  /** @param {number} size */
  constructor(size) {
    if (!(Number.isInteger(size) && size >= 4)) throw new Error(`context.receptors is ${size}; give 4 or more`);
    this.size = size | 0;
    this.spacing = f(360 / size);
    this.angles = new Float32Array(size).map((_, i) => (360 * (2 * i <= size ? i : i - size)) / size);
    this.directions = Array.from(this.angles, (degrees) => new Angle(degrees).direction(new Vector2()));
  }

  /**
   * The receptor at an index that may be up to one turn out of range.
   * @param {number} index
   */
  wrap(index) {
    return index < 0 ? index + this.size : index >= this.size ? index - this.size : index;
  }
}

/** A value for each receptor: the strongest of the arcs that were painted there. */
export class ContextMap {
  /**
   * @param {Part} part
   * @param {Ring} ring
   * @param {number} threshold
   */
  constructor(part, ring, threshold) {
    this.ring = ring;
    this.threshold = threshold;
    this.mapping = Mapping.of(part, "angleMapping");
    this.side = sideWeight(part.number("blur"));
    this.history = part.number("history");
    this.values = new Float32Array(ring.size);
    this.past = new Float32Array(ring.size);
    this.hasPast = false;
    // The arc to paint next. Its level is not named strength: V8 would mix it up with a wish's, and allocate.
    this.centre = new Angle();
    this.half = new Angle();
    this.level = new Scalar();
  }

  clear() {
    this.values.fill(0);
  }

  /** The arc has its full strength across its width, and falls off up to the threshold beyond that. */
  paint() {
    const { values, ring, mapping } = this;
    const centre = this.centre.degrees;
    const strength = this.level.value;
    const perDegree = f(1 / this.threshold);
    const perSpacing = f(1 / ring.spacing);
    const edge = f(180 - this.half.degrees);
    // Shifted by two turns so that truncation rounds down; a hair wider, so that rounding loses no receptor.
    const reach = f(f(this.half.degrees + this.threshold) + f(0.01));
    const first = (f(f(f(centre - reach) + 720) * perSpacing) | 0) + 1;
    let count = Math.min(ring.size, (f(f(f(centre + reach) + 720) * perSpacing) | 0) + 1 - first);
    for (let k = first % ring.size; count-- > 0; k = ring.wrap(k + 1)) {
      const outside = f(edge - Math.abs(f(Math.abs(f(ring.angles[k] - centre)) - 180)));
      amount.value = outside > 0 ? f(outside * perDegree) : 0;
      if (amount.value <= 1) values[k] = Math.max(values[k], mapping.apply(amount).value * strength);
    }
  }

  /** A blur across neighbouring receptors, then a blend with the map of the last decision. */
  smooth() {
    const { values, past, side } = this;
    if (side > 0) {
      const first = values[0];
      let before = values[values.length - 1];
      for (let i = 0; i < values.length; i++) {
        const here = values[i];
        const after = i + 1 < values.length ? values[i + 1] : first;
        values[i] = f(f(1 - 2 * side) * here) + f(side * f(before + after));
        before = here;
      }
    }
    if (this.history > 0) {
      const kept = this.hasPast ? this.history : 0;
      for (let i = 0; i < values.length; i++) past[i] = values[i] = f(kept * past[i]) + f(f(1 - kept) * values[i]);
      this.hasPast = true;
    }
  }

  /**
   * The value in a direction between receptors.
   * @param {Vector2} direction
   */
  sample(direction) {
    const { values, ring } = this;
    const { degrees } = this.centre.towards(direction);
    const steps = f(Math.abs(degrees) / ring.spacing);
    const whole = steps | 0;
    const before = values[ring.wrap(degrees < 0 ? 0 - whole : whole)];
    const after = values[ring.wrap(degrees < 0 ? -1 - whole : whole + 1)];
    amount.value = f(before + f(f(steps - whole) * f(after - before)));
    return amount;
  }
}

/**
 * The outer weight of a three-cell filter, with a Gaussian of this deviation integrated over each cell.
 * @param {number} sigma
 */
function sideWeight(sigma) {
  const scale = 1 / (sigma * Math.SQRT2);
  return sigma > 0 ? f((1 - erf(0.5 * scale) / erf(1.5 * scale)) / 2) : 0;
}

/** @param {number} x */
function erf(x) {
  if (x >= 4) return 1;
  let sum = x;
  for (let n = 1, term = x; Math.abs(term) > 1e-10 * x; n++) {
    term *= (-x * x) / n;
    sum += term / (2 * n + 1);
  }
  return (sum * 2) / Math.sqrt(Math.PI);
}
