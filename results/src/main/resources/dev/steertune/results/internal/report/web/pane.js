// One side of the replay: its caption, its canvas, its timeline and its agent's mind.

/** @import { Film } from "./film.js" */
import { badge, h, put } from "./dom.js";
import { MindView } from "./mind.js";
import { capital } from "./words.js";

export class Pane {
  canvas = h("canvas", { class: "stage", role: "img" });
  caption = h("figcaption");
  marks = h("div", { class: "marks", "aria-hidden": "true" });
  mind = new MindView();

  /** @param {"before" | "after"} tint @param {Film} film */
  constructor(tint, film) {
    this.tint = tint;
    this.film = film;
    this.element = h("figure", { class: `pane ${tint}` }, this.caption, this.canvas, this.marks, this.mind.element);
  }

  /** @param {string} title @param {number} agent @param {number} length of the replay, in seconds */
  describe(title, agent, length) {
    const { success, verdict, marks } = this.film.take;
    put(
      this.caption,
      h("span", {}, h("strong", {}, capital(this.tint)), " ", title),
      badge(`${success ? "✓" : "✕"} ${verdict}`, success ? "good" : "bad"),
    );
    this.canvas.setAttribute("aria-label", `${capital(this.tint)}: ${verdict}`);
    const at = (/** @type {number} */ time) => `${(100 * time) / length}%`;
    put(
      this.marks,
      h("i", { style: `width: ${at(this.film.end)}` }),
      marks.map(({ collision, time }) =>
        h("b", { class: collision ? "hit" : "got", style: `left: ${at(time)}` }, collision ? "✕" : "◆"),
      ),
    );
    this.mind.show(this.film.tracks[agent].mind, this.film.end, length);
  }
}
