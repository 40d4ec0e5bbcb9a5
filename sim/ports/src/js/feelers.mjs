import { Angle } from "./angle.mjs";
import { Behaviour } from "./behaviour.mjs";
import { Cast } from "./cast.mjs";
import { predict } from "./chase.mjs";
import { Disc } from "./perception.mjs";
import { compare, f, measure, Scalar, Vector2 } from "./vector.mjs";
/** @import { Agent } from "./agent.mjs" */
/** @import { Part } from "./part.mjs" */
/** @import { Discs, Perception } from "./perception.mjs" */

/** Evades the mean of whatever lies in a cone round the heading. */
export class AvoidCone extends Behaviour {
  /**
   * @param {Part} part
   * @param {Agent} agent
   */
  constructor(part, agent) {
    super(agent);
    this.range = this.ranges.obstacles = this.ranges.movers = part.number("range");
    this.cosine = new Angle(part.number("angle")).direction(new Vector2()).x;
    this.prediction = new Scalar(part.number("prediction"));
    this.nearest = new Disc();
    this.future = new Vector2();
    this.count = 0;
  }

  /** @type {Behaviour["wish"]} */
  wish(seen, wishes) {
    const sum = this.goal.place.clear();
    this.count = 0;
    this.gatherAll(seen.obstacles, seen.heading);
    this.gatherAll(seen.neighbours, seen.heading);
    this.gatherAll(seen.strangers, seen.heading);
    for (let i = 0; i < seen.walls.count; i++) {
      seen.walls.items[i].nearest(this.nearest.place);
      this.gather(this.nearest, seen.heading);
    }
    if (this.count === 0) return;
    sum.negate();
    wishes.addDirection(this.goal);
  }

  /**
   * @param {Discs} discs
   * @param {Vector2} heading
   */
  gatherAll(discs, heading) {
    for (let i = 0; i < discs.count; i++) this.gather(discs.items[i], heading);
  }

  /**
   * @param {Disc} disc
   * @param {Vector2} heading
   */
  gather(disc, heading) {
    const distance = measure(disc.place).length;
    const gap = f(f(distance - disc.radius) - this.agent.radius);
    if (gap <= this.range && compare(disc.place, heading).dot >= f(this.cosine * distance)) {
      this.goal.place.add(predict(disc.place, disc.velocity, this.prediction, this.future));
      this.count++;
    }
  }
}

/** Casts rays ahead, and seeks a point that stands off the nearest hit along its normal. */
export class AvoidRays extends Behaviour {
  /**
   * @param {Part} part
   * @param {Agent} agent
   */
  constructor(part, agent) {
    super(agent);
    this.layout = part.choice("layout", "single", "parallel", "whiskers");
    this.length = new Scalar(part.number("length"));
    this.whiskerLength = new Scalar(f(this.length.value * part.number("whiskerShare")));
    this.whisker = new Angle(part.number("whiskerAngle")).direction(new Vector2());
    this.standOff = new Scalar(part.number("standOff"));
    this.ranges.obstacles = this.ranges.movers = this.length.value;
    this.cast = new Cast(0);
    this.nearest = new Scalar();
  }

  /** @type {Behaviour["wish"]} */
  wish(seen, wishes) {
    this.nearest.value = this.length.value;
    if (this.layout !== "parallel") {
      this.cast.direction.copy(seen.heading);
      this.ray(seen, this.length);
    }
    if (this.layout !== "single") {
      // The first of two equal hits wins, and one on the off side turns the agent to its own hand.
      this.sideRay(seen, -this.agent.hand);
      this.sideRay(seen, this.agent.hand);
    }
    if (this.nearest.value < this.length.value) wishes.addDirection(this.goal);
  }

  /**
   * @param {Perception} seen
   * @param {number} side
   */
  sideRay(seen, side) {
    const { origin, direction } = this.cast;
    if (this.layout === "parallel") {
      origin.x = f(-seen.heading.y * side * this.agent.radius);
      origin.y = f(seen.heading.x * side * this.agent.radius);
      direction.copy(seen.heading);
      this.ray(seen, this.length);
    } else {
      direction.copy(this.whisker).y *= side;
      direction.rotate(seen.heading);
      this.ray(seen, this.whiskerLength);
    }
  }

  /**
   * @param {Perception} seen
   * @param {Scalar} reach
   */
  ray(seen, reach) {
    const { cast, nearest } = this;
    cast.distance = Math.min(reach.value, nearest.value);
    if (cast.hitsAnything(seen)) {
      nearest.value = cast.distance;
      this.goal.place.copy(cast.origin).addScaled(cast.direction, nearest).addScaled(cast.normal, this.standOff);
    }
  }
}
