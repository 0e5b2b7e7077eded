/** The view of a job: its files by language, and its memories and glossaries. */

import { json } from "./api.js";
import { blank, button, el, fill } from "./dom.js";
import { ask, clearNotices, confirmLoss, work } from "./feedback.js";
import { tell } from "./intake.js";
import { languagesField } from "./languages.js";
import { meter, sum } from "./meter.js";
import { askForOptions } from "./options.js";
import { addressOf } from "./place.js";
import { pretranslateButton } from "./pretranslate.js";
import { count, language, number, percent, size, title } from "./words.js";
import * as workspace from "./workspace.js";

/** @import {Job, KeptFile, Progress, View} from "./types.js" */
/** @typedef {(doing: string, change: (progress: (share: number) => void) => Promise<unknown>) => Promise<void>} Change */

/**
 * @param {Job} known
 * @returns {Promise<View>}
 */
export async function jobView(known) {
  const element = el("div", { class: "stack" });

  /** @type {Change} */
  async function change(doing, step) {
    await work(doing, step);
    await work("Reading the job", () => workspace.refresh().then(show));
  }

  async function show() {
    /** @type {Job} */
    const job = await json("GET", `jobs/${known.id}`);
    const translations = job.files.filter((file) => file.role === "xliff");
    const hint = job.project
      ? "These are the files that weft.yaml names. Each edit is saved into its locale file."
      : "Drop documents, new versions, returned XLIFF or tables, memories and glossaries here.";
    const toolbar = el(
      "div",
      { class: "toolbar" },
      el("span", { class: "spacer hint" }, hint),
      !job.project && button("Add a language…", () => addLanguages(job, change)),
      !job.project && translations.length > 0 && button("Format options…", () => setOptions(job, change)),
      pretranslateButton((doing, run) => change(doing, (progress) => run(translations, progress))),
    );
    const documents =
      translations.length > 0 ? grid(job, translations, change) : blank("Drop a folder, a zip or documents here");
    fill(element, toolbar, el("div", { class: "sheet" }, documents, references(job, change)));
  }

  await show();
  return { element };
}

/**
 * @param {Job} job
 * @param {KeptFile[]} translations
 * @param {Change} change
 */
function grid(job, translations, change) {
  const byPath = Map.groupBy(translations, (file) => file.path ?? "");
  const heads = job.languages.map((tag) => el("th", { scope: "col" }, language(tag), " ", el("small", {}, tag)));
  const rows = [...byPath.keys()].toSorted().map((path) => {
    const source = job.files.find((file) => file.role === "document" && file.path === path);
    const cells = job.languages.map((tag) => cell(byPath.get(path)?.find((file) => file.language === tag)));
    const remove = source && removal(source, "Its translations in all languages are deleted too.", change);
    return el("tr", {}, el("th", { scope: "row" }, el("bdi", {}, path)), ...cells, el("td", {}, remove));
  });
  const totals = job.languages.map((tag) => {
    const own = translations.flatMap((file) => (file.language === tag && file.progress) || []);
    return el("td", {}, el("div", { class: "cell" }, ...standing(sum(own))));
  });
  const table = el(
    "table",
    { class: "matrix", "aria-label": "Files by language" },
    el(
      "thead",
      {},
      el("tr", {}, el("th", { scope: "col" }, `From ${language(job.sourceLanguage)}`), ...heads, el("td")),
    ),
    el(
      "tbody",
      {},
      el("tr", { class: "total" }, el("th", { scope: "row" }, count(byPath.size, "file")), ...totals, el("td")),
      ...rows,
    ),
  );
  return el("section", { class: "card scrolls" }, table);
}

/** @param {KeptFile | undefined} file */
function cell(file) {
  if (!file?.progress) {
    return el("td", {}, file?.failure && el("p", { class: "remark error" }, file.failure.message));
  }
  const label = `${file.path} in ${language(file.language ?? "")}`;
  return el("td", {}, el("a", { class: "cell", href: addressOf(file), title: label }, ...standing(file.progress)));
}

