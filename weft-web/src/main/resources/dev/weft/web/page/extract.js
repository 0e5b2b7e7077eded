/** The view of a document: the settings with which it becomes XLIFF. */

import { json } from "./api.js";
import { button, el, field, fill, form, select } from "./dom.js";
import { clearNotices, report, work } from "./feedback.js";
import { languageField } from "./languages.js";
import { optionField, SEGMENTATIONS, suits } from "./options.js";
import { addressOf } from "./place.js";
import * as workspace from "./workspace.js";

/** @import {Format, KeptFile, View} from "./types.js" */

const OPTION = "option:";

/** The settings that suit every format, and are offered again for the next document. */
const GENERAL = ["source-lang", "target-lang", "xliff", "segment"];

/**
 * @param {KeptFile} file
 * @returns {Promise<View>}
 */
export async function extractView(file) {
  /** @type {{formats: Format[]}} */
  const { formats } = await json("GET", "formats");
  const last = (/** @type {string} */ name) => localStorage.getItem(name) ?? undefined;
  const format = select([["", "Detect"], ...formats.map((each) => [each.name, each.description])], { name: "format" });
  const optionsPart = el("details", { class: "options" });
  const showOptions = () =>
    fillOptions(
      optionsPart,
      formats.filter((each) => (format.value ? each.name === format.value : suits(each, file))),
    );
  format.addEventListener("change", showOptions);
  showOptions();
  const documents = workspace.files.filter((each) => each.role === "document");
  const all = el("button", {}, `Extract all ${documents.length} documents`);
  const element = form(
    { class: "card", "aria-label": "Extract" },
    (values, submitter) => extract(submitter === all ? documents : [file], file, values),
    el("h2", {}, "Extract for translation"),
    el("p", {}, "The text goes into an XLIFF file, from which the document can be rebuilt."),
    el(
      "div",
      { class: "fields" },
      languageField("Source language", { name: "source-lang", required: true, value: last("source-lang") ?? "en" }),
      languageField("Target language", { name: "target-lang", value: last("target-lang") }),
      field("XLIFF version", select([["1.2"], ["2.0"], ["2.1"], ["2.2"]], { name: "xliff" }, last("xliff") ?? "2.0")),
      field("Segments", select(SEGMENTATIONS, { name: "segment" }, last("segment"))),
      field("Format", format),
    ),
    optionsPart,
    el("div", { class: "actions" }, el("button", { class: "primary" }, "Extract"), documents.length > 1 && all),
  );
  return { element: el("div", { class: "sheet narrow" }, element) };
}

/**
 * The view of a memory or a glossary, which is used and not extracted.
 *
 * @param {KeptFile} file
 * @returns {Promise<View>}
 */
export async function referenceView(file) {
  const use = file.role === "memory" ? "Its translations come up as matches" : "Its terms are marked and checked";
  const extractIt = () =>
    work("Opening the settings", async () => element.replaceWith((await extractView(file)).element));
  /** @type {HTMLElement} */
  const element = el(
    "div",
    { class: "sheet narrow" },
    el(
      "section",
      { class: "card" },
      el("h2", {}, `This ${file.role} is in use`),
      el("p", {}, `${use} in every file and job, until you close it.`),
      file.role === "glossary" && el("div", { class: "actions" }, button("Translate it as a document…", extractIt)),
    ),
  );
  return { element };
}

/**
 * @param {HTMLElement} part
 * @param {Format[]} formats
 */
function fillOptions(part, formats) {
  const byName = new Map(formats.flatMap((format) => format.options).map((option) => [option.name, option]));
  part.hidden = byName.size === 0;
  fill(
    part,
    el("summary", {}, "Format options"),
    el("div", { class: "fields" }, ...[...byName.values()].map((option) => optionField(option, OPTION + option.name))),
  );
}

/**
 * @param {KeptFile[]} documents
 * @param {KeptFile} shown the one that the format and its options were chosen for
 * @param {string[][]} values
 */
async function extract(documents, shown, values) {
  clearNotices();
  const general = values.filter(([name]) => GENERAL.includes(name));
  const own = values.map(([name, value]) =>
    name.startsWith(OPTION) ? ["option", `${name.slice(OPTION.length)}=${value}`] : [name, value],
  );
  for (const name of GENERAL) {
    localStorage.removeItem(name);
  }
  for (const [name, value] of general) {
    localStorage.setItem(name, value);
  }
  const extension = (/** @type {KeptFile} */ file) => file.name.toLowerCase().split(".").at(-1);
  /** @type {KeptFile | undefined} */
  let first;
  for (const file of documents) {
    const settings = extension(file) === extension(shown) ? own : general;
    const result = await work(`Extracting ${file.name}`, () => workspace.derive("extract", file, settings));
    if (result?.problems.length) {
      report(`Extracted ${file.name}, with warnings.`, result.problems);
    }
    first ??= result?.file;
  }
  if (first) {
    location.hash = addressOf(first);
  }
}
