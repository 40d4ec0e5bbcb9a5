// Builds elements. Strings only ever become text nodes and attribute values, so a user's text cannot become markup.

/** @typedef {Node | string | false | undefined} Child */
/** @typedef {Record<string, string | number | boolean | undefined | EventListener>} Attributes */

/**
 * @template {HTMLElement | SVGElement} E
 * @param {E} element
 * @param {Attributes} attributes a function listens to the event of that name
 * @param {(Child | Child[])[]} children
 */
function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (name === "style") element.style.cssText = String(value);
    else if (value !== undefined && value !== false) element.setAttribute(name, value === true ? "" : String(value));
  }
  return put(element, ...children);
}

/**
 * Replaces an element's content.
 * @template {Element} E
 * @param {E} element
 * @param {(Child | Child[])[]} children
 */
export function put(element, ...children) {
  element.replaceChildren(...children.flat().filter((child) => child !== false && child !== undefined));
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Attributes} attributes
 * @param {(Child | Child[])[]} children
 */
export const h = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

/**
 * @template {keyof SVGElementTagNameMap} K
 * @param {K} tag
 * @param {Attributes} attributes
 * @param {(Child | Child[])[]} children
 */
export const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/** @type {(title: string, lead: string, ...children: (Child | Child[])[]) => HTMLElement} */
export const section = (title, lead, ...children) =>
  h(
    "section",
    { "aria-label": title },
    h("h2", {}, title),
    lead !== "" && h("p", { class: "lead" }, lead),
    ...children,
  );

/**
 * @param {(string | [value: string, text: string])[]} options
 * @param {() => void} change
 */
export const select = (options, change) =>
  h(
    "select",
    { change },
    options.map((each) =>
      typeof each === "string" ? h("option", { value: each }, each) : h("option", { value: each[0] }, each[1]),
    ),
  );

/** @type {(label: string, control: HTMLElement) => HTMLElement} */
export function field(label, control) {
  control.setAttribute("aria-label", label);
  return h("label", { class: "field" }, h("span", {}, label), control);
}

/**
 * A table that scrolls sideways where it must. The first cell of each row is its heading.
 * @param {string} label
 * @param {Child[]} head
 * @param {(Child | Child[])[][]} rows
 * @param {number} words how many of the leading columns hold words; figures follow, aligned to the right
 */
export function table(label, head, rows, words = 1) {
  const kind = (/** @type {number} */ column) => (column < words ? undefined : "figure");
  const cells = (/** @type {(Child | Child[])[]} */ row) =>
    row.map((cell, i) => (i === 0 ? h("th", { scope: "row" }, cell) : h("td", { class: kind(i) }, cell)));
  return h(
    "div",
    { class: "table", role: "group", "aria-label": label, tabindex: 0 },
    h(
      "table",
      {},
      h(
        "thead",
        {},
        h(
          "tr",
          {},
          head.map((cell, i) => h("th", { scope: "col", class: kind(i) }, cell)),
        ),
      ),
      h(
        "tbody",
        {},
        rows.map((row) => h("tr", {}, cells(row))),
      ),
    ),
  );
}

/** @type {(share: number) => HTMLElement} */
export const bar = (share) => h("span", { class: "bar" }, h("span", { style: `width: ${100 * share}%` }));

/** @type {(text: string, kind?: string) => HTMLElement} */
export const badge = (text, kind = "") => h("span", { class: `badge ${kind}` }, text);

const dark = matchMedia("(prefers-color-scheme: dark)");
/** @type {Map<string, string>} */
const colours = new Map();

/** A colour of the theme, for a canvas. */
export function colour(/** @type {string} */ name) {
  const key = `${dark.matches} ${name}`;
  const value = colours.get(key) ?? getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
  colours.set(key, value);
  return value;
}

/** Calls back once an element has a size, and whenever that or the theme changes. */
export function whenLookChanges(/** @type {Element} */ element, /** @type {() => void} */ redraw) {
  const themed = () => (element.isConnected ? redraw() : dark.removeEventListener("change", themed));
  dark.addEventListener("change", themed);
  new ResizeObserver(() => requestAnimationFrame(() => element.clientWidth > 0 && redraw())).observe(element);
}