/** @param {Progress} progress */
function standing(progress) {
  const { segments, marks } = progress;
  const facts = [
    marks.open > 0 ? `${number(marks.open)} of ${number(segments)} open` : count(segments, "segment"),
    marks.stale > 0 && `${number(marks.stale)} outdated`,
    marks.machine > 0 && `${number(marks.machine)} by machine`,
  ];
  return [
    el("b", {}, segments === 0 ? "–" : percent(segments - marks.open, segments)),
    meter(progress),
    el("small", {}, facts.filter(Boolean).join(" · ")),
  ];
}

/**
 * @param {Job} job
 * @param {Change} change
 */
function references(job, change) {
  const items = [...job.files, ...workspace.files]
    .filter((file) => file.role === "memory" || file.role === "glossary")
    .map((file) => {
      const isOwn = file.job !== undefined && !job.project;
      const asDocument = () => change(`Adding ${file.name}`, () => translateInstead(job, file));
      return el(
        "li",
        {},
        el("bdi", {}, file.name),
        el(
          "small",
          { class: "spacer" },
          `${title(file.role)} · ${size(file.size)}${file.job ? "" : " · for all jobs"}`,
        ),
        isOwn && file.role === "glossary" && button("Translate it instead", asDocument),
        isOwn && removal(file, "Translations that came from it stay.", change),
      );
    });
  const attached = job.files.filter((file) => file.role === "attachment");
  const others = attached.map((file) =>
    el(
      "li",
      {},
      el("bdi", { class: "spacer" }, file.path),
      removal(file, "It is left out of the finished documents.", change),
    ),
  );
  return el(
    "section",
    { class: "card" },
    el("h2", {}, "Memories and glossaries"),
    items.length > 0
      ? el("ul", { class: "listing" }, ...items)
      : el(
          "p",
          {},
          job.project
            ? "Those that weft.yaml names are in use, and so is what you confirm."
            : "There is none yet. What you confirm is remembered anyway.",
        ),
    others.length > 0 &&
      el(
        "details",
        {},
        el(
          "summary",
          {},
          `${count(others.length, "file")} with nothing to translate, copied into the finished documents`,
        ),
        el("ul", { class: "listing" }, ...others),
      ),
  );
}

/**
 * @param {KeptFile} file
 * @param {string} consequence
 * @param {Change} change
 */
function removal(file, consequence, change) {
  const remove = async () =>
    (await confirmLoss(`Remove ${file.path}?`, consequence, "Remove")) &&
    change(`Removing ${file.name}`, () => workspace.remove(file));
  return button("×", remove, { class: "icon", "aria-label": `Remove ${file.path}` });
}

/**
 * @param {Job} job
 * @param {KeptFile} file
 */
async function translateInstead(job, file) {
  const query = Object.entries({ file: file.id, name: file.path ?? file.name, as: "document" });
  const { outcomes } = await json("POST", `jobs/${job.id}/files`, { query });
  clearNotices();
  tell(outcomes);
  if (outcomes[0].action !== "refused") {
    await workspace.remove(file);
  }
}

/**
 * @param {Job} job
 * @param {Change} change
 */
async function addLanguages(job, change) {
  const more = languagesField("Also translate into");
  if (await ask("Add a language", more.element, el("button", { value: "yes", class: "primary" }, "Add"))) {
    const body = JSON.stringify({ languages: [...job.languages, ...more.tags()] });
    await change("Extracting", async () => {
      const { outcomes } = await json("PATCH", `jobs/${job.id}`, { body });
      return outcomes.some((/** @type {{action: string}} */ each) => each.action === "refused") && tell(outcomes);
    });
  }
}

/**
 * @param {Job} job
 * @param {Change} change
 */
async function setOptions(job, change) {
  const known = await work("Reading the options", () => json("GET", "formats"));
  const options = known && (await askForOptions(job, known.formats));
  if (options) {
    clearNotices();
    const body = JSON.stringify({ options });
    await change("Extracting", async () => tell((await json("PATCH", `jobs/${job.id}`, { body })).outcomes));
  }
}
