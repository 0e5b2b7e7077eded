/** The pane about the current segment: what changed in its source, its matches, the engine's suggestion, and its terms. */

import { difference, fold, render } from "./content.js";
import { button, el, fill } from "./dom.js";
import { reason, work } from "./feedback.js";
import { addNote, join, split } from "./reshape.js";
import { aboutSegment } from "./words.js";
import * as workspace from "./workspace.js";

/** @import {Row} from "./row.js" */
/** @import {SegmentTable} from "./table.js" */
/** @import {Content, Match, Pane, Piece, Problem} from "./types.js" */
/** @typedef {{matches: Match[], sourceChange?: Piece[]}} Help */

const MOST_MATCHES = 5;

/**
 * @param {SegmentTable} table
 * @returns {Pane}
 */
export function matchesPane(table) {
  const element = el("div");
  const found = el("div", { class: "found" });
  const suggestion = el("div");

  /** @type {Promise<Help | undefined>} */
  let help = Promise.resolve(undefined);

  /** @type {Content | undefined} */
  let suggested;

  function show() {
    const row = table.current;
    suggested = undefined;
    fill(found);
    fill(suggestion);
    if (!row) {
      fill(element, el("p", { class: "hint" }, "Go to a segment to see its matches and terms."));
      return;
    }
    fill(element, tools(table, row, suggest), suggestion, found, ...terms(row));
    help = ask(row);
  }

  /**
   * It waits for the saves before it, so that the segment just confirmed is among the matches.
   *
   * @param {Row} row
   */
  async function ask(row) {
    await table.enqueue(async () => undefined);
    try {
      /** @type {Help | undefined} */
      const answer =
        row === table.current ? await table.call("GET", `segments/${row.segment.number}/matches`) : undefined;
      if (answer && row === table.current) {
        fill(found, ...findings(row, answer));
      }
      return answer;
    } catch (failure) {
      fill(found, el("p", { class: "hint" }, reason(failure)));
      return undefined;
    }
  }

  /** @param {number} index */
  async function take(index) {
    const row = table.current;
    const match = (await help)?.matches[index];
    if (row && match && row === table.current) {
      use(row, match.target);
    }
  }

  /** The first call asks the engine, and the second takes its answer. */
  async function suggest() {
    const row = table.current;
    if (!row || !workspace.server.engine || row.segment.locked) {
      return;
    }
    if (suggested) {
      use(row, suggested);
      return;
    }
    element.dispatchEvent(new Event("attention"));
    /** @type {{target?: Content, problems: Problem[]} | undefined} */
    const answer = await work("Asking the engine", () =>
      table.call("POST", `segments/${row.segment.number}/suggestion`),
    );
    if (answer && row === table.current) {
      suggested = answer.target;
      fill(
        suggestion,
        answer.target &&
          card(row, "Machine", "Ctrl+M", { source: [], target: answer.target, origin: workspace.server.engine }),
        ...answer.problems.map(({ severity, message }) =>
          el("p", { class: `remark ${severity}` }, aboutSegment(message)),
        ),
      );
    }
  }

  table.addEventListener("enter", show);
  show();
  // The caret stays in its segment.
  element.addEventListener("mousedown", (event) => event.target instanceof HTMLButtonElement && event.preventDefault());
  const taking = Array.from({ length: MOST_MATCHES }, (_, index) => [`Ctrl+${index + 1}`, () => take(index)]);
  const reshaping = { F2: () => addNote(table), F3: () => split(table), F4: () => join(table) };
  const keys = { "Ctrl+M": suggest, ...(canReshape(table) ? reshaping : {}) };
  return { element, keys: { ...Object.fromEntries(taking), ...keys } };
}

/**
 * @param {Row} row
 * @param {Content} target
 */
function use(row, target) {
  if (!row.segment.locked) {
    row.editor.focus();
    row.editor.replace(fold(target));
  }
}

/**
 * @param {SegmentTable} table
 * @param {Row} row
 * @param {() => unknown} suggest
 */
function tools(table, { segment }, suggest) {
  const disabled = segment.locked;
  const mayReshape = canReshape(table);
  return el(
    "div",
    { class: "tools" },
    mayReshape && button("Note…", () => addNote(table), { title: "Add a note (F2)" }),
    mayReshape && button("Split…", () => split(table), { title: "Split this segment (F3)", disabled }),
    mayReshape &&
      button("Join", () => join(table), {
        title: "Join with the next segment (F4)",
        disabled: disabled || !segment.joinable,
      }),
    workspace.server.engine &&
      button("Suggest", suggest, { title: `Ask ${workspace.server.engine} (Ctrl+M)`, disabled }),
  );
}

/**
 * @param {Row} row
 * @param {Help} help
 */
function findings(row, { matches, sourceChange }) {
  const { direction } = row.segment.source;
  const score = (/** @type {Match} */ match) =>
    match.similarity === undefined ? "Match" : `${Math.floor(match.similarity)}%`;
  return [
    sourceChange && el("h2", {}, "The source has changed"),
    sourceChange && el("p", { class: "change", dir: direction }, ...difference(sourceChange)),
    el("h2", {}, "Matches"),
    matches.length === 0 && el("p", { class: "hint" }, "None in the memories or in your work so far."),
    ...matches.map((match, index) => card(row, score(match), `Ctrl+${index + 1}`, match)),
  ];
}

/**
 * @param {Row} row
 * @param {string} score
 * @param {string} key
 * @param {Match} match
 */
function card(row, score, key, match) {
  const { source, target, locked } = row.segment;
  return el(
    "div",
    { class: "match" },
    el(
      "header",
      {},
      el("b", {}, score),
      el("small", { title: match.origin }, el("bdi", {}, match.origin ?? "")),
      !locked && button(key, () => use(row, match.target), { "aria-label": `Use this translation (${key})` }),
    ),
    match.difference && el("p", { class: "from", dir: source.direction }, ...difference(match.difference)),
    el("p", { dir: target.direction, lang: target.language }, ...render(fold(match.target))),
  );
}

/** @param {Row} row */
function terms(row) {
  const distinct = new Map(row.segment.terms.map((term) => [term.source, term.translations]));
  const items = [...distinct].flatMap(([source, translations]) => [
    el("dt", {}, el("bdi", {}, source)),
    el(
      "dd",
      {},
      ...translations.map((text) =>
        button(text, () => row.editor.insert([text]), { title: "Put it at the caret", disabled: row.segment.locked }),
      ),
    ),
  ]);
  return items.length > 0 ? [el("h2", {}, "Terms"), el("dl", { class: "terms" }, ...items)] : [];
}

/**
 * A project keeps only targets and states.
 *
 * @param {SegmentTable} table
 */
function canReshape(table) {
  return !workspace.jobAt(table.file.id)?.project;
}
