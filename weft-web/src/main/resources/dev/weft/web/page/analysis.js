/** The view of how much there is to translate. */

import { blob, json, save } from "./api.js";
import { button, el, fill, select } from "./dom.js";
import { work } from "./feedback.js";
import { number, percent, STATES } from "./words.js";
import * as workspace from "./workspace.js";

/** @import {Count, KeptFile, Statistics, View} from "./types.js" */

/** @type {Record<string, string>} */
const NAMED_BANDS = { "in-context": "In context", repetition: "Repetition", new: "New" };

/**
 * @param {KeptFile} file
 * @returns {Promise<View>}
 */
export async function analysisView(file) {
  const all = (workspace.jobAt(file.id)?.files ?? workspace.files).filter(
    (each) => each.kind === "xliff" && each.language === file.language,
  );
  const scope = select(
    [
      ["one", "This file"],
      ["all", `All ${all.length} XLIFF files`],
    ],
    { "aria-label": "Files to analyse" },
  );
  const query = () => (scope.value === "all" ? all : [file]).map((each) => ["file", each.id]);
  const body = el("div", { class: "sheet" });
  const show = async () => fill(body, ...charts(await json("POST", "stats", { query: query() })));
  const download = (/** @type {string} */ kind) =>
    work("Writing the report", async () =>
      save(await blob("POST", "stats", { query: [...query(), ["report", kind]] }), `analysis.${kind}`),
    );
  scope.addEventListener("change", () => work("Counting", show));
  await show();
  const toolbar = el(
    "div",
    { class: "toolbar" },
    all.length > 1 && scope,
    el("span", { class: "spacer hint" }, "Words are those of the source. Locked text is not in the totals."),
    button("Download report", () => download("html")),
    button("Download CSV", () => download("csv")),
  );
  return { element: el("div", { class: "stack" }, toolbar, body) };
}

/**
 * The bands in order, with their names. JavaScript puts the key "100" first, as it is a number.
 *
 * @param {Statistics} counts
 */
export function bandsOf(counts) {
  return Object.keys(counts.bands)
    .toSorted((a, b) => Number(b === "in-context") - Number(a === "in-context"))
    .map((band) => ({ band, name: NAMED_BANDS[band] ?? `${band.replace("-", "–")}%` }));
}

/** @param {{files: Statistics[], total: Statistics}} analysis */
function charts({ files, total }) {
  const figures = [
    ["Words", number(total.words)],
    ["Segments", number(total.segments)],
    ["Translated", percent(total.words - total.states.initial.words, total.words)],
    ["Repeated", percent(total.repeatedWords, total.words)],
    ["Locked words", number(total.untranslatable.words)],
  ];
  const states = Object.entries(total.states).map(([state, amount]) => bar(STATES[state], amount, total, state));
  const bands = bandsOf(total).map(({ band, name }) => bar(name, total.bands[band], total));
  return [
    el(
      "dl",
      { class: "figures" },
      ...figures.map(([name, value]) => el("div", { class: "card" }, el("dt", {}, name), el("dd", {}, value))),
    ),
    chart("Progress", "State", states),
    chart("Words by match", "Match", bands),
    files.length > 1 &&
      chart(
        "Words by file",
        "File",
        files.map((each) => bar(each.path, each, total)),
      ),
  ];
}

/**
 * @param {string} heading
 * @param {string} subject
 * @param {HTMLElement[]} rows
 */
function chart(heading, subject, rows) {
  const [first, ...others] = [subject, "Share", "Words", "Segments"].map((name) => el("th", { scope: "col" }, name));
  const table = el(
    "table",
    { class: "chart", "aria-label": heading },
    el("thead", {}, el("tr", {}, first, el("td"), ...others)),
    el("tbody", {}, ...rows),
  );
  return el("section", { class: "card" }, el("h2", {}, heading), table);
}

/**
 * @param {string} name
 * @param {Count} amount
 * @param {Count} total
 * @param {string} [state] gives the colour
 */
function bar(name, amount, total, state) {
  const length = el("span", { "data-state": state });
  length.style.width = `${(100 * amount.words) / (total.words || 1)}%`;
  const cells = [percent(amount.words, total.words), number(amount.words), number(amount.segments)];
  return el(
    "tr",
    { class: amount.segments === 0 && "none" },
    el("th", { scope: "row" }, name),
    el("td", {}, el("div", { class: "meter" }, length)),
    ...cells.map((cell) => el("td", {}, cell)),
  );
}
