import { Agent, Body, positive } from "./agent.mjs";
import { Combiner, Dither, Priority, PriorityGroups, RunningSum } from "./combiners.mjs";
import { ContextSteering } from "./context.mjs";
import { Controller } from "./controller.mjs";
import { Lineup } from "./lineup.mjs";
import { Part } from "./part.mjs";
import { Pipeline } from "./pipeline.mjs";
import { Network, Policy } from "./policy.mjs";
import { Scalar } from "./vector.mjs";
/** @import { ControllerJson, ParameterFile } from "./steertune.mjs" */

const FILE_FORMAT = 1;

/** @type {Record<string, typeof Combiner>} */
const COMBINERS = {
  context: ContextSteering,
  blend: Combiner,
  priority: Priority,
  "priority-groups": PriorityGroups,
  dither: Dither,
  "running-sum": RunningSum,
  pipeline: Pipeline,
};

/** One group's controller, and what it was tuned for. */
export class Tuning {
  /**
   * @param {ParameterFile} file
   * @param {string} group
   */
  constructor({ tunedFor, controllers }, group) {
    const key = Object.hasOwn(controllers, group) ? group : "default";
    if (!Object.hasOwn(controllers, key)) {
      throw new Error(`there is no group '${group}'; use one of: ${Object.keys(controllers).join(", ")}`);
    }
    const body = tunedFor.bodies && Object.hasOwn(tunedFor.bodies, key) ? tunedFor.bodies[key] : tunedFor.body;
    this.group = group;
    this.body = new Body(body);
    this.maxTurnRate = body.maxTurnRate ?? Infinity;
    this.timeStep = positive("timeStep", tunedFor.timeStep);
    this.decisionInterval = tunedFor.decisionInterval ?? this.timeStep;
    this.controller = controllers[key];
    const network = this.controller.combiner?.network;
    this.network = network && new Network(network);
  }

  /** @param {string | ParameterFile} file */
  static load(file, group = "default") {
    /** @type {ParameterFile} */
    const json = typeof file === "string" ? JSON.parse(file.replace(/^\uFEFF/, "")) : file;
    if (json?.format !== FILE_FORMAT)
      throw new Error("the file has another format than this runtime; export both again");
    if (json.engine !== "builtin") throw new Error("these values were tuned on another engine than the built-in one");
    if (!json.tunedFor || !json.controllers)
      throw new Error("tunedFor or controllers is missing; see params.schema.json");
    const tuning = new Tuning(json, group);
    tuning.create(0); // So that a missing value shows now.
    return tuning;
  }

  /** @param {number} seed */
  create(seed, interval = this.decisionInterval) {
    positive("interval", interval);
    if (!this.network) return this.single(this.controller, seed, interval);
    // Each member has its own dice of the same seed, and keeps to the limit by itself.
    const { combiner } = this.controller;
    const members = (combiner.controllers ?? []).map((member) => this.single(member, seed, interval));
    const policy = new Policy(new Part(combiner), members, this.network, this.body, interval);
    return new Controller(combiner.type, policy, new Scalar(Infinity));
  }

  /**
   * @param {ControllerJson} json
   * @param {number} seed
   * @param {number} interval
   */
  single({ combiner, behaviours }, seed, interval) {
    if (!Array.isArray(behaviours)) throw new Error("behaviours is missing; see params.schema.json");
    const part = new Part(combiner);
    const Type = part.typeAmong(COMBINERS);
    const agent = new Agent(this.body, interval, part, seed);
    return new Controller(part.type, new Type(part, agent, new Lineup(behaviours, agent)), agent.maxAcceleration);
  }
}
