import { Mapping } from "./context-map.mjs";
import { Disc, Wall } from "./perception.mjs";
import { amount, compare, f, measure, Scalar, TINY, Vector2 } from "./vector.mjs";
/** @import { Agent } from "./agent.mjs" */
/** @import { ContextMap } from "./context-map.mjs" */
/** @import { Part } from "./part.mjs" */
/** @import { Perception } from "./perception.mjs" */

/** Paints everything solid that an agent perceives into a map. */
export class Dangers {
  /**
   * @param {Part} part
   * @param {Agent} agent
   * @param {ContextMap} map
   */
  constructor(part, agent, map) {
    this.map = map;
    this.mapping = Mapping.of(part, "distanceMapping");
    this.minRange = part.number("minRange");
    this.maxRange = part.number("range");
    this.perRange = f(1 / (this.maxRange > this.minRange ? f(this.maxRange - this.minRange) : TINY));
    this.padding = f(agent.radius + part.number("margin"));
    this.prediction = part.number("prediction");
    this.maxSpeed = agent.maxSpeed;
    this.sizeAware = part.flag("sizeAware");
    /** How far beyond the range a mover may be, and still be predicted to come within it. */
    this.moverLead = f(this.maxSpeed * this.prediction);
    /** The horizon, as a share of the range. */
    this.furthest = 1;
    /** The radius of the thing that is being painted, with the padding. */
    this.size = new Scalar();
    this.future = new Disc();
    this.along = new Vector2();
    this.span = new Wall();
  }

  /**
   * @param {Perception} seen
   * @param {Scalar} horizon the distance beyond which things are left out
   */
  paint({ obstacles, neighbours, strangers, walls }, { value: horizon }) {
    this.furthest = horizon < this.maxRange ? Math.min(1, f(f(horizon - this.minRange) * this.perRange)) : 1;
    this.map.clear();
    for (let i = 0; i < obstacles.count; i++) this.paintDisc(obstacles.items[i]);
    for (let i = 0; i < neighbours.count; i++) this.paintMover(neighbours.items[i]);
    for (let i = 0; i < strangers.count; i++) this.paintMover(strangers.items[i]);
    for (let i = 0; i < walls.count; i++) this.paintWall(walls.items[i]);
  }

  /** @param {Disc} disc */
  paintDisc(disc) {
    const { map, size } = this;
    size.value = this.sizeAware ? f(disc.radius + this.padding) : 0;
    if (!this.rate(disc.place)) return;
    map.centre.towards(disc.place);
    map.half.halfOf(disc.place, size);
    map.paint();
  }

  /**
   * A mover is a danger where it is, and again where it will be by the time that the agent could get there.
   * @param {Disc} mover
   */
  paintMover(mover) {
    this.paintDisc(mover);
    const gap = f(f(measure(mover.place).length - mover.radius) - this.padding);
    const speed = measure(mover.velocity).length;
    if (this.prediction > 0 && speed > 0 && gap > 0 && gap <= f(this.maxRange + this.moverLead)) {
      amount.value = Math.min(this.prediction, f(gap / f(this.maxSpeed + speed)));
      this.future.place.copy(mover.place).addScaled(mover.velocity, amount);
      this.future.radius = mover.radius;
      this.paintDisc(this.future);
    }
  }

  /**
   * A wall is as dangerous as its nearest point, across the whole angle of the part that is in range.
   * @param {Wall} wall
   */
  paintWall(wall) {
    const { along, size, span } = this;
    size.value = this.sizeAware ? this.padding : 0;
    if (!this.rate(wall.nearest(along))) return;
    const { length } = measure(along.copy(wall.to).subtract(wall.from));
    const { dot: behind, cross: height } = compare(wall.from, along.normalise());
    const reach = f(this.maxRange + size.value);
    const chord = f(Math.sqrt(Math.max(0, f(f(reach * reach) - f(height * height)))));
    amount.value = Math.min(Math.max(f(-behind - chord), 0), length);
    span.from.copy(wall.from).addScaled(along, amount);
    amount.value = Math.min(Math.max(f(chord - behind), 0), length);
    span.to.copy(wall.from).addScaled(along, amount);
    this.paintSpan(span);
  }

  /**
   * The arc that holds the discs at both ends of a segment.
   * @param {Wall} span
   */
  paintSpan({ from, to }) {
    const { centre, half } = this.map;
    const start = centre.towards(from).degrees;
    centre.degrees = f(centre.towards(to).degrees - start);
    const width = centre.wrap().degrees;
    const fromHalf = half.halfOf(from, this.size).degrees;
    const toHalf = half.halfOf(to, this.size).degrees;
    const low = Math.min(-fromHalf, f(width - toHalf));
    const high = Math.max(fromHalf, f(width + toHalf));
    centre.degrees = f(start + f(low + high) / 2);
    centre.wrap();
    half.degrees = f(high - low) / 2;
    this.map.paint();
  }

  /**
   * Sets the next arc's strength for a thing at this place, and tells whether it has any.
   * @param {Vector2} place
   */
  rate(place) {
    const { level } = this.map;
    const gap = Math.max(0, f(measure(place).length - this.size.value));
    level.value = f(f(gap - this.minRange) * this.perRange);
    return level.value >= 0 && level.value <= this.furthest && this.mapping.apply(level).value > 0;
  }
}
