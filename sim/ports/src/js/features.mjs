import { Cast } from "./cast.mjs";
import { Disc } from "./perception.mjs";
import { compare, f, measure, Scalar, Vector2 } from "./vector.mjs";
/** @import { Body } from "./agent.mjs" */
/** @import { Perception, Subject } from "./perception.mjs" */

/** The format of a network that takes these features. */
export const FEATURE_FORMAT = 1;

// The directions that are probed: straight ahead, then 15, 35, 60 and 90 degrees to each side.
const AHEAD = Float32Array.of(1, 0.9659, 0.9659, 0.8192, 0.8192, 0.5, 0.5, 0, 0);
const ASIDE = Float32Array.of(0, 0.2588, -0.2588, 0.5736, -0.5736, 0.866, -0.866, 1, -1);

// Where each kind of feature starts.
const TO_GOAL = 9;
const NEAREST_STILL = 10;
const URGENCY = 14;
const NEAREST_MOVER = 16;
const CROWDING = 21;
const GOAL = 22;
const THREAT = 27;
const MOTION = 30;
const LAST_CHOICE = 33;

/** In reaches: the distance at which a nearness is a half, and over which motion is averaged. */
const SCALE = 4;

/** What a policy sees, in the agent's own frame and free of units. Whatever is absent gives zeros. */
export class Features {
  /**
   * @param {Body} body
   * @param {number} range
   * @param {number} period
   * @param {number} choices
   */
  constructor(body, range, period, choices) {
    this.radius = f(body.radius);
    this.maxSpeed = f(body.maxSpeed);
    this.range = range;
    this.moverRange = 2 * range;
    this.halfway = f(SCALE * body.reach);
    this.forgetting = new Scalar(f(Math.min(1, (period * body.maxSpeed) / (SCALE * body.reach))));
    this.values = new Float32Array(LAST_CHOICE + choices);
    this.cast = new Cast(this.radius);
    this.heading = new Vector2();
    /** The side that the goal is on, which counts as positive. */
    this.side = 1;
    this.own = new Vector2();
    this.point = new Disc();
    this.meanVelocity = new Vector2();
    this.meanClosing = 0;
  }

  /**
   * To be called once a period.
   * @param {Perception} seen
   * @param {number} lastChoice
   */
  of(seen, lastChoice) {
    const { values } = this;
    const goal = seen.target.isPresent ? seen.target : seen.leader;
    const subject = goal.isPresent ? goal : seen.threat;
    this.heading.copy(seen.heading);
    this.side = subject.isPresent && compare(seen.heading, subject.place).cross < 0 ? -1 : 1;
    values.fill(0);
    this.probe(seen, goal);
    this.noteSurroundings(seen);
    if (goal.isPresent) {
      this.locate(goal.place, GOAL);
      this.pace(this.inFrame(goal.velocity), GOAL + 3);
    }
    if (seen.threat.isPresent) this.locate(seen.threat.place, THREAT);
    this.noteMotion(seen.velocity);
    values[LAST_CHOICE + lastChoice] = 1;
    return values;
  }

  reset() {
    this.meanVelocity.clear();
    this.meanClosing = 0;
  }

  /**
   * How soon the body would hit something in each direction, and on its way to the goal.
   * @param {Perception} seen
   * @param {Subject} goal
   */
  probe(seen, goal) {
    const { cast, range, values } = this;
    for (let i = 0; i < AHEAD.length; i++) {
      cast.direction.x = AHEAD[i];
      cast.direction.y = this.side * ASIDE[i];
      cast.direction.rotate(this.heading);
      cast.distance = range;
      if (cast.hitsAnything(seen)) values[i] = 1 - f(cast.distance / range);
    }
    cast.direction.copy(goal.place).normalise();
    cast.distance = goal.isPresent ? Math.min(range, measure(goal.place).length) : 0;
    if (cast.distance > 0 && cast.hitsAnything(seen)) values[TO_GOAL] = 1 - f(cast.distance / range);
  }

  /** @param {Perception} seen */
  noteSurroundings({ obstacles, walls, neighbours, strangers, velocity }) {
    for (let i = 0; i < obstacles.count; i++) this.noteStill(obstacles.items[i]);
    for (let i = 0; i < walls.count; i++) {
      walls.items[i].nearest(this.point.place);
      this.noteStill(this.point);
    }
    for (let i = 0; i < neighbours.count; i++) this.noteMover(neighbours.items[i], velocity);
    for (let i = 0; i < strangers.count; i++) this.noteMover(strangers.items[i], velocity);
    this.values[CROWDING] /= f(1 + this.values[CROWDING]);
  }

