/** The page's copy of the server's files and jobs, and what changes them. */

import { blob, json, save } from "./api.js";
import { Drafts } from "./drafts.js";
import { size } from "./words.js";

/** @import {Job, KeptFile, Result} from "./types.js" */

/** @type {KeptFile[]} those that are in no job */
export let files = [];

/** @type {Job[]} */
export let jobs = [];

/** @type {{maxUpload: number, durable: boolean, engine?: string}} */
export let server = { maxUpload: 0, durable: false };

/** Fires `change` when the lists have changed. */
export const events = new EventTarget();

export async function refresh() {
  const [own, ofJobs] = await Promise.all([json("GET", "files"), json("GET", "jobs")]);
  files = own.files;
  server = own;
  jobs = ofJobs.jobs;
  events.dispatchEvent(new Event("change"));
}

/** @param {File} file */
export function requireRoomFor(file) {
  if (file.size > server.maxUpload) {
    throw new Error(`It has ${size(file.size)}, and this server takes up to ${size(server.maxUpload)}.`);
  }
}

/**
 * @param {File} file
 * @param {(share: number) => void} onProgress
 * @returns {Promise<KeptFile>}
 */
export async function upload(file, onProgress) {
  requireRoomFor(file);
  try {
    await file.slice(0, 1).arrayBuffer();
  } catch {
    throw new Error("It cannot be read.");
  }
  const kept = await json("POST", "files", { query: [["name", file.name]], body: file, onProgress });
  await refresh();
  return kept;
}

/**
 * Runs an operation on a file, and keeps the result.
 *
 * @param {string} operation
 * @param {KeptFile} file
 * @param {string[][]} settings
 * @returns {Promise<Result>}
 */
export async function derive(operation, file, settings) {
  const result = await json("POST", operation, { query: [["file", file.id], ["keep", "true"], ...settings] });
  await refresh();
  return result;
}

/**
 * Runs an operation, and downloads the result.
 *
 * @param {string} operation
 * @param {string[][]} settings
 * @returns {Promise<Result>}
 */
export async function deliver(operation, settings) {
  const result = await json("POST", operation, { query: [["keep", "true"], ...settings] });
  try {
    save(await blob("GET", `files/${result.file.id}`), result.file.name);
  } finally {
    await remove(result.file);
  }
  return result;
}

/** @param {KeptFile} file */
export async function download(file) {
  save(await blob("GET", `files/${file.id}`), file.name);
  await refresh();
}

/** @param {Job | KeptFile} subject */
export async function remove(subject) {
  try {
    await json("DELETE", `${"files" in subject ? "jobs" : "files"}/${subject.id}`);
    for (const file of "files" in subject ? subject.files : [subject]) {
      new Drafts(file).clear();
    }
  } finally {
    await refresh();
  }
}

/**
 * A file, on its own or in a job.
 *
 * @param {string} id
 */
export function find(id) {
  return (jobAt(id)?.files ?? files).find((file) => file.id === id);
}

/**
 * The job with that id, or with a file of that id.
 *
 * @param {string} id
 */
export function jobAt(id) {
  return jobs.find((job) => job.id === id || job.files.some((file) => file.id === id));
}

/**
 * Whether it has edits that would go with the server.
 *
 * @param {Job | KeptFile} subject
 */
export function isAtRisk(subject) {
  const own = "files" in subject ? (subject.project ? [] : subject.files) : [subject];
  return !server.durable && own.some((file) => file.unsaved);
}

/** @param {string} id */
export function markUnsaved(id) {
  const file = find(id);
  if (file && !file.unsaved) {
    file.unsaved = true;
    events.dispatchEvent(new Event("change"));
  }
}
