// One side of the replay: its caption, its canvas, its timeline and its agent's decisions.

/** @import { Playback } from "./playback.js" */
import { badge, h, put } from "./dom.js";
import { DecisionView } from "./decisions.js";
import { capital } from "./format.js";

export class Pane {
  canvas = h("canvas", { class: "scene", role: "img" });
  caption = h("figcaption");
  marks = h("div", { class: "marks", "aria-hidden": "true" });
  decisions = new DecisionView();

  /** @param {"before" | "after"} tint @param {string} name @param {Playback} playback */
  constructor(tint, name, playback) {
    this.name = name;
    this.tint = tint;
    this.playback = playback;
    this.element = h(
      "figure",
      { class: `pane ${tint}` },
      this.caption,
      this.canvas,
      this.marks,
      this.decisions.element,
    );
  }

  /** @param {string} title @param {number} agent @param {number} length of the replay, in seconds */
  describe(title, agent, length) {
    const { success, verdict, why, marks } = this.playback.recording;
    put(
      this.caption,
      h("span", {}, h("strong", {}, this.name), " ", title),
      badge(`${success ? "✓" : "✕"} ${verdict}`, success ? "good" : "bad"),
      why !== "" && h("small", {}, `${capital(why)}.`),
    );
    this.canvas.setAttribute("aria-label", `${this.name}: ${verdict}`);
    const at = (/** @type {number} */ time) => `${(100 * time) / length}%`;
    put(
      this.marks,
      h("i", { style: `width: ${at(this.playback.end)}` }),
      marks.map(({ collision, time }) =>
        h("b", { class: collision ? "hit" : "got", style: `left: ${at(time)}` }, collision ? "✕" : "◆"),
      ),
    );
    this.decisions.show(this.playback.tracks[agent].mind, this.playback.end, length);
  }
}
