import { Wishes } from "./behaviour.mjs";
import { Combiner } from "./combiners.mjs";
import { ContextMap, Mapping, Ring } from "./context-map.mjs";
import { Dangers } from "./dangers.mjs";
import { Decision } from "./decision.mjs";
import { amount, compare, f, measure } from "./vector.mjs";
/** @import { Agent } from "./agent.mjs" */
/** @import { Lineup } from "./lineup.mjs" */
/** @import { Part } from "./part.mjs" */
/** @import { Perception } from "./perception.mjs" */

/** Rates every direction for danger and for interest, and lets a solver pick one. */
export class ContextSteering extends Combiner {
  /**
   * @param {Part} part
   * @param {Agent} agent
   * @param {Lineup} lineup
   */
  constructor(part, agent, lineup) {
    super(part, agent, lineup);
    this.ring = new Ring(part.exact("receptors"));
    this.danger = new ContextMap(part, this.ring, part.number("dangerAngle"));
    this.interest = new ContextMap(part, this.ring, part.number("interestAngle"));
    this.dangers = new Dangers(part, agent, this.danger);
    this.wishes = new Wishes(Mapping.of(part, "distanceMapping"), this.interest);
    this.decision = new Decision(part, this.ring, agent.hand);
    this.headingInterest = part.number("headingInterest");
    this.slowdown = part.number("slowdown");
    this.beyondGoal = part.number("beyondGoal");
    const range = f(part.number("range") + part.number("margin"));
    this.ranges = { obstacles: range, movers: f(range + this.dangers.moverLead) };
  }

  /** @type {Combiner["steer"]} */
  steer(seen, out) {
    const { danger, interest } = this;
    const goal = this.wishes.strongest;
    this.rateInterest(seen);
    amount.value = Infinity;
    if (goal.strength > 0) amount.value = f(measure(goal.place).length + this.beyondGoal);
    this.dangers.paint(seen, amount);
    danger.smooth();
    this.lineup.watcher?.maps?.(danger.values, interest.values, this.ring.size);
    this.decision.choose(danger.values, interest.values, seen.heading, out);
    const ahead = danger.sample(seen.heading).value;
    amount.value = goal.strength > 0 ? f(goal.speed * f(1 - f(this.slowdown * ahead))) : 0;
    this.agent.accelerateTo(out.scale(amount), seen);
  }

  /** @param {Perception} seen */
  rateInterest(seen) {
    const { values } = this.interest;
    this.lineup.wish(seen, this.wishes);
    const bonus = f(this.headingInterest * this.wishes.strongest.strength) / 2;
    for (let i = 0; i < values.length; i++) {
      values[i] += f(bonus * f(1 + compare(this.ring.directions[i], seen.heading).dot));
    }
    this.interest.smooth();
  }

  reset() {
    this.danger.hasPast = this.interest.hasPast = false;
  }
}
