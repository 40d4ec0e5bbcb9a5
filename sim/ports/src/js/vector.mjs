// Two habits run through this runtime.
// - Every operation is rounded to single precision by f, which gives the simulator's bits.
// - Within a step, a fraction is never an argument or a return value: an engine puts such a number on the heap unless
//   it inlines the call. Fractions travel in the fields of objects that are made once.

export const f = Math.fround;

/** Keeps a divisor above zero without changing any that a game could produce. */
export const TINY = f(1e-30);

/** What measure and compare found, valid until the next call. */
class Findings {
  constructor() {
    this.length = NaN;
    this.squared = NaN;
    this.dot = NaN;
    this.cross = NaN;
  }
}

const findings = new Findings();

/**
 * @param {Vector2} vector
 * @returns {{ length: number, squared: number }}
 */
export function measure(vector) {
  findings.squared = f(f(vector.x * vector.x) + f(vector.y * vector.y));
  findings.length = f(Math.sqrt(findings.squared));
  return findings;
}

/**
 * The cross product is above zero if b points to the left of a.
 * @param {Vector2} a
 * @param {Vector2} b
 * @returns {{ dot: number, cross: number }}
 */
export function compare(a, b) {
  findings.dot = f(f(a.x * b.x) + f(a.y * b.y));
  findings.cross = f(f(a.x * b.y) - f(a.y * b.x));
  return findings;
}

/** A number in a field. */
export class Scalar {
  constructor(value = NaN) {
    this.value = value;
  }
}

/** A vector that is changed in place. */
export class Vector2 {
  constructor() {
    this.x = 0;
    this.y = 0;
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  set(x, y) {
    this.x = f(x);
    this.y = f(y);
    return this;
  }

  clear() {
    this.x = this.y = 0;
    return this;
  }

  isZero() {
    return this.x === 0 && this.y === 0;
  }

  /** @param {Vector2} other */
  copy(other) {
    this.x = other.x;
    this.y = other.y;
    return this;
  }

  negate() {
    this.x = -this.x;
    this.y = -this.y;
    return this;
  }

  /** @param {Vector2} other */
  add(other) {
    this.x = f(this.x + other.x);
    this.y = f(this.y + other.y);
    return this;
  }

  /** @param {Vector2} other */
  subtract(other) {
    this.x = f(this.x - other.x);
    this.y = f(this.y - other.y);
    return this;
  }

  /**
   * @param {Vector2} other
   * @param {Scalar} factor
   */
  addScaled(other, factor) {
    this.x = f(this.x + f(other.x * factor.value));
    this.y = f(this.y + f(other.y * factor.value));
    return this;
  }

  /** @param {Scalar} factor */
  scale(factor) {
    this.x = f(this.x * factor.value);
    this.y = f(this.y * factor.value);
    return this;
  }

  /** A zero vector stays zero. */
  normalise() {
    const { length } = measure(this);
    this.x = length > 0 ? f(this.x / length) : 0;
    this.y = length > 0 ? f(this.y / length) : 0;
    return this;
  }

  /**
   * Shortens this if it is longer than the limit.
   * @param {Scalar} limit
   */
  limit(limit) {
    const { length, squared } = measure(this);
    const share = squared > f(limit.value * limit.value) ? f(limit.value / length) : 1;
    this.x = f(this.x * share);
    this.y = f(this.y * share);
    return this;
  }

  /**
   * Turns this anticlockwise by the angle of a unit vector.
   * @param {Vector2} by
   */
  rotate(by) {
    const { x, y } = this;
    this.x = f(f(x * by.x) - f(y * by.y));
    this.y = f(f(x * by.y) + f(y * by.x));
    return this;
  }
}

/** Carries a number into the very next call. */
export const amount = new Scalar();
