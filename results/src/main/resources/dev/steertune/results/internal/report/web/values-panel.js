// The reader's own values: where they begin, their sliders, and how to take them away.

/** @import { ParameterFile, PlaygroundData, Preset, Scenario } from "./playground-types.js" */
import { field, h, put, select } from "./dom.js";
import { Settings } from "./settings.js";

/** @typedef {(file: ParameterFile) => Promise<void>} Tune starts a job from a parameter file */

export class ValuesPanel {
  points = select([], () => this.choose(this.points.value));
  download = h("a", { class: "button primary", download: "params.json" }, "Download params.json");
  undo = h("button", { click: () => this.choose(this.preset.id, true) }, "Undo changes");
  /** @type {Map<string, ParameterFile>} by preset, so that a look at another combiner loses no work */
  files = new Map();
  /** @type {Scenario | undefined} */
  scenario;

  /**
   * @param {PlaygroundData} data
   * @param {(isSameStructure: boolean) => boolean} changed false if the values are refused
   * @param {HTMLElement | false} action another button, to stand beside the download
   */
  constructor(data, changed, action) {
    this.presets = data.presets;
    this.changed = changed;
    this.preset = this.find(data.after);
    this.settings = new Settings(data, (isSameStructure) => changed(isSameStructure) && (this.describe(), true));
    this.combiners = select([...new Set(data.presets.map(({ combiner }) => combiner))], () =>
      this.choose(data.presets.find(({ combiner }) => combiner === this.combiners.value)?.id ?? ""),
    );
    this.element = h(
      "div",
      { class: "values-panel", role: "group", "aria-label": "Your values" },
      h("div", { class: "origin" }, field("Combiner", this.combiners), field("Values", this.points)),
      this.settings.element,
      h("div", { class: "controls" }, this.download, action, this.undo),
    );
  }

  get file() {
    const file = this.files.get(this.preset.id) ?? structuredClone(this.preset.file);
    this.files.set(this.preset.id, file);
    return file;
  }

  get isEdited() {
    return JSON.stringify(this.file) !== JSON.stringify(this.preset.file);
  }

  find(/** @type {string} */ id) {
    return /** @type {Preset} */ (this.presets.find((preset) => preset.id === id));
  }

  /** @param {string} id of a preset @param {boolean} undoes whether to drop the reader's changes to it */
  choose(id, undoes = false) {
    this.preset = this.find(id);
    if (undoes) this.files.delete(id);
    this.changed(false);
    this.show();
  }

  show(scenario = this.scenario) {
    const { preset } = this;
    this.scenario = scenario;
    this.combiners.value = preset.combiner;
    const alike = this.presets.filter(({ combiner }) => combiner === preset.combiner);
    put(
      this.points,
      alike.map(({ id, label }) => h("option", { value: id }, label)),
    ).value = preset.id;
    if (scenario) this.settings.show(this.file, preset, scenario);
    this.describe();
  }

  describe() {
    this.download.href = `data:application/json,${encodeURIComponent(`${JSON.stringify(this.file, null, 2)}\n`)}`;
    this.undo.disabled = !this.isEdited;
  }
}
