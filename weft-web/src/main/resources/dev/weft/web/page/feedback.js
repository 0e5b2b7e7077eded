/** Progress, notices and questions. */

import { Refusal } from "./api.js";
import { button, byId, el, field } from "./dom.js";
import { count, number, sentence } from "./words.js";

/** @import {Problem} from "./types.js" */

const MOST_LISTED = 200;

/**
 * Shows that work is going on. A failure becomes a notice, and gives undefined.
 *
 * @template T
 * @param {string} doing such as "Merging a.xlf"
 * @param {(progress: (share: number) => void) => Promise<T>} task
 */
export async function work(doing, task) {
  const bar = el("progress", { "aria-label": doing });
  const line = el("div", { class: "task" }, `${doing}…`, bar);
  byId("work").append(line);
  try {
    return await task((share) => (share < 1 ? bar.setAttribute("value", String(share)) : bar.removeAttribute("value")));
  } catch (failure) {
    const problems = failure instanceof Refusal ? failure.problems : [];
    const text = `${doing} failed. ${problems.length === 1 ? placed(problems[0]) : reason(failure)}`;
    notify("error", text, problems.length > 1 ? problems : []);
    return undefined;
  } finally {
    line.remove();
  }
}

/** @param {unknown} failure */
export function reason(failure) {
  return sentence(failure instanceof Error ? failure.message : String(failure));
}

/** @param {Problem} problem */
function placed({ file, line, message }) {
  const place = [file, line > 0 && `${file ? "line" : "Line"} ${number(line)}`].filter(Boolean).join(", ");
  return (place && `${place}: `) + sentence(message);
}

/**
 * @param {"done" | "warning" | "error"} tone
 * @param {string} text
 * @param {Problem[]} [problems]
 * @param {HTMLElement | false} [remedy]
 */
export function notify(tone, text, problems = [], remedy = false) {
  const items = problems.slice(0, MOST_LISTED).map((problem) => el("li", {}, placed(problem)));
  const list = el(
    "ul",
    {},
    ...items,
    problems.length > items.length && el("li", {}, `And ${number(problems.length - items.length)} more.`),
  );
  const details = el(
    "details",
    { open: problems.length <= 3 },
    el("summary", {}, count(problems.length, "detail")),
    list,
  );
  /** @type {HTMLElement} */
  const notice = el(
    "div",
    { class: `notice ${tone}`, role: tone === "error" ? "alert" : undefined },
    el("div", {}, text, problems.length > 0 && details, remedy),
    button("×", () => notice.remove(), { class: "icon", "aria-label": "Dismiss" }),
  );
  byId("notices").append(notice);
}

/**
 * Says that something is done, with whatever there is to know about it.
 *
 * @param {string} text
 * @param {Problem[]} problems
 */
export function report(text, problems) {
  notify(problems.length > 0 ? "warning" : "done", text, problems);
}

export function clearNotices() {
  byId("notices").replaceChildren();
}

/**
 * Asks before something is lost.
 *
 * @param {string} question
 * @param {string} consequence
 * @param {string} yes
 */
export function confirmLoss(question, consequence, yes) {
  return ask(question, el("p", {}, consequence), el("button", { value: "yes", class: "danger" }, yes));
}

/**
 * @param {string} question
 * @param {string} label
 * @param {HTMLInputElement | HTMLSelectElement} input
 */
export async function askFor(question, label, input) {
  const isGiven = await ask(
    question,
    field(label, input),
    el("button", { value: "yes", class: "primary" }, "Continue"),
  );
  return isGiven ? input.value.trim() : undefined;
}

/**
 * @param {string} question
 * @param {HTMLElement} body
 * @param {HTMLElement} yes
 */
export async function ask(question, body, yes) {
  return (await choose(question, body, yes)) === "yes";
}

/**
 * @param {string} question
 * @param {HTMLElement} body
 * @param {HTMLElement} [yes]
 * @returns {Promise<string>} the value of the button that was pressed; empty if the user has cancelled
 */
export function choose(question, body, yes) {
  const actions = el(
    "div",
    { class: "actions" },
    button("Cancel", () => dialog.close()),
    yes,
  );
  /** @type {HTMLDialogElement} */
  const dialog = el(
    "dialog",
    { "aria-label": question },
    el("form", { method: "dialog" }, el("h2", {}, question), body, actions),
  );
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => {
      dialog.remove();
      resolve(dialog.returnValue);
    });
  });
}
