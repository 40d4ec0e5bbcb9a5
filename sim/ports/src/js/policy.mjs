import { FEATURE_FORMAT, Features } from "./features.mjs";
import { f } from "./vector.mjs";
/** @import { Body } from "./agent.mjs" */
/** @import { Controller } from "./controller.mjs" */
/** @import { Part } from "./part.mjs" */
/** @import { Perception } from "./perception.mjs" */
/** @import { NetworkJson, Sense, Watcher } from "./steertune.mjs" */
/** @import { Vector2 } from "./vector.mjs" */

/** A dense layer, with a row of weights for each input. */
class Layer {
  /** @param {{ weights: number[][], biases: number[] }} json */
  constructor({ weights, biases }) {
    this.weights = weights.map((row) => Float32Array.from(row));
    this.biases = Float32Array.from(biases);
  }
}

/** Layers with negative values cut to zero between them. All agents of a group share one. */
export class Network {
  /** @param {NetworkJson} json */
  constructor(json) {
    if (json.format !== FEATURE_FORMAT)
      throw new Error("the network has another format than this runtime; export both again");
    this.layers = json.layers.map((layer) => new Layer(layer));
    this.sums = this.layers.map((layer) => layer.biases.slice());
  }

  /**
   * @param {number} inputs
   * @param {number} outputs
   */
  fits(inputs, outputs) {
    let width = inputs;
    for (const { weights, biases } of this.layers) {
      if (weights.length !== width || weights.some((row) => row.length !== biases.length)) return false;
      width = biases.length;
    }
    return width === outputs;
  }

  /**
   * The index of the highest output, and the first of equals.
   * @param {Float32Array} inputs
   */
  best(inputs) {
    let values = inputs;
    for (let layer = 0; layer < this.layers.length; layer++) {
      const { weights, biases } = this.layers[layer];
      const sums = this.sums[layer];
      sums.set(biases);
      for (let i = 0; i < weights.length; i++) {
        const value = values[i];
        if (layer === 0 ? value === 0 : !(value > 0)) continue;
        const row = weights[i];
        for (let j = 0; j < sums.length; j++) sums[j] += f(value * row[j]);
      }
      values = sums;
    }
    let best = 0;
    for (let i = 1; i < values.length; i++) if (values[i] > values[best]) best = i;
    return best;
  }
}

/** Lets one of several controllers steer, and has a network choose again every few decisions. */
export class Policy {
  /**
   * @param {Part} part
   * @param {Controller[]} members
   * @param {Network} network
   * @param {Body} body
   * @param {number} interval
   */
  constructor(part, members, network, body, interval) {
    this.members = members;
    this.network = network;
    this.decisionsPerChoice = Math.max(1, Math.floor(part.exact("period") / interval + 0.5));
    this.features = new Features(body, part.number("range"), this.decisionsPerChoice * interval, members.length);
    if (!network.fits(this.features.values.length, members.length)) {
      throw new Error("the network does not fit the policy's controllers; export again");
    }
    /** @type {Partial<Record<Sense, number>>} */
    this.ranges = { obstacles: this.features.range, movers: this.features.moverRange };
    /** @type {Watcher | null} */
    this.watcher = null;
    this.chosen = 0;
    this.decisionsLeft = 0;
  }

  /**
   * @param {Perception} seen
   * @param {Vector2} out
   */
  steer(seen, out) {
    if (this.decisionsLeft === 0) {
      const next = this.network.best(this.features.of(seen, this.chosen));
      // What it remembers is from where the agent was when it last steered.
      if (next !== this.chosen) this.members[next].reset();
      this.chosen = next;
      this.decisionsLeft = this.decisionsPerChoice;
    }
    this.decisionsLeft--;
    this.watcher?.chosen?.(this.chosen, this.members[this.chosen].name);
    out.copy(this.members[this.chosen].decide(seen));
  }

  reset() {
    this.features.reset();
    this.chosen = this.decisionsLeft = 0;
    this.members[0].reset();
  }
}
