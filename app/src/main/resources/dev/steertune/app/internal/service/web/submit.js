// Starts a job from an example, which can be edited, or from the reader's own files.

import { call } from "./api.js";
import { field, h, put, select } from "./dom.js";
import { heading, Trouble } from "./parts.js";
import { Playground } from "./playground.js";
import { count } from "./format.js";

const SOURCES = [
  ["obstacles", "Obstacle fields", "Cross without a touch."],
  ["corridors", "Corridors", "A character that must turn."],
  ["pickups", "Pick-ups", "Trade loot against time."],
  ["", "Your own", "A job with its levels, or one scenario."],
];
/** What a job can read. A game's folder also holds images and sounds, which stay behind. */
const READABLE = /\.(ya?ml|json|tm[xj]|ts[xj]|t[xj]|xml|map|scen|ldtkl?)$/i;

export async function submitView() {
  const trouble = new Trouble();
  const text = h("textarea", { rows: 13, spellcheck: "false", wrap: "off" });
  const example = field("The example's job, which you may edit", text);
  const upload = new UploadFields();
  const kind = select(
    [
      ["tune", "Tune"],
      ["train", "Train a policy"],
    ],
    () => {},
  );
  const [seed, episodes] = [{}, { min: 1 }].map((limits) =>
    h("input", { type: "number", placeholder: "as in the job", ...limits }),
  );
  const start = h("button", { class: "primary" }, "Start");
  const playground = h("div");
  const preview = h(
    "button",
    { type: "button", click: () => openPlayground().catch((error) => trouble.show(error)) },
    "Open in the playground",
  );

  async function choose(/** @type {string} */ source) {
    example.hidden = source === "";
    upload.element.hidden = source !== "";
    trouble.show();
    if (source) text.value = await (await fetch(`assets/${source}.yaml`)).text();
  }

  const request = () => (example.hidden ? upload.request() : { body: text.value, job: "" });

  async function openPlayground() {
    const sent = request();
    const data = await call(`api/playground?${query({ job: sent.job })}`, { method: "POST", body: sent.body });
    if (data.unavailable) throw new Error(data.unavailable);
    const { element } = new Playground(data, (file) => submit({ ...sent, body: withStart(sent.body, file) }, "tune"));
    trouble.show();
    put(playground, element).scrollIntoView();
  }

  async function submit({ body, job } = request(), action = kind.value) {
    const options = query({ kind: action, seed: seed.value, episodes: episodes.value, job });
    const run = await call(`api/runs?${options}`, { method: "POST", body });
    if (run.warnings.length === 0) location.hash = `#/runs/${run.id}`;
    else showWarnings(run.warnings, run.id);
  }

  /** @type {(warnings: string[], run: string) => void} */
  function showWarnings(warnings, run) {
    const lines = warnings.map((warning) => h("p", { class: "notice", role: "alert" }, warning));
    const link = h("a", { href: `#/runs/${run}` }, "Go to the run");
    put(
      form,
      h("p", { class: "lead" }, "The job is queued, but its files may not mean what you want."),
      lines,
      link,
    ).scrollIntoView();
  }

  const sources = SOURCES.map(([value, title, about], i) =>
    h(
      "label",
      { class: "source" },
      h("input", {
        type: "radio",
        name: "source",
        checked: i === 0,
        change: () => choose(value).catch((error) => trouble.show(error)),
      }),
      h("span", {}, h("strong", {}, title), h("small", {}, about)),
    ),
  );
  const form = h(
    "form",
    { class: "card job" },
    h("div", { class: "sources", role: "radiogroup", "aria-label": "Where the job comes from" }, sources),
    example,
    upload.element,
    h(
      "div",
      { class: "controls" },
      field("What to do", kind),
      field("Episodes", episodes),
      field("Seed", seed),
      start,
      preview,
    ),
    trouble.element,
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    start.disabled = true;
    submit()
      .catch((error) => trouble.show(error))
      .finally(() => (start.disabled = false));
  });
  await choose(SOURCES[0][0]);
  return h("div", {}, heading("New job"), form, playground);
}

const query = (/** @type {Record<string, string>} */ options) =>
  new URLSearchParams(Object.entries(options).filter(([, value]) => value !== ""));

/** The same upload as a form, with a parameter file in place of the job's own start. */
function withStart(/** @type {string | File | FormData} */ body, /** @type {object} */ file) {
  const form = new FormData();
  if (typeof body === "string") form.append("job", new Blob([body]), "job.yaml");
  else if (body instanceof File) form.append("zip", body);
  else body.forEach((value, name) => form.append(name, value));
  form.append("start", new Blob([JSON.stringify(file)]), "playground-start.json");
  return form;
}

class UploadFields {
  /** @type {Map<string, File>} by path */
  files = new Map();
  jobs = select([], () => {});
  jobField = field("The job among them", this.jobs);
  note = h(
    "p",
    { class: "lead", role: "status" },
    "Choose the folder that holds the job and all that it names, a zip file of it, or one scenario file.",
  );
  pickers = [{ webkitdirectory: true }, { multiple: true }].map((kind) => {
    const input = h("input", { type: "file", ...kind, change: () => this.take([...(input.files ?? [])]) });
    return input;
  });
  element = h(
    "div",
    { class: "upload" },
    this.note,
    h(
      "div",
      { class: "controls" },
      ["Choose a folder", "Choose files or a zip"].map((text, i) =>
        h("label", { class: "button" }, text, this.pickers[i]),
      ),
      this.jobField,
    ),
  );

  constructor() {
    this.jobField.hidden = true;
  }

  /** @param {File[]} chosen */
  async take(chosen) {
    const wanted = chosen.length === 1 ? chosen : chosen.filter((file) => READABLE.test(file.name));
    this.files = new Map(wanted.map((file) => [file.webkitRelativePath || file.name, file]));
    put(
      this.note,
      wanted.length === 1 ? `${wanted[0].name} will be sent.` : `${count(wanted.length, "file")} will be sent.`,
    );
    const documents = [...this.files].filter(
      ([path]) => /\.(ya?ml|json)$/i.test(path) && !/(^|\/)run\.json$/.test(path),
    );
    const heads = await Promise.all(documents.map(([, file]) => file.slice(0, 20_000).text()));
    const jobs = documents.filter((_, i) =>
      /\bscenarios"?\s*:\s*(#[^\n]*\n\s*)*\{?\s*"?(train|validation|test)\b/.test(heads[i]),
    );
    put(
      this.jobs,
      jobs.map(([path]) => h("option", { value: path }, path)),
    );
    this.jobField.hidden = jobs.length === 0;
  }

  request() {
    const [first] = this.files.values();
    if (!first) throw new Error("Choose a folder or some files first.");
    if (/\.zip$/i.test(first.name)) return { body: first, job: "" };
    const body = new FormData();
    this.files.forEach((file, path) => body.append("file", file, path));
    return { body, job: this.jobs.value };
  }
}
