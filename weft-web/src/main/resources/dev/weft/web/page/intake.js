/** Makes jobs, and takes dropped files into them. */

import { json } from "./api.js";
import { button, el, field, select } from "./dom.js";
import { asOne } from "./drop.js";
import { ask, clearNotices, confirmLoss, notify, work } from "./feedback.js";
import { languageField, languagesField } from "./languages.js";
import { SEGMENTATIONS } from "./options.js";
import { addressOf } from "./place.js";
import { count } from "./words.js";
import * as workspace from "./workspace.js";

/** @import {Dropped} from "./drop.js" */
/** @import {Job, Outcome} from "./types.js" */

/**
 * Asks for the languages, and makes a job of the files.
 *
 * @param {Dropped[]} files
 */
export async function newJob(files) {
  const top = (files.find(({ path }) => /\/|\.zip$/i.test(path)) ?? files[0])?.path.split("/")[0] ?? "";
  const last = (/** @type {string} */ name) => localStorage.getItem(name) ?? undefined;
  const targets = languagesField("Translate into");
  const body = el(
    "div",
    { class: "found" },
    field("Name", el("input", { name: "name", required: true, maxlength: 255, value: top.replace(/\.zip$/i, "") })),
    languageField("Source language", { name: "sourceLanguage", required: true, value: last("source-lang") ?? "en" }),
    targets.element,
    field("Segments", select(SEGMENTATIONS, { name: "segment" }, last("segment"))),
    field("XLIFF version", select([["1.2"], ["2.0"], ["2.1"], ["2.2"]], { name: "xliff" }, last("xliff") ?? "2.0")),
  );
  const value = (/** @type {string} */ name) =>
    /** @type {HTMLInputElement} */ (body.querySelector(`[name=${name}]`)).value;
  let job;
  while (!job && (await ask("New job", body, el("button", { value: "yes", class: "primary" }, "Create the job")))) {
    clearNotices();
    const settings = {
      name: value("name"),
      sourceLanguage: value("sourceLanguage"),
      xliff: value("xliff"),
      segment: value("segment"),
      languages: targets.tags(),
    };
    job = await work("Creating the job", () => json("POST", "jobs", { body: JSON.stringify(settings) }));
  }
  if (job) {
    localStorage.setItem("source-lang", job.sourceLanguage);
    await (files.length > 0 ? take(job, files) : workspace.refresh());
    location.hash = addressOf(job);
  }
}

/**
 * @param {Job} job
 * @param {Dropped[]} files
 * @param {boolean} [returnedWins]
 */
export async function take(job, files, returnedWins = false) {
  clearNotices();
  const answer = await work(
    `Taking in ${files.length === 1 ? files[0].path : count(files.length, "file")}`,
    async (onProgress) => {
      const body = await asOne(files);
      workspace.requireRoomFor(body);
      const query = [
        ["name", body.name],
        ["prefer-returned", String(returnedWins)],
      ];
      return json("POST", `jobs/${job.id}/files`, { query, body, onProgress });
    },
  );
  await work("Reading the job", workspace.refresh);
  if (answer) {
    tell(answer.outcomes, async () => {
      const consequence =
        "Where a segment has changed both here and in the returned file, the text that it has here is replaced.";
      if (await confirmLoss("Take the returned text?", consequence, "Replace")) {
        await take(job, files, true);
        dispatchEvent(new Event("hashchange"));
      }
    });
  }
}

/**
 * @param {Outcome[]} outcomes
 * @param {() => unknown} [preferReturned]
 */
export function tell(outcomes, preferReturned) {
  /** @type {Record<string, (files: number, changed: number) => string>} */
  const sayings = {
    added: (files) => `Added ${count(files, "document")}.`,
    updated: (files, changed) =>
      `Updated ${count(files, "document")}, with ${count(changed, "new or changed passage")}.`,
    returned: (files, changed) => `Took ${count(changed, "segment")} from ${count(files, "returned file")}.`,
    memory: (files) => `Using ${files === 1 ? "1 memory" : `${files} memories`}.`,
    glossary: (files) => `Using ${files === 1 ? "1 glossary" : `${files} glossaries`}.`,
    attached: (files) => `Kept ${count(files, "file")} with nothing to translate.`,
    unchanged: (files) => `Had ${count(files, "file")} already.`,
    refused: (files) => `Could not take ${count(files, "file")}.`,
  };
  const sentences = Object.entries(sayings).flatMap(([action, say]) => {
    const own = outcomes.filter((outcome) => outcome.action === action);
    const changed = own.reduce((sum, outcome) => sum + outcome.changed, 0);
    return own.length > 0 ? [say(own.length, changed)] : [];
  });
  const problems = outcomes.flatMap(({ path, problems }) => problems.map((problem) => ({ ...problem, file: path })));
  const tone = problems.some((problem) => problem.severity === "error")
    ? "error"
    : problems.length > 0
      ? "warning"
      : "done";
  const settle = preferReturned && problems.some((problem) => /^(returned-)?conflict$/.test(problem.rule));
  notify(
    tone,
    sentences.join(" ") || "There was no file in it.",
    problems,
    settle && button("Take the returned text…", preferReturned),
  );
}
