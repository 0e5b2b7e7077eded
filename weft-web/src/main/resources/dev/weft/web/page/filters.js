/** The search and the filters above the segments, and the progress beside them. */

import { el, fill, select, setChoices } from "./dom.js";
import { meter } from "./meter.js";
import { MARKS, number, STATES, title } from "./words.js";

/** @import {Summary} from "./types.js" */

const SEARCH_PAUSE_MS = 200;
const PROBLEMS = [
  ["", "With or without problems"],
  ["any", "With problems"],
  ["error", "With errors"],
];

export class Filters {
  #search = el("input", { type: "search", placeholder: "Search text, keys and notes", "aria-label": "Search" });
  #state;
  #problem;
  progress = el("div", { class: "progress" }, "Checking…");

  /**
   * @param {URLSearchParams} query
   * @param {() => unknown} onChange
   */
  constructor(query, onChange) {
    const state = query.get("state") ?? query.get("mark") ?? "";
    const known = Object.hasOwn({ ...STATES, ...MARKS }, state) ? state : "";
    this.#search.value = query.get("search") ?? "";
    this.#state = select([["", "All states"], [known]], { "aria-label": "Filter by state" }, known);
    const problem = query.get("problem") ?? "";
    this.#problem = select([PROBLEMS[0], [problem]], { "aria-label": "Filter by problem" }, problem);
    for (const list of [this.#state, this.#problem]) {
      list.selectedIndex = list.value ? 1 : 0;
      list.addEventListener("change", onChange);
    }
    let pause = 0;
    this.#search.addEventListener("input", () => {
      clearTimeout(pause);
      pause = setTimeout(() => this.#search.isConnected && onChange(), SEARCH_PAUSE_MS);
    });
    this.controls = [this.#search, this.#state, this.#problem];
  }

  get search() {
    return this.#search.value;
  }

  /** The parameters of the API that are set. */
  get query() {
    return [
      ["search", this.search],
      [Object.hasOwn(MARKS, this.#state.value) ? "mark" : "state", this.#state.value],
      ["problem", this.#problem.value],
    ].filter(([, value]) => value);
  }

  clear() {
    for (const control of this.controls) {
      control.value = "";
    }
  }

  /** @param {Summary} summary */
  show({ version, states, marks, problems }) {
    const counted = (/** @type {Record<string, number>} */ counts, /** @type {Record<string, string>} */ names) =>
      Object.entries(counts).map(([key, amount]) => [key, `${names[key] ?? title(key)} (${number(amount)})`]);
    setChoices(this.#state, [["", "All states"], ...counted(states, STATES), ...counted(marks, MARKS)]);
    const chosen = this.#problem.value;
    // The chosen rule stays in the list when its last problem is mended.
    const rules = PROBLEMS.some(([kind]) => kind === chosen) ? problems : { [chosen]: 0, ...problems };
    setChoices(this.#problem, [...PROBLEMS, ...counted(rules, {})]);
    const segments = Object.values(states).reduce((sum, amount) => sum + amount, 0);
    fill(
      this.progress,
      el("span", { title: `XLIFF ${version}` }, `${number(segments - marks.open)} of ${number(segments)} translated`),
      meter({ segments, states, marks }),
    );
  }
}
