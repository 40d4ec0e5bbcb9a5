// Reads a map as a simple game does, with a box for each solid tile. None of this comes from steertune's importer.
import { readFileSync } from "node:fs";

/**
 * @typedef {object} TileMap
 * @property {number} tileSize
 * @property {number[][][]} polygons
 * @property {{x: number, y: number, radius: number}[]} circles
 */

/** @returns {TileMap} */
export function readMap(/** @type {string} */ file) {
  const text = readFileSync(file, "utf8");
  return file.endsWith(".tmx") ? readDungeon(text) : readMovingAi(text);
}

/** The layers Walls and Props and the rectangles of configs/levels/dungeon.tmx. It is no general reader of Tiled maps. */
function readDungeon(/** @type {string} */ text) {
  const tileSize = attribute(text, "tilewidth");
  const cells = (/** @type {string} */ layer) =>
    cellsWhere(text.split(`name="${layer}"`)[1].split('"csv">')[1].split("</data>")[0].trim().split("\n"), (row) =>
      row.split(",").map((tile) => Number(tile) > 0),
    );
  const polygons = cells("Walls").map(([x, y]) => box(x * tileSize, y * tileSize, tileSize, tileSize));
  for (const [object] of text.matchAll(/<object [^>]*rotation[^>]*>/g)) {
    const [x, y, width, height, turn] = ["x", "y", "width", "height", "rotation"].map((key) => attribute(object, key));
    polygons.push(box(x, y, width, height, (turn * Math.PI) / 180));
  }
  const radius = attribute(text.split("<objectgroup")[1], "width") / 2;
  const circles = cells("Props").map(([x, y]) => ({ x: (x + 0.5) * tileSize, y: (y + 0.5) * tileSize, radius }));
  return { tileSize, polygons, circles };
}

/** The format has no walls at the map's edge, so this adds a ring of tiles. */
function readMovingAi(/** @type {string} */ text) {
  const rows = text.trim().split(/\r?\n/).slice(4);
  const edge = "@".repeat(rows[0].length);
  const solid = cellsWhere([edge, ...rows, edge], (row) => [...`@${row}@`].map((cell) => !".GS".includes(cell)));
  return { tileSize: 1, polygons: solid.map(([x, y]) => box(x - 1, y - 1, 1, 1)), circles: [] };
}

/**
 * @param {string[]} rows
 * @param {(row: string) => boolean[]} solidIn
 */
function cellsWhere(rows, solidIn) {
  return rows.flatMap((row, y) => solidIn(row).flatMap((solid, x) => (solid ? [[x, y]] : [])));
}

/** @type {(x: number, y: number, width: number, height: number, angle?: number) => number[][]} */
function box(x, y, width, height, angle = 0) {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const corner = (/** @type {number} */ u, /** @type {number} */ v) => [x + u * cos - v * sin, y + u * sin + v * cos];
  return [corner(0, 0), corner(width, 0), corner(width, height), corner(0, height)];
}

/** @type {(xml: string, name: string) => number} */
function attribute(xml, name) {
  return Number(xml.split(` ${name}="`)[1].split('"')[0]);
}
