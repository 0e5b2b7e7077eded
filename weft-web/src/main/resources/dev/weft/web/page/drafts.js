/** What has been typed and is not saved yet. The browser keeps it, so that it outlasts the server and the page. */

/** @import {Content, State} from "./types.js" */
/** @typedef {{state?: State, confirms?: boolean}} Intent what a save is to do beside setting the target */

/**
 * @typedef {object} Draft
 * @property {Content} content
 * @property {string} source the fingerprint of its segment's source
 * @property {string} revision that of the segment when the typing began
 * @property {Intent} [waiting] the save that the server has missed
 */

export class Drafts {
  #prefix;

  /** @param {{id: string}} file */
  constructor(file) {
    this.#prefix = `draft ${file.id} `;
  }

  /** The numbers of the segments that have one. */
  get numbers() {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(this.#prefix))
      .map((key) => Number(key.slice(this.#prefix.length)));
  }

  /**
   * @param {number} number
   * @returns {Draft | undefined}
   */
  get(number) {
    return JSON.parse(localStorage.getItem(this.#prefix + number) ?? "null") ?? undefined;
  }

  /**
   * @param {number} number
   * @param {Draft | undefined} draft
   */
  set(number, draft) {
    if (draft) {
      localStorage.setItem(this.#prefix + number, JSON.stringify(draft));
    } else {
      localStorage.removeItem(this.#prefix + number);
    }
  }

  clear() {
    for (const number of this.numbers) {
      this.set(number, undefined);
    }
  }
}
