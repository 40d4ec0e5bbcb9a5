// The start and the reader's own values side by side, live, on the exported runtime.

/** @import { Edit } from "./edits.js" */
/** @import { ParameterFile, PlaygroundData } from "./playground-types.js" */
/** @import { Tune } from "./values-panel.js" */
import { Camera } from "./camera.js";
import { field, h, put, section, select, whenLookChanges } from "./dom.js";
import { capital, withSeeds } from "./format.js";
import { LivePane } from "./live-pane.js";
import { Terrain } from "./terrain.js";
import { Tools } from "./tools.js";
import { Trial } from "./trial.js";
import { ValuesPanel } from "./values-panel.js";
import { World } from "./world.js";

const SECONDS_BEFORE_REPEAT = 1.5;
/** What one side may spend in a frame on its forecast, and on its live steps. */
const FORECAST_MILLISECONDS = 5;
const STEP_MILLISECONDS = 6;
/** The camera zooms in by itself until an agent's radius has this many pixels. */
const LEAST_PIXELS = 1.5;
const LEAD =
  "The same code that you export runs here. Move a slider, set a goal or drag something, and watch both sides.";
const KEYS = "With the keyboard: arrows move the cursor (Shift is faster), Enter clicks, and Space picks up and drops.";
const LEGEND = [
  ["goal", "⋯", "planned path"],
  ["goal", "⊙", "target"],
  ["", "→", "acceleration"],
  ["hit", "✕", "collision"],
  ["extra", "●", "player, or not scored"],
];

export class Playground {
  playing = false;
  isVisible = false;
  rested = 0;
  chosen = 0;
  lastFrame = 0;
  request = 0;
  /** @type {Map<string, Edit>} */
  edits = new Map();
  /** @type {Trial[]} the start's, and the reader's */
  trials = [];
  /** @type {Camera | undefined} */
  camera;
  trouble = h("p", { class: "notice bad", role: "alert", hidden: true });
  button = h("button", { class: "primary play", click: () => this.play(!this.playing) }, "Run");
  clock = h("span", { class: "clock-live" });
  reset = h("button", { click: () => this.open() }, "Reset scenario");
  tools = new Tools(
    (key, edit) => this.edit(key, edit),
    (index) => ((this.chosen = index), this.redraw()),
  );
  panes = [
    new LivePane("Start", "before", this.tools, () => this.redraw()),
    new LivePane("Yours", "after", this.tools, () => this.redraw()),
  ];
  pair = h(
    "div",
    { class: "live-panes" },
    this.panes.map((pane) => pane.element),
  );

  /** @param {PlaygroundData} data @param {Tune} [tune] */
  constructor(data, tune) {
    this.data = data;
    const names = withSeeds(data.scenarios);
    this.scenarios = select(
      data.scenarios.map(({ set }, i) => [String(i), `${names[i]} (${set})`]),
      () => this.open(),
    );
    const action = tune !== undefined && h("button", { click: (event) => this.tune(tune, event) }, "Tune from here");
    this.values = new ValuesPanel(data, (isSameStructure) => this.retune(isSameStructure), action);
    this.element = section("Playground", LEAD, this.layout());
    this.open();
    whenLookChanges(this.pair, () => (this.zoomIn(), this.redraw()));
    let starts = !matchMedia("(prefers-reduced-motion: reduce)").matches;
    new IntersectionObserver((entries) => {
      this.isVisible = entries.at(-1)?.isIntersecting ?? false;
      if (this.isVisible && starts) this.play(true);
      starts &&= !this.isVisible;
      this.redraw();
    }).observe(this.pair);
  }

  layout() {
    const zoom = (/** @type {string} */ sign, /** @type {string} */ name, /** @type {number} */ factor) =>
      h("button", { class: "zoom", "aria-label": name, title: name, click: () => this.zoom(factor) }, sign);
    const restart = h("button", { click: () => (this.restart(), this.play(true)) }, "Restart");
    return h(
      "div",
      { class: "card playground" },
      h(
        "div",
        { class: "controls top" },
        field("Try on", this.scenarios),
        this.button,
        restart,
        this.reset,
        this.clock,
      ),
      h(
        "div",
        { class: "toolbar" },
        this.tools.element,
        zoom("−", "Zoom out", 0.5),
        zoom("+", "Zoom in", 2),
        this.tools.hint,
      ),
      h("div", { class: "arena" }, this.trouble, this.pair),
      this.values.element,
      h(
        "div",
        { class: "small-print" },
        h(
          "p",
          { class: "legend" },
          LEGEND.map(([kind, sign, text]) => h("span", {}, h("b", { class: kind }, sign), " ", text)),
        ),
        h("p", { class: "hint keyboard", id: "playground-keys" }, KEYS),
      ),
    );
  }

  /** Plays a preset, by its id. */
  show(/** @type {string} */ preset) {
    this.values.choose(preset);
    this.element.scrollIntoView();
    this.button.focus({ preventScroll: true });
    this.play(true);
  }

