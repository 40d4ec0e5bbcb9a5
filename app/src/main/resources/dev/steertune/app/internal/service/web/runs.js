// The list of all runs, kept up to date, from which some are picked to compare.

/** @import { Run } from "./api.js" */
import { call } from "./api.js";
import { h, put, table } from "./dom.js";
import { heading, statusBadge, Trouble } from "./parts.js";
import { count, mean, moment } from "./format.js";

const PAGE = 50;
const MOST_COMPARED = 6;
const MILLISECONDS_BETWEEN_LOOKS = 1500;

/** @param {AbortSignal} signal tells when the reader has left */
export async function runsView(signal) {
  /** @type {Set<string>} */
  const picked = new Set();
  const list = h("div");
  const trouble = new Trouble();
  const search = h("input", {
    type: "search",
    placeholder: "Search by name",
    "aria-label": "Search by name",
    input: () => turnTo(0),
  });
  const compare = h(
    "button",
    {
      disabled: true,
      title: "Tick two to six finished runs",
      click: () => (location.hash = `#/compare/${[...picked].join(",")}`),
    },
    "Compare",
  );
  let offset = 0;
  let shown = "";

  async function refresh() {
    const query = () =>
      String(new URLSearchParams({ search: search.value, offset: String(offset), limit: String(PAGE) }));
    const asked = query();
    /** @type {{runs: Run[], total: number, warning?: string}} */
    const page = await call(`api/runs?${asked}`);
    trouble.show(page.warning);
    if (asked !== query() || shown === asked + JSON.stringify(page)) return;
    shown = asked + JSON.stringify(page);
    const focused = document.activeElement?.id;
    put(
      list,
      page.total === 0 ? nothing(search.value) : [h("div", { class: "card runs" }, rows(page.runs)), pager(page.total)],
    );
    if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
  }

  function turnTo(/** @type {number} */ first) {
    offset = first;
    refresh().catch((error) => trouble.show(error));
  }

  /** @param {Run[]} runs */
  function rows(runs) {
    const figure = (/** @type {Run} */ run, /** @type {string} */ name) =>
      mean({ name, unit: "" }, run.best?.metrics[name]);
    return table(
      "Runs",
      ["Run", "Status", "Combiner", "Success", "Score", "Episodes"],
      runs.map((run) => [
        h(
          "div",
          { class: "run" },
          tick(run),
          h(
            "div",
            {},
            h("a", { id: `open-${run.id}`, href: `#/runs/${run.id}` }, run.name),
            h("small", {}, moment(run.created), run.folder !== run.name && ` · ${run.folder}`),
          ),
        ),
        statusBadge(run),
        run.best?.combiner ?? "–",
        [
          figure(run, "success"),
          run.best?.metrics.success !== undefined &&
            h("small", {}, run.best.measuredOn === "test" ? "test" : "training"),
        ],
        figure(run, "score"),
        run.episodes.toLocaleString("en"),
      ]),
      3,
    );
  }

  /** @param {Run} run */
  function tick({ id, name, status }) {
    const change = () => {
      if (!picked.delete(id)) picked.add(id);
      compare.disabled = picked.size < 2 || picked.size > MOST_COMPARED;
      put(compare, picked.size > MOST_COMPARED ? `Compare up to ${MOST_COMPARED}` : `Compare ${picked.size || ""}`);
    };
    return h("input", {
      type: "checkbox",
      id: `tick-${id}`,
      "aria-label": `Compare ${name}`,
      checked: picked.has(id),
      disabled: status !== "finished",
      change,
    });
  }

  const pager = (/** @type {number} */ total) =>
    h(
      "div",
      { class: "pager" },
      h("span", {}, total > PAGE ? `${offset + 1} to ${Math.min(total, offset + PAGE)} of ` : "", count(total, "run")),
      total > PAGE && [
        h("button", { id: "newer", disabled: offset === 0, click: () => turnTo(offset - PAGE) }, "Newer"),
        h("button", { id: "older", disabled: offset + PAGE >= total, click: () => turnTo(offset + PAGE) }, "Older"),
      ],
    );

  await refresh();
  const timer = setInterval(
    () => (signal.aborted ? clearInterval(timer) : document.hidden || turnTo(offset)),
    MILLISECONDS_BETWEEN_LOOKS,
  );
  return h(
    "div",
    {},
    heading("Runs", search, compare, h("a", { class: "button primary", href: "#/new" }, "New job")),
    trouble.element,
    list,
  );
}

const nothing = (/** @type {string} */ search) =>
  h(
    "div",
    { class: "card empty" },
    h("h2", {}, search ? "No run has that name" : "No runs yet"),
    !search && h("p", { class: "lead" }, h("a", { href: "#/new" }, "Start an example"), ", or send a job of your own:"),
    !search && h("pre", { class: "command" }, `steertune tune job.yaml --server ${location.origin}`),
  );
