// Starts report.html, or the page that compares runs.

import { comparison } from "./comparison.js";
import { h } from "./dom.js";
import { report } from "./report.js";

const data = JSON.parse(document.getElementById("data")?.textContent ?? "");
document.querySelector("main")?.append("runs" in data ? comparison(data, h("h1", {}, "Compare runs")) : report(data));
