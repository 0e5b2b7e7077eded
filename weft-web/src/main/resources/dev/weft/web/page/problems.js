/** The view of what is wrong with a file, and its repair. */

import { json } from "./api.js";
import { blank, button, el, fill, select } from "./dom.js";
import { askFor, clearNotices, notify, work } from "./feedback.js";
import { languageInput } from "./languages.js";
import { addressOf } from "./place.js";
import { aboutSegment, count, number, sentence, title } from "./words.js";
import * as workspace from "./workspace.js";

/** @import {Finding, KeptFile, Review, View} from "./types.js" */

const PAGE = 100;
const SEVERITIES = [
  ["", "Errors and warnings"],
  ["error", "Errors"],
  ["warning", "Warnings"],
];

/**
 * @param {KeptFile} file
 * @returns {Promise<View>}
 */
export async function problemsView(file) {
  const severity = select(SEVERITIES, { "aria-label": "Severity" });
  const body = el("div", { class: "sheet" });
  const position = el("span", { role: "status" });
  let offset = 0;
  const turnTo = (/** @type {number} */ start) => work("Listing the problems", () => show(start));
  const previous = button("Previous", () => turnTo(offset - PAGE));
  const next = button("Next", () => turnTo(offset + PAGE));
  const pager = el("div", { class: "footer" }, el("span", { class: "spacer" }), position, previous, next);

  /** @param {number} start */
  async function show(start) {
    const query = [
      ["offset", String(start)],
      ["limit", String(PAGE)],
      ["severity", severity.value],
    ].filter(([, value]) => value);
    /** @type {Review} */
    const review = await json("GET", `files/${file.id}/problems`, { query });
    const total =
      (severity.value === "warning" ? 0 : review.errors) + (severity.value === "error" ? 0 : review.warnings);
    offset = start;
    position.textContent = `${number(start + 1)}–${number(start + review.problems.length)} of ${number(total)}`;
    previous.disabled = start === 0;
    next.disabled = start + PAGE >= total;
    pager.hidden = total <= PAGE;
    const list = el("ol", { class: "findings" }, ...review.problems.map((problem) => finding(problem, file)));
    fill(
      body,
      total > 0
        ? list
        : blank(
            `No ${severity.value || "problem"}s found`,
            el("p", {}, "Weft checked the file against the specification, and each translation against its source."),
          ),
    );
    body.scrollTop = 0;
    return review;
  }

  const review = await show(0);
  severity.addEventListener("change", () => turnTo(0));
  const toolbar = el(
    "div",
    { class: "toolbar" },
    el(
      "strong",
      { class: `verdict ${review.valid ? "done" : "error"}` },
      review.valid ? "Valid XLIFF" : "Not valid XLIFF",
    ),
    el("span", {}, `${count(review.errors, "error")}, ${count(review.warnings, "warning")}`),
    el("span", { class: "spacer" }),
    severity,
    !review.valid && button("Repair", () => repair(file), { class: "primary" }),
  );
  return { element: el("div", { class: "stack" }, toolbar, body, pager) };
}

/**
 * @param {Finding} problem
 * @param {KeptFile} file
 */
function finding(problem, file) {
  const { excerpt, segment } = problem;
  const [, marked, rest] = excerpt?.after.match(/^(<[^<>]*>?|.[^\s<>]*|)(.*)$/su) ?? [];
  return el(
    "li",
    { class: "card" },
    el("span", { class: `badge ${problem.severity}` }, title(problem.severity)),
    el(
      "span",
      { class: "message" },
      (segment ? aboutSegment : sentence)(problem.message),
      " ",
      el("code", {}, problem.rule),
    ),
    segment !== undefined && el("a", { href: addressOf(file, "segments", segment) }, `Segment ${number(segment)}`),
    excerpt &&
      el(
        "pre",
        {},
        el("span", { class: "line" }, `Line ${number(problem.line)}`),
        el("span", {}, excerpt.before, el("mark", {}, marked), rest),
      ),
  );
}

/**
 * @param {KeptFile} file
 * @param {string[][]} [settings]
 * @returns {Promise<void>}
 */
async function repair(file, settings = []) {
  clearNotices();
  const result = await work(`Repairing ${file.name}`, () => workspace.derive("repair", file, settings));
  if (!result?.fixed) {
    return;
  }
  const lacksLanguage = settings.length === 0 && result.problems.some((problem) => problem.rule === "missing-trglang");
  const tag =
    lacksLanguage &&
    (await askFor("What language are the translations in?", "Target language", languageInput({ required: true })));
  if (tag || result.fixed.length === 0) {
    await work("Tidying up", () => workspace.remove(result.file));
    return tag
      ? repair(file, [["target-lang", tag]])
      : notify("warning", "Nothing was repaired: none of these faults has only one sensible fix.");
  }
  notify("done", `Repaired ${count(result.fixed.length, "fault")} in this copy of ${file.name}.`, result.fixed);
  location.hash = addressOf(result.file, "problems");
}
