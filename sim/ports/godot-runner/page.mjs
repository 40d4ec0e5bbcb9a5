// Runs in the browser: starts Godot, and connects its standard streams and its exit to run.mjs.

const KEEP_SIZE = 0;
const PROJECT_SIZE = 1;
const INPUT_BUFFER_BYTES = 1024;

/**
 * Blocks until run.mjs answers, so that lines keep their order and arrive while Godot is busy.
 * @param {string} route
 * @param {unknown} [body]
 */
function call(route, body = "") {
  const request = new XMLHttpRequest();
  request.open("POST", route, false);
  request.send(String(body));
  return request.responseText;
}

/** @param {unknown} reason */
function crash(reason) {
  call("stderr", reason);
  call("exit", 1);
}

/** Starts each frame as soon as the last has ended, as a desktop build does under --fixed-fps. */
function stopPacingFrames() {
  const channel = new MessageChannel();
  /** @type {FrameRequestCallback[]} */
  const waiting = [];
  channel.port1.onmessage = () => waiting.shift()?.(performance.now());
  window.requestAnimationFrame = (callback) => {
    channel.port2.postMessage(null);
    return waiting.push(callback);
  };
}

addEventListener("error", (event) => crash(event.error?.stack ?? event.message));
addEventListener("unhandledrejection", (event) => crash(event.reason));

// Emscripten reads standard input through prompt(), until its buffer is full or it gets null. So a null follows each
// line, or Godot would wait for the next line before it answered this one.
let readIsOpen = false;
window.prompt = () => {
  const line = readIsOpen ? null : JSON.parse(call("stdin"));
  readIsOpen = line !== null && new Blob([line, "\n"]).size % INPUT_BUFFER_BYTES !== 0;
  return line;
};

/** @type {{args: string[], screenshot: boolean}} */
const { args, screenshot } = JSON.parse(call("settings"));
const canvas = document.body.appendChild(document.createElement("canvas"));
canvas.id = "canvas";
if (screenshot) {
  // Godot is given this same context, whose last frame can still be read after it quits.
  canvas.getContext("webgl2", { preserveDrawingBuffer: true, alpha: false, antialias: false });
} else {
  // A headless Godot can crash when it sees the canvas change size, and it expects 0 by 0.
  canvas.width = canvas.height = 0;
}
if (args.includes("--fixed-fps")) stopPacingFrames();

const Engine = Reflect.get(window, "Engine");
await new Engine({
  executable: "index",
  canvas,
  canvasResizePolicy: screenshot ? PROJECT_SIZE : KEEP_SIZE,
  args,
  onPrint: (/** @type {string} */ line) => call("stdout", line),
  onPrintError: (/** @type {string} */ line) => call("stderr", line),
  onExit: (/** @type {number} */ code) => {
    if (screenshot) call("screenshot", canvas.toDataURL("image/png").split(",")[1]);
    call("exit", code);
  },
}).startGame();
