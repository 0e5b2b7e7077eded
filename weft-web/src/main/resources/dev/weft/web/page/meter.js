/** Progress as a bar. */

import { el } from "./dom.js";

/** @import {Progress} from "./types.js" */

/** @param {Progress} progress */
export function meter({ segments, states, marks }) {
  const shares = {
    final: states.final,
    reviewed: states.reviewed,
    translated: segments - marks.open - states.final - states.reviewed - marks.machine,
    machine: marks.machine,
    stale: Math.min(marks.open, marks.stale + marks.fuzzy),
  };
  const parts = Object.entries(shares).map(([state, amount]) => {
    const part = el("span", { "data-state": state });
    part.style.width = `${(100 * Math.max(0, amount)) / (segments || 1)}%`;
    return part;
  });
  return el("div", { class: "meter" }, ...parts);
}

/**
 * @param {Progress[]} all
 * @returns {Progress}
 */
export function sum(all) {
  const total = (/** @type {(each: Progress) => number} */ count) => all.reduce((so, each) => so + count(each), 0);
  const totals = (/** @type {"states" | "marks"} */ field, /** @type {string} */ keys) =>
    Object.fromEntries(keys.split(" ").map((key) => [key, total((each) => each[field][key])]));
  return {
    segments: total((each) => each.segments),
    states: totals("states", "reviewed final"),
    marks: totals("marks", "open stale fuzzy machine"),
  };
}
