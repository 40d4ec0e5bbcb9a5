// steertune's steering runtime, as an ES module with no dependencies. It is translated from Java: export again rather
// than edit it. Two things in it differ from the JavaScript that you would write.
// - f rounds to single precision after each operation, which gives exactly the simulator's results.
// - A JavaScript engine allocates memory for a floating-point argument or result, so a frame passes those in the fields
//   of two shared objects. Read `v.add((args.dx = 1, args.dy = 2, args))` as `v.add(1, 2)`, and `v.length().value` as
//   `v.length()`. Your own calls pass ordinary arguments.

const f = Math.fround;

/** Adding this and subtracting it again rounds to the nearest whole number, and a half to the even one. */
const ROUNDING = 1.5 * 2 ** 52;

class Result {
  value = NaN;
}

const returned = new Result();

/**
 * @param {Int32Array | Float32Array | Float64Array} array
 * @param {number} length
 */
function resized(array, length) {
  const copy = new /** @type {Float64ArrayConstructor} */ (array.constructor)(length);
  copy.set(array.subarray(0, length));
  return copy;
}

/**
 * @template T
 * @param {T[]} array
 * @param {number} length
 * @param {T} filler
 */
function resizedWith(array, length, filler) {
  return Array.from({ length }, (_, i) => (i < array.length ? array[i] : filler));
}

/**
 * Unlike splice, this makes no array of what it removed.
 * @param {unknown[]} list
 * @param {number} index
 */
function removeAt(list, index) {
  for (let i = index + 1; i < list.length; i++) list[i - 1] = list[i];
  list.pop();
}

/**
 * @param {unknown[]} list
 * @param {unknown} item
 */
function remove(list, item) {
  const index = list.indexOf(item);
  if (index >= 0) removeAt(list, index);
}

/**
 * @param {string[]} values
 * @param {string} name
 * @param {string} value
 */
function requireOneOf(values, name, value) {
  if (!values.includes(value)) throw new Error(`there is no ${name} '${value}'; use one of: ${values.join(", ")}`);
}
