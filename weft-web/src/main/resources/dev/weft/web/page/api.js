/** Calls the HTTP API. */

/** @import {Problem} from "./types.js" */
/** @typedef {{query?: string[][], body?: Blob | string, onProgress?: (share: number) => void}} Call */

const RETRY_MS = 1000;

/** The server has not answered. */
export class Silence extends Error {}

/** Who is told when the server goes and comes. */
export const connection = {
  /** @type {(isGone: boolean) => unknown} */
  onChange: () => undefined,
  /** @type {() => unknown} */
  onBack: () => undefined,
};

let isGone = false;

/** Asks for a file of the page, which needs no token, until it comes. */
async function awaitServer() {
  isGone = true;
  connection.onChange(true);
  while (isGone) {
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    isGone = !(await fetch("icon.svg").catch(() => undefined))?.ok;
  }
  connection.onChange(false);
  connection.onBack();
}

/** The server has refused a call. */
export class Refusal extends Error {
  /** @param {Problem[]} problems */
  constructor(problems) {
    super(problems[0].message);
    this.problems = problems;
    this.rule = problems[0].rule;
  }
}

/** @param {string} token */
export function useToken(token) {
  sessionStorage.setItem("token", token);
}

/**
 * @param {string} method
 * @param {string} path below `/api/`
 * @param {Call} [call]
 * @returns {Promise<any>} the JSON of the answer
 */
export async function json(method, path, call) {
  const text = await (await blob(method, path, call)).text();
  return text ? JSON.parse(text) : undefined;
}

/**
 * `fetch` does not tell how far an upload has come.
 *
 * @param {string} method
 * @param {string} path
 * @param {Call} [call]
 * @returns {Promise<Blob>}
 */
export async function blob(method, path, { query = [], body, onProgress } = {}) {
  const request = new XMLHttpRequest();
  request.open(method, `api/${path}?${new URLSearchParams(query)}`);
  request.responseType = "blob";
  const token = sessionStorage.getItem("token");
  if (token) {
    request.setRequestHeader("Authorization", `Bearer ${token.replace(/[^!-~]/g, "")}`);
  }
  request.upload.onprogress = (event) => onProgress?.(event.loaded / event.total);
  await new Promise((resolve) => {
    request.onloadend = resolve;
    request.send(body);
  });
  if (request.status === 0 || (request.status >= 502 && request.status <= 504)) {
    if (!isGone) {
      awaitServer();
    }
    throw new Silence("Weft does not answer.");
  }
  if (request.status < 400) {
    return request.response ?? new Blob();
  }
  if (request.getResponseHeader("Content-Type") !== "application/json") {
    throw new Error(`The server answered with status ${request.status}.`);
  }
  throw new Refusal(JSON.parse(await request.response.text()).problems);
}

/**
 * Hands a file to the browser's downloads.
 *
 * @param {Blob} content
 * @param {string} name
 */
export function save(content, name) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
