/** The steps of one editor, for undo and redo. The browser's own know nothing of codes that a script has placed. */

/** @import {Content} from "./types.js" */
/** @typedef {{content: Content, caret: number}} Step */

const MOST_STEPS = 200;
const PAUSE_MS = 1000;

export class History {
  /** @type {Step[]} */
  #steps;
  #at = 0;
  #lastKind = "";
  #lastTime = 0;

  /** @param {Step} first */
  constructor(first) {
    this.#steps = [first];
  }

  /**
   * @param {Step} step
   * @param {string} [kind] steps of one kind that follow each other quickly are one
   */
  record(step, kind = "") {
    const continues = kind !== "" && kind === this.#lastKind && Date.now() - this.#lastTime < PAUSE_MS;
    this.#steps = [...this.#steps.slice(0, this.#at + (continues ? 0 : 1)), step].slice(-MOST_STEPS);
    this.#at = this.#steps.length - 1;
    this.#lastKind = kind;
    this.#lastTime = Date.now();
  }

  /** Makes the next change a step of its own. */
  pause() {
    this.#lastKind = "";
  }

  /**
   * @param {1 | -1} direction
   * @returns {Step | undefined}
   */
  move(direction) {
    const step = this.#steps[this.#at + direction];
    this.#at += step ? direction : 0;
    this.pause();
    return step;
  }
}
