// What several of the dashboard's views show.

/** @import { Run } from "./api.js" */
import { badge, h, put } from "./dom.js";
import { capital, percent } from "./format.js";

const SIGNS = { queued: "…", running: "▶", finished: "✓", failed: "✕", interrupted: "■", cancelled: "■" };

/** @type {(run: Run) => HTMLElement} */
export const statusBadge = ({ status, spent }) =>
  badge(
    `${SIGNS[status]} ${capital(status)}${status === "running" ? ` ${percent(spent)}` : ""}`,
    { finished: "good", failed: "bad", running: "busy" }[/** @type {string} */ (status)],
  );

/** @type {(title: string, ...actions: (HTMLElement | false)[]) => HTMLElement} */
export function heading(title, ...actions) {
  document.title = `${title} · steertune`;
  return h("header", { class: "heading" }, h("h1", {}, title), h("div", { class: "controls" }, actions));
}

/** A place for what went wrong, which is empty and takes no room until then. */
export class Trouble {
  element = h("p", { class: "notice bad", role: "alert", hidden: true });

  /** @param {unknown} [error] none clears it */
  show(error) {
    const message = error instanceof Error ? error.message : String(error ?? "");
    // A message that starts with a file's name must keep its letter case.
    const text = /^[a-z]+ /.test(message) ? capital(message) : message;
    this.element.hidden = text === "";
    if (this.element.textContent !== text) put(this.element, text);
  }
}
