// The service's API, as openapi.yaml describes it.

/** @import { Means } from "./types.js" */

/**
 * @typedef {object} Run
 * @property {string} id
 * @property {string} name
 * @property {string} [folder]
 * @property {string} created
 * @property {string} engine
 * @property {"queued" | "running" | "finished" | "failed" | "interrupted" | "cancelled"} status
 * @property {string} [reason]
 * @property {number} episodes
 * @property {number} spent
 * @property {{combiner: string, measuredOn: string, metrics: Means}} [best]
 */

/** The service wants its token first. */
export class SignedOut extends Error {}

/** @type {(run: string, rest?: string) => string} */
export const runUrl = (run, rest = "") => `api/runs/${encodeURIComponent(run)}${rest && `/${rest}`}`;

/** @type {(run: Run) => boolean} */
export const isActive = ({ status }) => status === "queued" || status === "running";

/**
 * Resolves to the answer's JSON, or rejects with a message for the user.
 * @param {string} url
 * @param {RequestInit} [options]
 */
export async function call(url, options) {
  const response = await fetch(url, options).catch(() => {
    throw new Error("The service does not answer; check that steertune serve is still running.");
  });
  const json = await response.json().catch(() => ({}));
  if (response.ok) return json;
  throw new (response.status === 401 ? SignedOut : Error)(json.error ?? `The service answered ${response.status}.`);
}
