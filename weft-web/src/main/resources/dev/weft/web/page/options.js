/** The options of formats, for one document or a whole job. */

import { el, field, select } from "./dom.js";
import { ask } from "./feedback.js";
import { title } from "./words.js";

/** @import {Format, FormatOption, Job, KeptFile} from "./types.js" */

export const SEGMENTATIONS = [
  ["sentence", "Sentences"],
  ["paragraph", "Paragraphs"],
];

/**
 * @param {Format} format
 * @param {KeptFile} file
 */
export function suits(format, file) {
  return format.extensions.some((extension) => file.name.toLowerCase().endsWith(`.${extension}`));
}

/**
 * @param {FormatOption} option
 * @param {string} name
 * @param {string} [value]
 */
export function optionField(option, name, value) {
  const choices = [["", `Default (${option.default || "none"})`], ...option.values.split("|").map((each) => [each])];
  const control = /^[a-z0-9-]+(\|[a-z0-9-]+)+$/.test(option.values)
    ? select(choices, { name }, value)
    : el("input", { name, value, placeholder: option.default || option.values, spellcheck: "false" });
  return field(title(option.name), control, option.description);
}

/**
 * Asks for the options of the formats that a job has, and gives all its options; undefined if the user cancels.
 *
 * @param {Job} job
 * @param {Format[]} formats
 */
export async function askForOptions(job, formats) {
  const documents = job.files.filter((file) => file.role === "document");
  const parts = formats
    .filter((format) => format.options.length > 0 && documents.some((file) => suits(format, file)))
    .map((format) => {
      const keys = format.options.map(({ name }) => `${format.name}.${name}`);
      const fields = format.options.map((option, index) => optionField(option, keys[index], job.options[keys[index]]));
      return el(
        "details",
        { class: "options", open: keys.some((key) => key in job.options) },
        el("summary", {}, format.description),
        el("div", { class: "fields" }, ...fields),
      );
    });
  const hint =
    "The documents are extracted again. Translations stay, and those of text that goes are kept in a memory.";
  const body = el("div", { class: "found wide" }, el("p", {}, hint), ...parts);
  if (!(await ask("Format options", body, el("button", { value: "yes", class: "primary" }, "Apply")))) {
    return undefined;
  }
  const controls = /** @type {HTMLInputElement[]} */ ([...body.querySelectorAll("[name]")]);
  const all = [...Object.entries(job.options), ...controls.map(({ name, value }) => [name, value])];
  return Object.fromEntries(Object.entries(Object.fromEntries(all)).filter(([, value]) => value !== ""));
}
