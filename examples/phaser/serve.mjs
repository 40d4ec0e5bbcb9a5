// Serves the game to this machine alone, with the js export in the folder steering. Usage: node serve.mjs [PORT]
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";

const port = process.argv[2] ?? "8000";
const here = import.meta.dirname;
const files = new Map([
  ["/", join(here, "index.html")],
  ["/game.mjs", join(here, "game.mjs")],
  ["/dungeon.mjs", join(here, "dungeon.mjs")],
  ["/phaser.mjs", join(here, "node_modules/phaser/dist/phaser.esm.min.js")],
  ["/dungeon.tmx", join(here, "../../configs/levels/dungeon.tmx")],
  ["/dungeon.png", join(here, "../../configs/levels/dungeon.png")],
  ["/steertune.mjs", join(here, "steering/steertune.mjs")],
]);
const types = new Map([
  [".html", "text/html"],
  [".png", "image/png"],
  [".tmx", "text/xml"],
]);

for (const file of files.values()) {
  if (!existsSync(file)) {
    console.error(`${file} is missing; run 'npm ci' in ${here}, and export as js into its folder steering`);
    process.exit(2);
  }
}

const server = createServer((request, response) => {
  const file = files.get(request.url ?? "");
  if (!file) return response.writeHead(404).end();
  response.writeHead(200, { "Content-Type": types.get(extname(file)) ?? "text/javascript" }).end(readFileSync(file));
});
server.listen(Number(port), "127.0.0.1", () => {
  console.log(`http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}/`);
});
