/** Fills the open segments of some files from the memories, and from the engine if the user wants that. */

import { json } from "./api.js";
import { button, select } from "./dom.js";
import { askFor, clearNotices, report } from "./feedback.js";
import { count, number } from "./words.js";
import * as workspace from "./workspace.js";

/** @import {KeptFile, Problem} from "./types.js" */
/** @typedef {(files: KeptFile[], progress?: (share: number) => void) => Promise<boolean>} Run */

/** The engine will not do better with the next file. */
const STOPS = /^(character-limit|out-of-credit|engine-denied|engine-failed)$/;

/** @param {(doing: string, run: Run) => unknown} start */
export function pretranslateButton(start) {
  const { engine } = workspace.server;
  const choices = [
    ["true", `The memories, and then ${engine}, to which the text is sent`],
    ["false", "The memories only"],
  ];
  const action = async () => {
    const usesEngine = engine ? await askFor("Fill the open segments", "From", select(choices, {})) : "false";
    return usesEngine && start("Pre-translating", (files, progress) => run(files, usesEngine, progress));
  };
  return button(engine ? "Pre-translate…" : "Fill from memory", action);
}

/**
 * @param {KeptFile[]} files
 * @param {string} engine
 * @param {(share: number) => void} [progress]
 */
async function run(files, engine, progress) {
  clearNotices();
  let fromMemory = 0;
  let fromEngine = 0;
  /** @type {Problem[]} */
  const problems = [];
  for (const [index, file] of files.entries()) {
    progress?.(index / files.length);
    const answer = await json("POST", `files/${file.id}/pretranslate`, { query: [["engine", engine]] });
    fromMemory += answer.fromMemory;
    fromEngine += answer.fromEngine;
    for (const problem of answer.problems) {
      problems.push({ ...problem, line: 0, file: file.name });
    }
    if (problems.some((problem) => STOPS.test(problem.rule))) {
      break;
    }
  }
  const machine = engine === "true" ? `, and ${number(fromEngine)} by machine` : "";
  report(`Filled ${count(fromMemory, "segment")} from the memories${machine}.`, problems);
  return true;
}
