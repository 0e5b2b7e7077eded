/** The pane that finds and replaces in the file's targets. What it will do is shown first. */

import { difference } from "./content.js";
import { button, checkbox, el, field, fill, form } from "./dom.js";
import { clearNotices, report, work } from "./feedback.js";
import { count, number } from "./words.js";

/** @import {SegmentTable} from "./table.js" */
/** @import {Pane, Piece} from "./types.js" */

/**
 * @param {SegmentTable} table
 * @returns {Pane}
 */
export function replacePane(table) {
  const find = el("input", { name: "find", required: true, dir: "auto" });
  const results = el("div", { class: "found" });

  /** @param {string[][]} values */
  async function preview(values) {
    const query = { with: "", ...Object.fromEntries(values) };
    /** @type {{total: number, changes: {segment: number, difference: Piece[]}[]} | false | undefined} */
    const answer = (await table.settle()) && (await work("Searching", () => table.call("GET", "replacement", query)));
    if (answer) {
      const { total, changes } = answer;
      const cards = changes.map((change) =>
        el(
          "div",
          { class: "match" },
          el("header", {}, el("small", {}, `Segment ${number(change.segment)}`)),
          el("p", { dir: "auto" }, ...difference(change.difference)),
        ),
      );
      fill(
        results,
        total > 0
          ? button(`Replace in ${count(total, "segment")}`, () => replace(query), { class: "primary" })
          : el("p", { class: "hint" }, "No translation has this text."),
        ...cards,
        total > cards.length && el("p", { class: "hint" }, `And ${number(total - cards.length)} more.`),
      );
    }
  }

  /** @param {Record<string, string>} query */
  async function replace(query) {
    const answer = await table.rework("Replacing", () => table.call("POST", "replacement", query));
    if (answer) {
      tell(`Replaced in ${count(answer.changed, "segment")}.`, answer);
      fill(results, answer.changed > 0 && button("Undo the replacement", undo));
    }
  }

  async function undo() {
    const answer = await table.rework("Undoing", () => table.call("DELETE", "replacement"));
    if (answer) {
      tell(`Brought back ${count(answer.changed, "segment")}. Those that were edited since stay as they are.`, answer);
      fill(results);
    }
  }

  const settings = form(
    { class: "found" },
    preview,
    field("Find in the translations", find),
    field("Replace with", el("input", { name: "with", dir: "auto" })),
    el("div", { class: "tools" }, checkbox("Match case", "match-case"), checkbox("Whole words", "whole-words")),
    el("button", {}, "Show the changes"),
  );
  // What is replaced must be what was shown.
  settings.addEventListener("input", () => results.querySelector(".primary") && fill(results));
  return { element: el("div", {}, settings, results), key: "Ctrl+H", chosen: () => find.focus() };
}

/**
 * @param {string} text
 * @param {{problems: import("./types.js").Problem[]}} answer
 */
function tell(text, { problems }) {
  clearNotices();
  report(text, problems);
}
