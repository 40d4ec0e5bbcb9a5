import { amount, f, measure, TINY } from "./vector.mjs";
/** @import { Scalar, Vector2 } from "./vector.mjs" */

const PER_RADIAN = f(180 / Math.PI);

// The polynomial of atan on [0, 1], from its highest power (Hastings, Approximations for Digital Computers).
const ATAN = Float32Array.of(-0.0117212, 0.05265332, -0.11643287, 0.19354346, -0.33262348, 0.99997723).map(
  (coefficient) => coefficient * PER_RADIAN,
);

/** Trigonometry in degrees from plain float arithmetic. */
export class Angle {
  constructor(degrees = 0) {
    this.degrees = degrees;
  }

  /**
   * Takes a vector's direction, from -180 to 180; 0 for a zero vector.
   * @param {Vector2} vector
   */
  towards(vector) {
    const across = Math.abs(vector.x);
    const up = Math.abs(vector.y);
    const t = f(Math.min(across, up) / f(Math.max(across, up) + TINY));
    const tt = f(t * t);
    let sum = ATAN[0];
    for (let i = 1; i < ATAN.length; i++) sum = f(f(sum * tt) + ATAN[i]);
    let angle = f(sum * t);
    if (up > across) angle = f(90 - angle);
    if (vector.x < 0) angle = f(180 - angle);
    this.degrees = vector.y < 0 ? -angle : angle;
    return this;
  }

  /**
   * Takes half of the angle that a disc covers.
   * @param {Vector2} place
   * @param {Scalar} radius
   */
  halfOf(place, radius) {
    const sine = Math.min(f(radius.value / f(measure(place).length + TINY)), 1);
    const inner = f(f(f(f(sine * f(-1.239957)) + f(4.467998)) * sine) + f(-12.221263));
    this.degrees = f(90 - f(f(Math.sqrt(f(1 - sine))) * f(f(inner * sine) + 90)));
    return this;
  }

  /** Takes the same direction, from -180 to 180. */
  wrap() {
    if (Math.abs(this.degrees) > 180) {
      const turns = f(this.degrees / 360);
      const rounded = Math.round(turns);
      const even = rounded - turns === 0.5 ? 2 * Math.round(turns / 2) : rounded;
      this.degrees = f(this.degrees - f(360 * even));
    }
    return this;
  }

  /**
   * Writes the unit vector of an angle from -180 to 180.
   * @param {Vector2} out
   */
  direction(out) {
    amount.value = f(90 - Math.abs(this.degrees));
    out.x = sineOf(amount).value;
    amount.value = this.degrees;
    out.y = sineOf(amount).value;
    return out;
  }
}

/**
 * Replaces an angle by its sine.
 * @param {Scalar} angle
 */
function sineOf(angle) {
  const { value } = angle;
  const x = f((value > 90 ? f(180 - value) : value < -90 ? f(-180 - value) : value) / PER_RADIAN);
  const xx = f(x * x);
  let series = 1;
  for (let n = 10; n > 0; n -= 2) series = f(1 - f(f(xx / (n * (n + 1))) * series));
  angle.value = f(x * series);
  return angle;
}