  /** @param {Disc} disc */
  noteStill(disc) {
    const { radius, range, values } = this;
    const distance = measure(disc.place).length;
    const gap = f(f(distance - disc.radius) - radius);
    if (!(gap < range && distance > 0)) return;
    const closeness = gap > 0 ? f(f(f(1 - f(gap / range)) * radius) / f(radius + gap)) : 1;
    const own = this.inFrame(disc.place);
    const at = own.y < 0 ? NEAREST_STILL + 2 : NEAREST_STILL;
    if (closeness > values[at]) {
      values[at] = closeness;
      values[at + 1] = f(closeness * own.x) / distance;
    }
  }

  /**
   * @param {Disc} mover
   * @param {Vector2} velocity
   */
  noteMover(mover, velocity) {
    const { radius, moverRange, values } = this;
    const distance = measure(mover.place).length;
    const gap = f(f(distance - mover.radius) - radius);
    if (!(gap < moverRange && distance > 0)) return;
    const closeness = gap > 0 ? f(f(f(1 - f(gap / moverRange)) * 4 * radius) / f(4 * radius + gap)) : 1;
    values[CROWDING] += closeness;
    if (closeness > values[NEAREST_MOVER]) {
      const own = this.inFrame(mover.place);
      values[NEAREST_MOVER] = closeness;
      values[NEAREST_MOVER + 1] = f(closeness * own.x) / distance;
      values[NEAREST_MOVER + 2] = f(closeness * own.y) / distance;
      this.pace(this.inFrame(mover.velocity), NEAREST_MOVER + 3);
      values[NEAREST_MOVER + 3] *= closeness;
      values[NEAREST_MOVER + 4] *= closeness;
    }
    this.noteUrgency(mover, this.own.copy(velocity).subtract(mover.velocity));
  }

  /**
   * The time to a touch if both keep their velocity, against the time to cross the range at full speed.
   * @param {Disc} mover
   * @param {Vector2} relative
   */
  noteUrgency(mover, relative) {
    const speedSquared = measure(relative).squared;
    const { dot: ahead, cross: miss } = compare(relative, mover.place);
    const touch = f(mover.radius + this.radius);
    const widthSquared = f(f(touch * touch) * speedSquared);
    const depthSquared = f(widthSquared - f(miss * miss));
    if (!(depthSquared > 0 && ahead > 0)) return;
    const time = Math.max(0, f(f(ahead - f(Math.sqrt(depthSquared))) / speedSquared));
    const urgency = f(1 - f(f(time * this.maxSpeed) / this.moverRange));
    if (urgency > this.values[URGENCY]) {
      this.values[URGENCY] = urgency;
      this.values[URGENCY + 1] = depthSquared / widthSquared;
    }
  }

  /** @param {Vector2} velocity */
  noteMotion(velocity) {
    const { forgetting, meanVelocity, values } = this;
    const own = this.inFrame(velocity);
    const closing = f(f(own.x * values[GOAL + 1]) + f(own.y * values[GOAL + 2]));
    this.meanClosing = f(this.meanClosing + f(forgetting.value * f(closing - this.meanClosing)));
    meanVelocity.addScaled(own.copy(velocity).subtract(meanVelocity), forgetting);
    own.x = measure(velocity).length;
    own.y = this.meanClosing;
    this.pace(own, MOTION);
    values[MOTION + 2] = Math.min(measure(meanVelocity).length / this.maxSpeed, 2);
  }

  /**
   * Writes a place's nearness and direction.
   * @param {Vector2} place
   * @param {number} at
   */
  locate(place, at) {
    const distance = measure(place).length;
    const own = this.inFrame(place);
    this.values[at] = this.halfway / f(this.halfway + distance);
    this.values[at + 1] = distance > 0 ? own.x / distance : 0;
    this.values[at + 2] = distance > 0 ? own.y / distance : 0;
  }

  /**
   * Writes two speeds as shares of the agent's own limit, capped against teleports.
   * @param {Vector2} speeds
   * @param {number} at
   */
  pace(speeds, at) {
    this.values[at] = Math.min(Math.max(speeds.x / this.maxSpeed, -2), 2);
    this.values[at + 1] = Math.min(Math.max(speeds.y / this.maxSpeed, -2), 2);
  }

  /**
   * A vector's parts ahead and aside.
   * @param {Vector2} vector
   */
  inFrame(vector) {
    const { dot, cross } = compare(this.heading, vector);
    this.own.x = dot;
    this.own.y = this.side * cross;
    return this.own;
  }
}
