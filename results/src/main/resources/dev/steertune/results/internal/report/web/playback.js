// A recorded episode, ready to be asked where everything is at any moment.

/** @import { Recording, Track } from "./types.js" */

/** The index of the last item that is not later than a time, or 0. */
export function indexAt(/** @type {number[]} */ times, /** @type {number} */ time) {
  const later = times.findIndex((each) => each > time + 1e-9);
  return later < 0 ? times.length - 1 : Math.max(0, later - 1);
}

/** @type {(changes: number[], frames: number) => number[]} */
function summed(changes, frames) {
  let value = 0;
  return Array.from({ length: frames }, (_, frame) => (value += changes[frame] ?? 0));
}

export class Playback {
  /** @param {Recording} recording */
  constructor(recording) {
    this.recording = recording;
    this.end = recording.times[recording.times.length - 1];
    /** @type {Track[]} with values in place of changes */
    this.tracks = recording.tracks.map((track) => ({
      ...track,
      x: summed(track.x, track.frames),
      y: summed(track.y, track.frames),
      heading: summed(track.heading, track.frames),
    }));
  }

  /** The frame before a time, plus the share of the way to the next. */
  frameAt(/** @type {number} */ time) {
    const { times } = this.recording;
    const frame = indexAt(times, time);
    return (
      frame + (frame + 1 < times.length ? Math.max(0, time - times[frame]) / (times[frame + 1] - times[frame]) : 0)
    );
  }
}

/** @type {(track: Track, frame: number) => {x: number, y: number, heading: number, gone: boolean}} */
export function poseAt(track, frame) {
  const from = Math.min(Math.floor(frame), track.frames - 1);
  const to = Math.min(from + 1, track.frames - 1);
  const between = (/** @type {number[]} */ values) => values[from] + (frame % 1) * (values[to] - values[from]);
  const turn = ((track.heading[to] - track.heading[from] + 540) % 360) - 180;
  return {
    x: between(track.x),
    y: between(track.y),
    heading: track.heading[from] + (frame % 1) * turn,
    gone: frame >= track.frames,
  };
}
