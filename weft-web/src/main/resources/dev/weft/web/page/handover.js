/** The view that makes one download of a whole job. */

import { MERGED_STATES, tellOfMerge } from "./deliver.js";
import { el, field, form, select } from "./dom.js";
import { clearNotices, report, work } from "./feedback.js";
import { language } from "./words.js";
import * as workspace from "./workspace.js";

/** @import {Child} from "./dom.js" */
/** @import {Job, View} from "./types.js" */

const FORMS = [
  ["xliff", "XLIFF"],
  ["xlsx", "Review tables for Excel"],
  ["csv", "Review tables (CSV)"],
  ["po", "gettext PO"],
];

/**
 * @param {Job} job
 * @returns {Promise<View>}
 */
export async function handoverView(job) {
  const languages = [["", "All languages"], ...job.languages.map((tag) => [tag, `${language(tag)} (${tag})`])];

  /**
   * @param {string} name
   * @param {string} text
   * @param {string} action
   * @param {...Child} settings
   */
  const card = (name, text, action, ...settings) =>
    form(
      { class: "card", "aria-label": name },
      (values) => download(job, values),
      el("h2", {}, name),
      el("p", {}, text),
      field("Languages", select(languages, { name: "language" })),
      ...settings,
      el("div", { class: "actions" }, el("button", { class: "primary" }, action)),
    );
  const fixed = (/** @type {string} */ value) => el("input", { type: "hidden", name: "to", value });
  const cards = [
    card(
      "For translators and reviewers",
      `${job.project ? "What is open, as a file for each language" : "A file for each document and language"}. Drop what comes back onto this job.`,
      "Download to send",
      field("As", select(FORMS, { name: "to" })),
    ),
    !job.project &&
      card(
        "Finished documents",
        "A folder for each language. Where there is no translation, the source text stays.",
        "Download the documents",
        field("Translations to take", select(MERGED_STATES, { name: "min-state" })),
        fixed("documents"),
      ),
    card(
      "Translation memory",
      "All confirmed translations as TMX, for the next job.",
      "Download the memory",
      fixed("tmx"),
    ),
  ];
  return { element: el("div", { class: "sheet" }, el("div", { class: "cards" }, ...cards)) };
}

/**
 * @param {Job} job
 * @param {string[][]} settings
 */
async function download(job, settings) {
  clearNotices();
  const result = await work("Preparing the download", () => workspace.deliver(`jobs/${job.id}/export`, settings));
  if (result?.counts) {
    tellOfMerge(result, result.counts);
  } else if (result) {
    report(`Downloaded ${result.file.name}.`, result.problems);
  }
}
