// The controls of all the values in a parameter file that have an effect, with those that matter most first.

/** @import { ControllerData, Declaration, ParameterFile, PartType, PlaygroundData, Preset, Scenario } from "./playground-types.js" */
/** @import { Setting } from "./slider.js" */
/** @import { Value } from "./types.js" */
import { h, put } from "./dom.js";
import { slider } from "./slider.js";
import { keyOf } from "./world.js";

const FIRST = 5;

/** @typedef {{name: string, meaning: string, settings: Setting[], toggle?: HTMLElement}} Section */

export class Settings {
  element = h("div", { class: "settings" });
  /** @type {Set<string>} the names of the sections that the reader has opened */
  opened = new Set();

  /**
   * @param {PlaygroundData} data
   * @param {(isSameStructure: boolean) => boolean} changed called after the file has changed; false if it is refused
   */
  constructor(data, changed) {
    this.data = data;
    this.changed = changed;
  }

  /** @param {ParameterFile} file which this changes in place @param {Preset} preset its origin @param {Scenario} scenario */
  show(file, preset, scenario) {
    this.again = () => this.show(file, preset, scenario);
    const sections = Object.keys(file.controllers).flatMap((group) => this.sectionsOf(group, file, preset, scenario));
    const weight = (/** @type {Setting} */ { name, declaration }) =>
      (this.data.importance[name] ?? 0) + (declaration.prominent ? 1e-6 : 0);
    const ranked = sections.flatMap(({ settings }) => settings).toSorted((a, b) => weight(b) - weight(a));
    const first = ranked.slice(0, FIRST);
    const focused = this.element.contains(document.activeElement) && document.activeElement?.id;
    const { scrollTop } = this.element;
    put(
      this.element,
      h("h3", {}, first.some(({ name }) => this.data.importance[name]) ? "These matter most" : "Try these first"),
      first.map(slider),
      sections.map((section) => this.details(section, ranked.slice(FIRST))),
    );
    this.element.scrollTop = scrollTop;
    if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
  }

  /** @param {Section} section @param {Setting[]} rest */
  details({ name, meaning, settings, toggle }, rest) {
    const own = rest.filter((setting) => settings.includes(setting));
    const details = h(
      "details",
      { open: this.opened.has(name), toggle: () => this.opened[details.open ? "add" : "delete"](name) },
      h("summary", {}, name, h("span", {}, own.length > 0 ? `${own.length} more` : "")),
      h("small", {}, meaning),
      toggle,
      own.map(slider),
    );
    return (own.length > 0 || toggle !== undefined) && details;
  }

  /** @param {string} group @param {ParameterFile} file @param {Preset} preset @param {Scenario} scenario @returns {Section[]} */
  sectionsOf(group, file, preset, scenario) {
    const steered = scenario.agents.filter((entry) => !entry.controller && keyOf(file, entry.group) === group);
    if (steered.length === 0) return [];
    const [controller, original] = [file, preset.file].map(({ controllers }) => controllers[group]);
    const types = this.data.declarations[preset.declarations[group]];
    const prefix = Object.keys(file.controllers).length > 1 ? `${group}.` : "";
    const { type } = controller.combiner;
    // The reader can add agents and planned paths to any scenario.
    const facts = { combiner: [type], scenarios: ["movers", "paths", ...steered.flatMap((each) => each.requirements)] };
    const behaviours = (controller.behaviours ?? []).map((part, i, all) => {
      const number = all.slice(0, i + 1).filter((other) => other.type === part.type).length;
      const name = prefix + part.type + (number > 1 ? `#${number}` : "");
      return this.section(name, types.behaviours[part.type], part, original.behaviours?.[i] ?? {}, facts);
    });
    const safety = this.section(`${prefix}safety`, types.safety, controller.safety, original.safety ?? {}, facts);
    return [
      this.section(prefix + type, types.combiners[type], controller.combiner, original.combiner, facts),
      ...behaviours,
      { ...safety, toggle: this.safetyToggle(safety.name, controller, original) },
    ];
  }

  /**
   * @param {string} name
   * @param {PartType | undefined} type
   * @param {Record<string, Value> | undefined} values
   * @param {Record<string, Value>} originals
   * @param {Record<string, string[]>} facts what the conditions of a declaration may ask, beside the other values
   * @returns {Section}
   */
  section(name, type, values, originals, facts) {
    const { meaning = "", parameters = [] } = type ?? {};
    if (!values) return { name, meaning, settings: [] };
    const current = (/** @type {string} */ key) =>
      values[key] ?? parameters.find((each) => each.name === key)?.standard;
    const hasEffect = (/** @type {Declaration} */ { conditions, min, max }) =>
      min < max &&
      Object.entries(conditions).every(([subject, wanted]) =>
        (facts[subject] ?? [String(current(subject))]).some((fact) => wanted.includes(fact)),
      );
    const settings = parameters.filter(hasEffect).map((declaration) => {
      const key = declaration.name;
      const set = (/** @type {Value} */ value) => {
        const before = current(key);
        values[key] = value;
        const isTaken = this.changed(true);
        if (!isTaken) values[key] = before;
        else if (parameters.some(({ conditions }) => key in conditions)) this.again?.();
        return isTaken;
      };
      return {
        name: `${name}.${key}`,
        declaration,
        value: current(key),
        original: originals[key] ?? declaration.standard,
        set,
      };
    });
    return { name, meaning, settings };
  }

  /** @param {string} name @param {ControllerData} controller @param {ControllerData} original */
  safetyToggle(name, controller, original) {
    const change = () => {
      if (controller.safety) delete controller.safety;
      else controller.safety = { ...original.safety };
      this.changed(false);
      this.again?.();
    };
    const box = h("input", { id: `value-${name}`, type: "checkbox", checked: controller.safety !== undefined, change });
    return h("label", { class: "check" }, box, "Use the safety filter");
  }
}
