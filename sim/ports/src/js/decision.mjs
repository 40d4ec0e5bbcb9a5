import { amount, compare, f, Vector2 } from "./vector.mjs";
/** @import { Ring } from "./context-map.mjs" */
/** @import { Part } from "./part.mjs" */

/** Values this close are a tie, so that rounding never picks a side. */
const TIE = f(1e-5);

/**
 * Every solver in one form: the best utility among the directions whose danger is within a limit, or, if there is none,
 * among the least dangerous.
 */
export class Decision {
  /**
   * @param {Part} part
   * @param {Ring} ring
   * @param {number} hand
   */
  constructor(part, ring, hand) {
    const solver = part.choice("solver", "mask", "weighting", "constraint", "hybrid", "elastic");
    const weighs = solver === "weighting" || solver === "hybrid";
    const constrains = solver === "constraint" || solver === "hybrid";
    this.interestWeight = weighs ? f(1 - part.number("dangerWeight")) : 1;
    this.dangerWeight = weighs ? part.number("dangerWeight") : solver === "elastic" ? part.number("penalty") : 0;
    this.freeDanger = solver === "elastic" ? part.number("epsilon") : 0;
    this.dangerLimit = constrains ? part.number("epsilon") : solver === "mask" ? 0 : Infinity;
    this.ring = ring;
    this.hand = hand;
    this.interpolates = part.flag("interpolation");
    this.utility = new Float32Array(ring.size);
    this.change = new Vector2();
    this.limit = 0;
    // The best point found between receptors: its utility, and its signed distance from the chosen receptor.
    this.peak = 0;
    this.shift = 0;
  }

  /**
   * Writes the direction as a unit vector.
   * @param {Float32Array} danger
   * @param {Float32Array} interest
   * @param {Vector2} heading
   * @param {Vector2} out
   */
  choose(danger, interest, heading, out) {
    const { ring } = this;
    let least = danger[0];
    for (let i = 1; i < ring.size; i++) if (danger[i] < least) least = danger[i];
    this.limit = Math.max(this.dangerLimit, f(least + TIE));
    const best = this.bestReceptor(danger, interest, heading);
    this.peak = this.utility[best];
    this.shift = 0;
    if (this.interpolates) {
      // The agent's own hand goes first, and so wins a tie.
      this.interpolate(best, this.hand, danger);
      this.interpolate(best, -this.hand, danger);
    }
    const own = ring.directions[best];
    const other = ring.directions[ring.wrap(best + (this.shift < 0 ? -1 : 1))];
    amount.value = Math.abs(this.shift);
    out.copy(other).subtract(own).scale(amount).add(own).normalise();
  }

  /**
   * @param {Float32Array} danger
   * @param {Float32Array} interest
   * @param {Vector2} heading
   */
  bestReceptor(danger, interest, heading) {
    const { utility, limit } = this;
    let most = -Infinity;
    for (let i = 0; i < utility.length; i++) {
      const excess = Math.max(0, f(danger[i] - this.freeDanger));
      utility[i] = f(this.interestWeight * interest[i]) - f(this.dangerWeight * excess);
      if (danger[i] <= limit && utility[i] > most) most = utility[i];
    }
    let best = -1;
    for (let i = 0; i < utility.length; i++) {
      if (utility[i] >= f(most - TIE) && danger[i] <= limit && (best < 0 || this.winsTie(i, best, heading))) best = i;
    }
    return Math.max(best, 0);
  }

  /**
   * The receptor nearer to the heading wins, and then the one on the agent's own hand.
   * @param {number} challenger
   * @param {number} holder
   * @param {Vector2} heading
   */
  winsTie(challenger, holder, heading) {
    const { directions } = this.ring;
    const { dot, cross } = compare(heading, this.change.copy(directions[challenger]).subtract(directions[holder]));
    return Math.abs(dot) > TIE ? dot > 0 : this.hand * cross > 0;
  }

  /**
   * The slopes that lead into the gap beside the best receptor meet at the peak that is hidden there.
   * @param {number} best
   * @param {number} side
   * @param {Float32Array} danger
   */
  interpolate(best, side, danger) {
    const { ring, utility } = this;
    const next = ring.wrap(best + side);
    const rise = f(utility[best] - utility[ring.wrap(best - side)]);
    const fall = f(utility[ring.wrap(next + side)] - utility[next]);
    if (rise <= 0 || f(rise - fall) <= TIE) return;
    const share = f(f(f(utility[next] - fall) - utility[best]) / f(rise - fall));
    const height = f(utility[best] + f(rise * share));
    const risk = f(danger[best] + f(share * f(danger[next] - danger[best])));
    if (share > 0 && share < 1 && height > f(this.peak + TIE) && risk <= this.limit) {
      this.peak = height;
      this.shift = side * share;
    }
  }
}
