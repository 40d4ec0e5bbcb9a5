// One run: its progress while it lasts, and then its report.

/** @import { Run } from "./api.js" */
/** @import { Means, ReportData, Step } from "./types.js" */
import { call, isActive, runUrl } from "./api.js";
import { Curves } from "./curves.js";
import { bar, h, put, section, table } from "./dom.js";
import { heading, statusBadge, Trouble } from "./parts.js";
import { report } from "./report.js";
import { count, label, mean, moment } from "./format.js";

/** @type {(id: string, signal: AbortSignal, reload: () => void) => Promise<HTMLElement>} */
export async function runView(id, signal, reload) {
  /** @type {Run} */
  const run = await call(runUrl(id));
  return run.status === "finished" ? finished(run) : new Live(run, signal, reload).element;
}

/** @param {Run} run */
async function finished({ id, name }) {
  const data = await call(runUrl(id, "report.json"));
  document.title = `${name} · steertune`;
  const files = ["params.json", "report.html", "summary.json"].map((file) =>
    h("a", { class: "button", href: runUrl(id, file), download: file }, `↓ ${file}`),
  );
  return h("div", {}, h("div", { class: "controls downloads" }, files), reportOf(id, data));
}

/** @type {(id: string, data: ReportData) => HTMLElement} */
const reportOf = (id, data) =>
  report(
    data,
    (target, pick) => runUrl(id, `export?${new URLSearchParams({ target, pick })}`),
    async (start) => {
      const run = await call(runUrl(id, "tune"), { method: "POST", body: JSON.stringify(start) });
      location.hash = `#/runs/${run.id}`;
    },
  );

/** Until the summary declares them, metrics are known by their names alone. The usual ones come first. */
function metricsOf(/** @type {Means[]} */ all) {
  const names = new Set(all.flatMap((means) => Object.keys(means)));
  const ordered = new Set([...["score", "success", "collisions", "time"].filter((name) => names.has(name)), ...names]);
  return [...ordered].map((name) => ({ name, unit: name === "time" ? "s" : "" }));
}

class Live {
  /** @type {Step[]} */
  history = [];
  /** @type {{episodes: number, metrics: Means}[]} */
  learnt = [];
  /** @type {Map<string, Means>} each combiner's best, in the order in which they appeared */
  leaders = new Map();
  trouble = new Trouble();
  state = h("div", { class: "card state" });
  action = h("button", { click: () => this.act() });
  bestSoFar = h("button", { click: () => this.showBestSoFar() }, "Replay the best so far");
  curves = new Curves();
  learning = new Curves(false);
  board = h("div", { class: "card" });
  sections = [
    section("Learning", "The policy on the validation scenarios.", this.learning.element),
    section("Convergence", "The best so far, on the training scenarios.", this.curves.element),
    section("Combiners", "Each combiner's best so far, on the training scenarios.", this.board),
  ];

  /** @param {Run} run @param {AbortSignal} signal @param {() => void} reload */
  constructor(run, signal, reload) {
    this.run = run;
    this.reload = reload;
    const facts = h("p", { class: "facts" }, h("span", {}, moment(run.created)), h("span", {}, run.id));
    this.element = h(
      "div",
      {},
      heading(run.name, this.bestSoFar, this.action),
      facts,
      this.state,
      this.trouble.element,
      this.sections,
    );
    this.draw();
    if (!signal.aborted) this.follow(signal);
  }

  /** @param {AbortSignal} signal */
  follow(signal) {
    const events = new EventSource(runUrl(this.run.id, "events"));
    const on = (/** @type {string} */ type, /** @type {(data: any) => void} */ handle) =>
      events.addEventListener(type, (event) => handle(JSON.parse(event.data)));
    signal.addEventListener("abort", () => events.close());
    events.addEventListener("open", () => this.trouble.show());
    events.addEventListener("error", () =>
      this.trouble.show(
        events.readyState === events.CLOSED
          ? "The service refused to stream this run; reload the page."
          : "The service does not answer. Trying again…",
      ),
    );
    on("generation", ({ data }) => this.history.push(data));
    on("learnt", ({ data: { point } }) => this.learnt.push({ episodes: point.episodes, metrics: point.validation }));
    on("candidate", ({ data: { solution } }) => {
      const means = Object.entries(solution.train.metrics).map(([name, estimate]) => [name, estimate.mean]);
      this.leaders.set(solution.combiner, Object.fromEntries(means));
    });
    // A status follows each batch of events, so it is the moment to draw.
    on("status", (run) => {
      this.run = run;
      if (!isActive(run)) events.close();
      if (run.status === "finished") this.reload();
      else this.draw();
    });
  }

  draw() {
    const { run, history, learnt, leaders } = this;
    put(this.action, isActive(run) ? "Cancel" : "Resume").className = isActive(run) ? "" : "primary";
    this.bestSoFar.hidden = isActive(run) || run.best === undefined;
    const words =
      run.status === "queued" ? "It starts when the jobs ahead of it are done." : count(run.episodes, "episode");
    put(
      this.state,
      h(
        "div",
        { class: "line" },
        statusBadge(run),
        h("span", {}, words),
        run.best && h("span", {}, "Leading: ", h("strong", {}, run.best.combiner)),
      ),
      h(
        "div",
        { role: "progressbar", "aria-label": "Budget spent", "aria-valuenow": Math.round(100 * run.spent) },
        bar(run.spent),
      ),
      run.reason !== undefined && h("p", { class: "notice bad" }, run.reason),
    );
    [learnt.length, history.length, leaders.size].forEach((size, i) => (this.sections[i].hidden = size === 0));
    const metrics = metricsOf([...history, ...learnt].map((point) => point.metrics));
    this.curves.show([{ name: "Best so far", points: history }], metrics);
    this.learning.show([{ name: "Policy", points: learnt }], metrics);
    const columns = metrics.slice(0, 4);
    const rank = (/** @type {[string, Means]} */ [combiner, means]) =>
      combiner === run.best?.combiner ? Infinity : (means.score ?? 0);
    const rows = [...leaders]
      .toSorted((a, b) => rank(b) - rank(a))
      .map(([combiner, means]) => [combiner, ...columns.map((metric) => mean(metric, means[metric.name]))]);
    put(this.board, table("Leaderboard", ["Combiner", ...columns.map(label)], rows));
  }

  showBestSoFar() {
    const { id } = this.run;
    call(runUrl(id, "report.json")).then(
      (data) =>
        put(
          this.element,
          h("div", { class: "controls downloads" }, this.action),
          this.trouble.element,
          reportOf(id, data),
        ),
      (error) => this.trouble.show(error),
    );
  }

  act() {
    const resumes = !isActive(this.run);
    call(runUrl(this.run.id, resumes ? "resume" : "cancel"), { method: "POST" }).then(
      () => resumes && this.reload(),
      (error) => this.trouble.show(error),
    );
  }
}
