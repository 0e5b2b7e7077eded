/** The list of jobs and files. */

import { button, byId, el, fill } from "./dom.js";
import { addressOf, place } from "./place.js";
import { count, size, title } from "./words.js";
import * as workspace from "./workspace.js";

/** @import {Job, KeptFile} from "./types.js" */

/**
 * Fills a part of the frame, and keeps the keyboard's place in it.
 *
 * @param {string} id
 * @param {...(HTMLElement | false)} children
 */
export function refill(id, ...children) {
  const controls = () => [...byId(id).querySelectorAll("a, button")].filter((each) => each instanceof HTMLElement);
  const focused = controls().indexOf(/** @type {HTMLElement} */ (document.activeElement));
  fill(byId(id), ...children);
  controls()[focused]?.focus();
}

/**
 * Entries that stay are kept, so that a save does not swallow the click on one that caused it.
 *
 * @param {(subject: Job | KeptFile) => unknown} close
 */
export function showSidebar(close) {
  const { durable } = workspace.server;
  const subjects = [...workspace.jobs, ...workspace.files];
  const entries = subjects.map((subject) => document.getElementById(subject.id) ?? entry(subject, close));
  if (entries.length !== byId("files").children.length || entries.some((each) => !each.isConnected)) {
    refill("files", ...entries);
  }
  const { id } = place();
  const job = workspace.jobAt(id);
  subjects.forEach((subject, index) => {
    const link = entries[index].children[0];
    link.setAttribute("aria-current", String(subject.id === id || subject === job));
    link.children[1].textContent = facts(subject);
    entries[index].classList.toggle("unsaved", workspace.isAtRisk(subject));
  });
  byId("add").textContent = job ? "Add to this job…" : "Add files…";
  byId("drop").textContent = job ? `Drop to add to ${job.name}` : "Drop to add";
  byId("keeping").textContent =
    durable || job?.project ? "Each edit is saved on disk." : "Files stay here only until the server stops.";
}

/** @param {Job | KeptFile} subject */
function facts(subject) {
  return "files" in subject
    ? `${subject.project ? "Project" : "Job"} · ${count(subject.languages.length, "language")}`
    : `${subject.role === "xliff" ? "XLIFF" : title(subject.role)} · ${size(subject.size)}`;
}

/**
 * @param {Job | KeptFile} subject
 * @param {(subject: Job | KeptFile) => unknown} close
 */
function entry(subject, close) {
  const link = el(
    "a",
    { href: addressOf(subject), title: subject.name },
    el("bdi", {}, subject.name),
    el("small", { class: "facts" }),
    el("small", { class: "edited" }, "Edits not downloaded"),
  );
  const stays = "files" in subject && subject.project;
  const closing = button("×", () => close(subject), { class: "icon", "aria-label": `Close ${subject.name}` });
  return el("li", { id: subject.id, class: "files" in subject && "job" }, link, !stays && closing);
}