  /** Opens the chosen scenario as it is written. */
  open() {
    const scenario = this.data.scenarios[Number(this.scenarios.value)];
    const shapes = this.data.levels[scenario.level];
    // Worlds share their level and its searches, unless its shapes change with each world's own clock.
    const shared = shapes.some(({ change }) => change) ? undefined : new Terrain(shapes);
    this.create = (/** @type {ParameterFile} */ file) => {
      const world = new World(scenario, shared ?? new Terrain(shapes), file);
      world.isEdited = this.edits.size > 0;
      this.edits.forEach((edit) => edit(world));
      return world;
    };
    this.edits.clear();
    this.reset.disabled = true;
    this.camera = undefined;
    this.trials = [];
    this.values.show(scenario);
    this.restart();
  }

  restart() {
    const { create, values } = this;
    const files = [values.find(this.data.before).file, structuredClone(values.file)];
    return this.attempt(() => {
      this.trials = create ? files.map((file) => new Trial(create, file)) : [];
      const [{ world }] = this.trials;
      this.rested = 0;
      if (this.camera) return;
      this.chosen = world.members.findIndex(({ entry }) => entry.scored);
      this.camera = new Camera(world);
      this.pair.style.setProperty("--aspect", String(Math.max(0.75, Math.min(3, this.camera.aspect))));
      this.pair.classList.toggle("wide", this.camera.aspect > 1.7);
      this.zoomIn();
    });
  }

  /** @param {boolean} isSameStructure whether only values have changed, and no combiner or behaviour */
  retune(isSameStructure) {
    const [start, own] = this.trials;
    if (!isSameStructure || !own) return this.restart();
    return this.attempt(() => {
      own.retune(structuredClone(this.values.file));
      if (own.world.steps === 0 && start.world.steps > 0) start.restart();
      this.rested = 0;
    });
  }

  /** @param {string} key @param {Edit} edit */
  edit(key, edit) {
    // The latest order has to come last after a restart.
    this.edits.delete(key);
    this.edits.set(key, edit);
    this.reset.disabled = false;
    this.attempt(() => this.trials.forEach((trial) => trial.edit(edit)));
    this.play(true);
  }

  /** Shows why the runtime refuses something, such as a value out of bounds or a game's own behaviour. */
  attempt(/** @type {() => void} */ change) {
    try {
      change();
      this.trouble.hidden = true;
    } catch (error) {
      this.complain(error);
    }
    this.redraw();
    return this.trouble.hidden;
  }

  complain(/** @type {unknown} */ error) {
    put(this.trouble, capital(error instanceof Error ? error.message : String(error))).hidden = false;
  }

  /** @param {Tune} tune @param {Event} event */
  tune(tune, event) {
    const button = /** @type {HTMLButtonElement} */ (event.currentTarget);
    button.disabled = true;
    tune(this.values.file)
      .catch((error) => this.complain(error))
      .finally(() => (button.disabled = false));
  }

  zoom(/** @type {number} */ factor) {
    if (this.camera) this.camera.zoom = Math.max(1, Math.min(256, factor * this.camera.zoom));
    this.redraw();
  }

  zoomIn() {
    const { camera } = this;
    const pixels = camera ? camera.radius * camera.scale(this.panes[0].canvas) : 0;
    if (camera?.zoom === 1 && pixels > 0 && pixels < LEAST_PIXELS) this.zoom((3 * LEAST_PIXELS) / pixels);
  }

  play(/** @type {boolean} */ playing) {
    if (playing && !this.playing) this.lastFrame = performance.now();
    this.playing = playing;
    this.button.textContent = playing ? "Pause" : "Run";
    this.redraw();
  }

  redraw() {
    this.request ||= requestAnimationFrame(() => this.frame());
  }

  frame() {
    const { camera, panes } = this;
    const now = performance.now();
    const runs = this.playing && this.isVisible;
    // A hidden tab gets no frames, and should go on where it was.
    const seconds = runs ? Math.min(0.25, (now - this.lastFrame) / 1000) : 0;
    this.lastFrame = now;
    this.request = 0;
    if (!camera || this.trials.length === 0 || !this.element.isConnected) return;
    this.rested += this.trials.every((trial) => trial.isOver) ? seconds : 0;
    if (this.rested > SECONDS_BEFORE_REPEAT) this.restart();
    const { trials, values } = this;
    trials.forEach((trial, i) => {
      panes[i].decision.watch(trial.world, trial.world.members[this.chosen]);
      trial.advanceForecast(FORECAST_MILLISECONDS);
      trial.advance(seconds, STEP_MILLISECONDS);
      if (!panes.some((pane) => pane.press))
        trial.world.members.forEach(({ agent }) => camera.include(agent.x, agent.y, agent.radius));
    });
    trials.forEach((trial, i) => panes[i].draw(trial, camera, this.chosen, !runs));
    const start = values.find(this.data.before);
    setText(panes[0].title, start.combiner);
    setText(
      panes[1].title,
      `${values.preset.combiner} · ${values.preset.label}${values.undo.disabled ? "" : ", changed"}`,
    );
    setText(this.clock, `${Math.max(...trials.map(({ world }) => world.time)).toFixed(1)} s`);
    if (runs || trials.some((trial) => trial.isForecasting)) this.redraw();
  }
}

/** Only if it differs, as each write makes the browser lay out the page again. */
function setText(/** @type {HTMLElement} */ element, /** @type {string} */ text) {
  if (element.textContent !== text) element.textContent = text;
}
