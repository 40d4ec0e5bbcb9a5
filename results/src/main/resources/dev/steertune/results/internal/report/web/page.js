// Starts report.html.

import { report } from "./report.js";

document.querySelector("main")?.append(report(JSON.parse(document.getElementById("data")?.textContent ?? "")));
