// The control of one value, made from its declaration.

/** @import { Declaration } from "./playground-types.js" */
/** @import { Value } from "./types.js" */
import { h, select } from "./dom.js";
import { unit } from "./format.js";

/**
 * @typedef {object} Setting
 * @property {string} name such as context.range
 * @property {Declaration} declaration
 * @property {Value} value
 * @property {Value} original the value before the reader changed it
 * @property {(value: Value) => boolean} set false if the runtime refuses the value
 */

/** @type {(setting: Setting) => HTMLElement} */
export function slider(setting) {
  const { name, declaration, original } = setting;
  const id = `value-${name}`;
  const reset = h("button", { class: "reset", "aria-label": `Reset ${name}`, title: `Back to ${original}` }, "↺");
  const set = (/** @type {Value} */ value) => {
    if (setting.set(value)) setting.value = value;
    show();
  };
  const control = declaration.choices.length > 0 ? choice(setting, id, set) : range(setting, id, set);
  const show = () => {
    control.show(setting.value);
    reset.hidden = setting.value === original;
  };
  reset.addEventListener("click", () => (set(original), document.getElementById(id)?.focus()));
  show();
  return h(
    "div",
    { class: "setting" },
    h("div", { class: "head" }, h("label", { for: id }, name), reset, control.beside),
    control.below,
    h("small", {}, declaration.meaning),
  );
}

/** @typedef {{beside: HTMLElement, below?: HTMLElement, show: (value: Value) => void}} Control */

/** @type {(setting: Setting, id: string, set: (value: Value) => void) => Control} */
function choice({ declaration: { kind, choices } }, id, set) {
  if (kind === "flag") {
    const box = h("input", { id, type: "checkbox", change: () => set(box.checked) });
    return { beside: box, show: (value) => (box.checked = value === true) };
  }
  const list = select(choices, () => set(list.value));
  list.id = id;
  return { beside: list, show: (value) => (list.value = String(value)) };
}

/** @type {(setting: Setting, id: string, set: (value: Value) => void) => Control} */
function range({ name, declaration, original, value: first }, id, set) {
  const ends = [declaration.min, declaration.max, Number(original), Number(first)];
  const [min, max] = [Math.min(...ends), Math.max(...ends)];
  const isWhole = declaration.kind === "integer";
  const [warp, unwarp] = declaration.kind === "log" && min > 0 ? [Math.log, Math.exp] : [Number, Number];
  const percent = (/** @type {Value} */ value) => (100 * (warp(Number(value)) - warp(min))) / (warp(max) - warp(min));
  const slid = () => {
    const exact = unwarp(warp(min) + (track.valueAsNumber / 100) * (warp(max) - warp(min)));
    // Three digits could be too few to move by one key press in a narrow range.
    const rounded = Number(exact.toPrecision(max - min < 0.5 * Math.abs(max) ? 4 : 3));
    set(isWhole ? track.valueAsNumber : Math.max(min, Math.min(max, rounded)));
  };
  const limits = isWhole ? { min, max, step: 1 } : { min: 0, max: 100, step: "any" };
  const track = h("input", { id, type: "range", ...limits, input: slid });
  const typed = h("input", {
    type: "number",
    step: isWhole ? 1 : "any",
    "aria-label": `${name}, exactly`,
    change: () => set(typed.valueAsNumber),
  });
  return {
    beside: h("span", { class: "exact" }, typed, h("span", {}, unit(declaration.unit).replace("degrees", "°"))),
    below: h("div", { class: "rail", style: `--original: ${percent(original) / 100 || 0}` }, track),
    show: (value) => {
      typed.valueAsNumber = Number(value);
      track.valueAsNumber = isWhole ? Number(value) : percent(value) || 0;
      track.setAttribute("aria-valuetext", `${value} ${unit(declaration.unit)}`.trim());
    },
  };
}
