/** The pane that searches the memories and the work so far for a word. */

import { fold, render } from "./content.js";
import { el, fill, form } from "./dom.js";
import { work } from "./feedback.js";

/** @import {SegmentTable} from "./table.js" */
/** @import {Match, Pane} from "./types.js" */

const MOST_SHOWN = 50;

/**
 * @param {SegmentTable} table
 * @returns {Pane}
 */
export function concordancePane(table) {
  const input = el("input", {
    name: "concordance",
    required: true,
    placeholder: "A word or phrase",
    "aria-label": "Look up",
  });
  const results = el(
    "div",
    { class: "found" },
    el("p", { class: "hint" }, "See how it was translated before. Select words and press Ctrl+K."),
  );

  async function search() {
    const wanted = input.value.trim();
    await table.enqueue(async () => undefined);
    /** @type {{matches: Match[]} | undefined} */
    const answer = await work("Searching", () =>
      table.call("GET", "concordance", { search: wanted, limit: MOST_SHOWN }),
    );
    const side = (/** @type {Match["source"]} */ content) => render(fold(content), content, wanted);
    const cards = (answer?.matches ?? []).map(({ source, target, origin }) =>
      el(
        "div",
        { class: "match" },
        el("header", {}, el("small", {}, el("bdi", {}, origin ?? ""))),
        el("p", { class: "from", dir: "auto" }, ...side(source)),
        el("p", { dir: "auto" }, ...side(target)),
      ),
    );
    const remark =
      cards.length === 0
        ? "Nothing has these words."
        : cards.length === MOST_SHOWN && `These are the first ${MOST_SHOWN}.`;
    fill(results, ...cards, answer && remark && el("p", { class: "hint" }, remark));
  }

  const element = el("div", {}, form({ class: "tools" }, search, input, el("button", {}, "Search")), results);
  input.addEventListener("keydown", (event) => event.key === "Escape" && table.current?.editor.focus());
  return {
    element,
    key: "Ctrl+K",
    chosen() {
      const selected = getSelection()?.toString().trim();
      if (selected) {
        input.value = selected;
        search();
      } else {
        input.select();
        input.focus();
      }
    },
  };
}
