// Two parameter files, side by side, on one clock.

/** @import { Replays, Scene } from "./types.js" */
import { field, h, put, section, select, whenLookChanges } from "./dom.js";
import { Playback } from "./playback.js";
import { Pane } from "./pane.js";
import { Renderer } from "./renderer.js";
import { withSeeds } from "./format.js";

/** @typedef {{id: string, label: string, combiner: string}} Side a parameter file, by its key in the takes */
/** @typedef {{names: string[], first: Side, others: Side[], roles: string[]}} Sides the roles are a policy's */

/** An agent whose radius would have fewer pixels than this is followed, until the reader says otherwise. */
const TINY = 2;

/** Says why there is none. */
export const noReplay = (/** @type {Replays} */ { omissions }) =>
  section(
    "Replay",
    "",
    omissions.map((text) => h("p", { class: "notice" }, text)),
  );

export class Replay {
  time = 0;
  length = 0;
  playing = false;
  followIsSet = false;
  agents = select([], () => this.describe());
  follow = h("input", { type: "checkbox", change: () => ((this.followIsSet = true), this.draw()) });
  speed = select(
    [
      ["0.25", "¼×"],
      ["1", "1×"],
      ["2", "2×"],
      ["4", "4×"],
    ],
    () => {},
  );
  button = h("button", { class: "primary play", click: () => this.play(!this.playing) }, "Play");
  scrubber = h("input", {
    type: "range",
    min: 0,
    step: "any",
    "aria-label": "Time",
    input: () => this.scrub(this.scrubber.valueAsNumber),
  });
  clock = h("span", { class: "clock" });

  /** @param {Replays} replays with at least one scene @param {Sides} sides */
  constructor(replays, sides) {
    this.replays = replays;
    this.sides = sides;
    this.picks = select(
      sides.others.map(({ id, label }) => [id, label]),
      () => this.load(),
    );
    this.scenes = h("select", { change: () => this.open() }, this.sceneOptions());
    this.scenes.value = String(replays.typical);
    this.renderer = new Renderer(this.scene, "");
    this.panes = [
      new Pane("before", sides.names[0], this.playback(sides.first.id)),
      new Pane("after", sides.names[1], this.playback(this.picks.value)),
    ];
    this.panes[1].decisions.roles = sides.roles;
    this.pair = h(
      "div",
      { class: "panes" },
      this.panes.map((pane) => pane.element),
    );
    this.agentField = field("Agent", this.agents);
    this.speed.value = "1";
    this.speed.setAttribute("aria-label", "Speed");
    this.scrubber.addEventListener("keydown", (event) => this.stepByKey(event));
    this.element = section(
      "Replay",
      "",
      h(
        "div",
        { class: "card replay" },
        h(
          "div",
          { class: "controls" },
          field("Scenario", this.scenes),
          sides.others.length > 1 && field("Pick", this.picks),
          this.agentField,
          h("label", { class: "check" }, this.follow, "Follow the agent"),
        ),
        h("div", { class: "transport" }, this.button, this.scrubber, this.clock, this.speed),
        this.pair,
        h(
          "p",
          { class: "legend" },
          [
            ["hit", "✕", "collision"],
            ["got", "◇", "pick-up"],
            ["got", "◆", "taken"],
            ["goal", "○", "goal"],
            ["goal", "⋯", "planned path"],
            ["got", "▲", "stuck"],
            ["extra", "●", "agent that is not scored"],
          ].map(([kind, sign, text]) => h("span", {}, h("b", { class: kind }, sign), " ", text)),
        ),
      ),
    );
    this.open();
    whenLookChanges(this.pair, () => this.draw());
    this.playWhenSeen();
  }

  /** Plays a named pick, by its id. */
  show(/** @type {string} */ pick) {
    this.picks.value = pick;
    this.load();
    this.element.scrollIntoView();
    this.button.focus({ preventScroll: true });
    this.time = 0;
    this.play(true);
  }

  /** @returns {Scene} */
  get scene() {
    return this.replays.scenes[Number(this.scenes.value)];
  }

  playback(/** @type {string} */ solution) {
    return new Playback(this.scene.takes[solution]);
  }

