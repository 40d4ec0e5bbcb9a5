import { f } from "./vector.mjs";
/** @import { PartJson } from "./steertune.mjs" */

/** A combiner or a behaviour by name, with all its values: there are no defaults here. */
export class Part {
  /** @param {PartJson} json */
  constructor(json) {
    if (typeof json?.type !== "string") throw new Error("a type is missing; see params.schema.json");
    this.type = json.type;
    this.values = json;
  }

  /** @param {string} name */
  exact(name) {
    const value = this.values[name];
    if (typeof value !== "number") throw this.missing(name, "a number");
    return value;
  }

  /** @param {string} name */
  number(name) {
    return f(this.exact(name));
  }

  /** @param {string} name */
  flag(name) {
    const value = this.values[name];
    if (typeof value !== "boolean") throw this.missing(name, "true or false");
    return value;
  }

  /**
   * @template {string} T
   * @param {string} name
   * @param {T[]} choices
   */
  choice(name, ...choices) {
    const choice = choices.find((known) => known === this.values[name]);
    if (choice === undefined) throw this.missing(name, `one of ${choices.join(", ")}`);
    return choice;
  }

  /**
   * @template T
   * @param {Record<string, T>} known
   */
  typeAmong(known) {
    if (Object.hasOwn(known, this.type)) return known[this.type];
    throw new Error(`this runtime has no '${this.type}'; export it together with the values`);
  }

  /**
   * @param {string} name
   * @param {string} kind
   */
  missing(name, kind) {
    return new Error(`${this.type}.${name} is missing or not ${kind}; see params.schema.json`);
  }
}
