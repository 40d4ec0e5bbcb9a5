// One side of the playground: a live world, and a second one that runs ahead to show the whole path and the outcome.

/** @import { ParameterFile } from "./playground-types.js" */
/** @import { Edit } from "./edits.js" */
/** @import { World } from "./world.js" */
import { outcome } from "./outcome.js";

/** With more agents than this, running ahead would slow the page, and their paths would hide each other. */
const MOST_FORECAST = 24;
/** Up to so many steps of one agent, new values are played from the start again, and not only from now on. */
const MOST_REPLAYED = 4000;
const TRAIL_STEPS = 400;
const MOST_STEPS_A_FRAME = 16;

export class Trial {
  /** Seconds that have passed and are not played yet. */
  owed = 0;
  /** @type {World | undefined} while the live world goes as it does */
  forecast;
  /** @type {number[][][]} each agent's places in the forecast */
  paths = [];
  /** @type {number[][][]} the recent places of each of the first agents */
  trails = [];

  /** @param {(file: ParameterFile) => World} create @param {ParameterFile} file */
  constructor(create, file) {
    this.create = create;
    this.file = file;
    this.world = create(file);
    this.runAhead();
  }

  get isOver() {
    return this.world.ending !== undefined && !this.world.isEdited;
  }

  get isForecasting() {
    const { forecast } = this;
    return forecast !== undefined && !forecast.ending && forecast.time < forecast.scenario.timeLimit;
  }

  get outcome() {
    return outcome(this.forecast?.ending ? this.forecast : this.world);
  }

  /** How far the drawing is between the last two steps, from 0 to 1. */
  get share() {
    return this.isOver ? 1 : Math.min(1, this.owed / this.world.scenario.timeStep);
  }

  restart(file = this.file) {
    this.world = this.create(file);
    this.file = file;
    this.owed = 0;
    this.trails = [];
    this.runAhead();
  }

  /** Takes other values of the same combiners and behaviours, and keeps the clock where it is. */
  retune(/** @type {ParameterFile} */ file) {
    const { steps, members } = this.world;
    const { owed } = this;
    if (this.forecast && steps * members.length <= MOST_REPLAYED) {
      this.restart(file);
      while (this.world.steps < steps && !this.isOver) this.step();
      this.owed = owed;
    } else if (this.world.ending) {
      this.restart(file);
    } else {
      this.world.retune(file);
      this.file = file;
      this.dropForecast();
    }
  }

  /** @param {Edit} edit */
  edit(edit) {
    if (this.isOver && this.world.ending !== "completed") this.world.ending = undefined;
    this.world.isEdited = true;
    edit(this.world);
    this.dropForecast();
  }

  /** A page that cannot keep up plays in slow motion. */
  advance(/** @type {number} */ seconds, /** @type {number} */ milliseconds) {
    const { timeStep } = this.world.scenario;
    const until = performance.now() + milliseconds;
    this.owed = Math.min(this.owed + seconds, MOST_STEPS_A_FRAME * timeStep);
    while (this.owed >= timeStep && !this.isOver) {
      this.owed -= timeStep;
      this.step();
      if (performance.now() > until) this.owed %= timeStep;
    }
  }

  /** Plays the forecast on for a moment. */
  advanceForecast(/** @type {number} */ milliseconds) {
    const until = performance.now() + milliseconds;
    while (this.forecast && this.isForecasting && performance.now() < until) {
      this.forecast.step();
      this.forecast.members.forEach(({ agent }, i) => this.paths[i].push([agent.x, agent.y]));
    }
  }

  step() {
    const { members } = this.world;
    this.world.step();
    if (members.length > MOST_FORECAST) this.trails = [];
    else
      members.forEach(({ lastX, lastY }, i) => {
        const trail = (this.trails[i] ??= []);
        if (trail.push([lastX, lastY]) > TRAIL_STEPS) trail.shift();
      });
  }

  runAhead() {
    this.forecast = this.world.members.length <= MOST_FORECAST ? this.create(this.file) : undefined;
    this.paths = this.forecast?.members.map(({ agent }) => [[agent.x, agent.y]]) ?? [];
  }

  dropForecast() {
    this.forecast = undefined;
    this.paths = [];
  }
}
