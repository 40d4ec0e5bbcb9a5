// Phaser reads Tiled's JSON, and not its XML. This takes from dungeon.tmx what the game needs.

/**
 * A tile layer's rows, with -1 where there is no tile.
 *
 * @param {XMLDocument} map
 * @param {string} name
 */
export function tiles(map, name) {
  const rows =
    map
      .querySelector(`layer[name="${name}"] data`)
      ?.textContent?.trim()
      .split(/,?\s*\n/) ?? [];
  return rows.map((row) => row.split(",").map((tile) => Number(tile) - 1));
}

/**
 * The objects whose names start with a word.
 *
 * @param {XMLDocument} map
 * @param {string} word
 */
export function objects(map, word) {
  return Array.from(map.querySelectorAll(`object[name^="${word}"]`), (object) => {
    const number = (/** @type {string} */ key) => Number(object.getAttribute(key));
    return {
      x: number("x"),
      y: number("y"),
      width: number("width"),
      height: number("height"),
      turn: number("rotation"),
    };
  });
}
