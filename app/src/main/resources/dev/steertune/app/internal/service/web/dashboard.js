// Shows the view that the address names.

import { call, SignedOut } from "./api.js";
import { comparison } from "./comparison.js";
import { field, h, put } from "./dom.js";
import { heading, Trouble } from "./parts.js";
import { runView } from "./run.js";
import { runsView } from "./runs.js";
import { submitView } from "./submit.js";

const main = /** @type {HTMLElement} */ (document.querySelector("main"));
let visit = new AbortController();

/** @param {AbortSignal} signal */
function view(signal) {
  const [, page, argument] = location.hash.split("/");
  document
    .querySelectorAll("nav a:not(.brand)")
    .forEach((link, i) => (link.ariaCurrent = i === Number(page === "new") ? "page" : null));
  if (page === "new") return call("api/session", { method: "POST" }).then(submitView);
  if (page === "runs" && argument) return runView(argument, signal, show);
  if (page === "compare" && argument) return compareView(argument);
  return runsView(signal);
}

/** @param {string} runs ids, with commas between them */
async function compareView(runs) {
  const data = await call(`api/comparison.json?${new URLSearchParams({ runs })}`);
  return comparison(data, heading("Compare runs"), (run) => `#/runs/${run}`);
}

async function show() {
  visit.abort();
  const { signal } = (visit = new AbortController());
  const slow = setTimeout(
    () => signal.aborted || put(main, h("p", { class: "lead", role: "status" }, "Loading…")),
    400,
  );
  const content = await view(signal).catch((error) => (error instanceof SignedOut ? signIn() : failure(error)));
  clearTimeout(slow);
  if (signal.aborted) return;
  put(main, content);
  scrollTo(0, 0);
  main.focus({ preventScroll: true });
}

/** @param {unknown} error */
function failure(error) {
  const trouble = new Trouble();
  trouble.show(error);
  return h("div", {}, heading("This cannot be shown", h("button", { click: show }, "Try again")), trouble.element);
}

function signIn() {
  const token = h("input", {
    type: "password",
    required: true,
    pattern: "\\s*[!-~]+\\s*",
    autocomplete: "current-password",
  });
  const trouble = new Trouble();
  const form = h(
    "form",
    { class: "card" },
    // Password managers file a secret under a user's name.
    h("input", { hidden: true, autocomplete: "username", value: "steertune" }),
    h("div", { class: "controls" }, field("Token", token), h("button", { class: "primary" }, "Sign in")),
    trouble.element,
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    call("api/session", { method: "POST", headers: { Authorization: `Bearer ${token.value.trim()}` } }).then(
      show,
      (error) => trouble.show(error),
    );
  });
  return h(
    "div",
    { class: "sign-in" },
    heading("Sign in"),
    h("p", { class: "lead" }, "Ask whoever started this service for its token."),
    form,
  );
}

addEventListener("hashchange", show);
show();
