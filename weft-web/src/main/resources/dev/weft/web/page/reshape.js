/** Changes to the current segment's unit: notes, splitting and joining. */

import { lengthOf, render } from "./content.js";
import { el } from "./dom.js";
import { askFor, choose } from "./feedback.js";
import { number } from "./words.js";

/** @import {SegmentTable} from "./table.js" */
/** @import {Side} from "./types.js" */

/** @param {SegmentTable} table */
export async function addNote(table) {
  const row = table.current;
  const input = el("input", { required: true, spellcheck: "true" });
  const text = row && (await askFor(`Add a note to segment ${number(row.segment.number)}`, "Note", input));
  if (row && text) {
    await table.rework("Adding the note", () =>
      table.call("POST", `segments/${row.segment.number}/notes`, {}, { text }),
    );
  }
}

/** @param {SegmentTable} table */
export async function split(table) {
  const row = table.current;
  const at = row && (await choose("Choose where to split", places(row.segment.source)));
  if (row && at) {
    await table.rework("Splitting", () =>
      table.call("POST", `segments/${row.segment.number}/split`, { at, revision: row.segment.revision }),
    );
  }
}

/** @param {SegmentTable} table */
export async function join(table) {
  const row = table.current;
  if (row) {
    await table.rework("Joining", () =>
      table.call("POST", `segments/${row.segment.number}/join`, { revision: row.segment.revision }),
    );
  }
}

/**
 * The source, with a button before each word but the first. What opens before a word, a code or a quote, goes with it.
 *
 * @param {Side} source
 */
function places({ content, direction }) {
  const words = new Intl.Segmenter(undefined, { granularity: "word" });
  const pieces = content.flatMap((item) =>
    typeof item === "string"
      ? [...words.segment(item)].map(({ segment, isWordLike }) => ({
          item: /** @type {typeof content[0]} */ (segment),
          isWordLike,
        }))
      : [{ item, isWordLike: false }],
  );
  const isSpace = (/** @type {typeof pieces[0]} */ { item }) => typeof item === "string" && item.trim() === "";
  const isUnspaced = !pieces.some(isSpace);
  let offset = 0;
  const nodes = pieces.flatMap((piece, index) => {
    const starts = index > 0 && !isSpace(piece) && (isUnspaced ? piece.isWordLike : isSpace(pieces[index - 1]));
    const label = `Split before ${typeof piece.item === "string" ? piece.item : "the code"}`;
    const cut = el("button", { class: "cut", value: offset, "aria-label": label, title: "Split here" });
    offset += lengthOf([piece.item]);
    return [...(starts ? [cut] : []), ...render([piece.item], content)];
  });
  return el("p", { class: "text cuts", dir: direction }, ...nodes);
}