  sceneOptions() {
    const { scenes, typical } = this.replays;
    const { first, others, names } = this.sides;
    const labels = [`${names[1]} fails`, `Only ${names[0]} fails`, "Both succeed"];
    const groups = labels.map((label) => h("optgroup", { label }));
    const titles = withSeeds(scenes);
    scenes.forEach(({ set, takes }, value) => {
      const group = !takes[others[0].id].success ? 0 : takes[first.id].success ? 2 : 1;
      const notes = [set, ["fails", "fixed", ""][group], value === typical && scenes.length > 2 && "typical"];
      groups[group].append(h("option", { value }, `${titles[value]} (${notes.filter(Boolean).join(", ")})`));
    });
    return groups.filter((group) => group.hasChildNodes());
  }

  open() {
    const { scene } = this;
    const [, , width, height] = scene.bounds;
    this.renderer = new Renderer(scene, this.replays.terrains[scene.terrain]);
    this.pair.style.setProperty("--aspect", String(Math.max(0.5, Math.min(2.4, width / height))));
    this.pair.classList.toggle("wide", width > 1.2 * height);
    const { tracks } = scene.takes[this.picks.value];
    const recorded = tracks.flatMap(({ mind, group }, value) =>
      mind ? [h("option", { value }, `${value + 1}${group === "default" ? "" : ` (${group})`}`)] : [],
    );
    put(this.agents, recorded);
    this.agentField.hidden = recorded.length < 2;
    this.time = 0;
    this.load();
  }

  load() {
    this.panes[0].playback = this.playback(this.sides.first.id);
    this.panes[1].playback = this.playback(this.picks.value);
    this.length = Math.max(...this.panes.map((pane) => pane.playback.end));
    this.scrubber.max = String(this.length);
    this.time = Math.min(this.time, this.length);
    this.describe();
  }

  describe() {
    const { first, others } = this.sides;
    const titles = [first, others[this.picks.selectedIndex]].map(({ label, combiner }) => `${label} · ${combiner}`);
    const agent = Number(this.agents.value);
    const palette = [...new Set(this.panes.flatMap((pane) => pane.playback.tracks[agent].mind?.behaviours ?? []))];
    this.panes.forEach((pane, i) => {
      pane.decisions.palette = palette;
      pane.describe(titles[i], agent, this.length);
    });
    this.draw();
  }

  draw() {
    const agent = Number(this.agents.value);
    const [{ canvas, playback }] = this.panes;
    if (!this.followIsSet) this.follow.checked = this.renderer.fit(canvas) * playback.tracks[agent].radius < TINY;
    for (const pane of this.panes) {
      this.renderer.draw(pane.canvas, pane.playback, {
        time: this.time,
        agent,
        follow: this.follow.checked,
        tint: pane.tint,
      });
      pane.decisions.draw(this.time);
    }
    this.pair.style.setProperty("--played", `${(100 * this.time) / this.length}%`);
    this.scrubber.valueAsNumber = this.time;
    this.clock.textContent = `${this.time.toFixed(1)} / ${this.length.toFixed(1)} s`;
    this.scrubber.setAttribute("aria-valuetext", `${this.time.toFixed(2)} seconds`);
  }

  scrub(/** @type {number} */ time) {
    this.play(false);
    this.time = Math.max(0, Math.min(this.length, time));
    this.draw();
  }

  /** The arrow keys move by one frame. */
  stepByKey(/** @type {KeyboardEvent} */ event) {
    const direction = ["ArrowLeft", "", "ArrowRight"].indexOf(event.key) - 1;
    if (Math.abs(direction) === 1) {
      event.preventDefault();
      this.scrub(this.time + direction * this.panes[1].playback.recording.times[1]);
    }
  }

  play(/** @type {boolean} */ playing) {
    cancelAnimationFrame(this.request ?? 0);
    this.playing = playing;
    this.button.textContent = playing ? "Pause" : "Play";
    if (!playing) return;
    if (this.time >= this.length - 1e-6) this.time = 0;
    let last = performance.now();
    const advance = () => {
      const now = performance.now();
      // A hidden tab gets no frames, and should go on where it was.
      this.time = Math.min(this.length, this.time + Math.min(0.25, (now - last) / 1000) * Number(this.speed.value));
      last = now;
      this.draw();
      if (this.time < this.length && this.element.isConnected) this.request = requestAnimationFrame(advance);
      else this.play(false);
    };
    /** @type {number | undefined} */
    this.request = requestAnimationFrame(advance);
  }

  playWhenSeen() {
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) return;
    const observer = new IntersectionObserver(
      (entries) => {
        if (entries.some((entry) => entry.intersectionRatio >= 0.3)) {
          observer.disconnect();
          if (this.time === 0) this.play(true);
        }
      },
      { threshold: 0.3 },
    );
    observer.observe(this.pair);
  }
}
