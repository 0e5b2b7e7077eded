/** The field in which a target is typed. It holds text and the segment's own codes, and nothing else. */

import { fingerprint, keyOf, plain, read, render, tagsOf, unfold } from "./content.js";
import { el, fill } from "./dom.js";
import { History } from "./history.js";
import { onKeys } from "./keys.js";

/** @import {Content, Segment, Tag} from "./types.js" */

const CLIPBOARD = "application/x-weft-content";

export class Editor {
  #history;

  /**
   * @param {Segment} segment
   * @param {string} search
   * @param {() => void} onChange
   */
  constructor(segment, search, onChange) {
    this.context = [...segment.source.content, ...segment.target.content];
    this.known = new Map(tagsOf([...unfold(this.context), ...this.context]).map((tag) => [keyOf(tag), tag]));
    this.onChange = onChange;
    this.element = el("div", {
      class: "text editor",
      contenteditable: String(!segment.locked),
      tabindex: 0,
      role: "textbox",
      "aria-multiline": "true",
      "aria-readonly": String(segment.locked),
      "aria-label": `Translation of segment ${segment.number}`,
      "aria-describedby": `source-${segment.number} remarks-${segment.number}`,
      lang: segment.target.language,
      dir: segment.target.direction,
      spellcheck: String(!segment.locked),
    });
    fill(this.element, ...render(segment.target.content, this.context, search), el("br"));
    this.#history = new History({ content: segment.target.content, caret: Infinity });
    this.element.addEventListener("input", (event) => this.#typed(/** @type {InputEvent} */ (event)));
    const [undo, redo] = [() => this.#travel(-1), () => this.#travel(1)];
    onKeys(this.element, () => ({ "Ctrl+Z": undo, "Ctrl+Y": redo, "Ctrl+Shift+Z": redo }));
    this.element.addEventListener("beforeinput", (event) => this.#guard(event));
    this.element.addEventListener("copy", (event) => this.#copy(event));
    this.element.addEventListener("cut", (event) => this.#copy(event) && document.execCommand("delete"));
    this.element.addEventListener("paste", (event) => this.#paste(event));
  }

  get content() {
    return read(this.element, this.known);
  }

  /**
   * Replaces everything. Codes that the segment does not have are left out.
   *
   * @param {Content} content
   */
  replace(content) {
    const own = this.#own(content);
    if (fingerprint(own) !== fingerprint(this.content)) {
      this.#history.record({ content: own, caret: Infinity });
    }
    this.#show({ content: own, caret: Infinity });
  }

  /**
   * Puts content at the caret. A code that is there already moves.
   *
   * @param {Content} content
   */
  insert(content) {
    if (!this.#selection()) {
      this.focus();
    }
    const range = /** @type {Range} */ (this.#selection());
    const own = this.#own(content);
    const keys = tagsOf(own).map(keyOf);
    range.deleteContents();
    for (const chip of this.element.querySelectorAll(".chip")) {
      if (keys.includes(chip.getAttribute("data-key") ?? "")) {
        chip.remove();
      }
    }
    const fragment = document.createDocumentFragment();
    fragment.append(...render(own, this.context));
    range.insertNode(fragment);
    getSelection()?.collapse(range.endContainer, range.endOffset);
    if (!(this.element.lastChild instanceof HTMLBRElement)) {
      this.element.append(el("br"));
    }
    this.#history.record(this.#step());
    this.onChange();
  }

  /** Puts the caret at the end. */
  focus() {
    const { childNodes, lastChild } = this.element;
    this.element.focus();
    getSelection()?.collapse(this.element, childNodes.length - (lastChild instanceof HTMLBRElement ? 1 : 0));
  }

  /** @param {InputEvent} event */
  #typed({ inputType, data }) {
    this.#history.record(this.#step(), /^(insert(Composition)?Text|deleteContent)/.test(inputType) ? inputType : "");
    if (data === " ") {
      this.#history.pause();
    }
    this.onChange();
  }

  /** @param {1 | -1} direction */
  #travel(direction) {
    const step = this.#history.move(direction);
    if (step) {
      this.#show(step);
    }
  }

  /** What the field holds, and how many characters and chips stand before the caret. */
  #step() {
    const range = this.#selection()?.cloneRange();
    range?.setStart(this.element, 0);
    const before = range ? read(range.cloneContents(), this.known) : this.content;
    const caret = before.reduce((sum, item) => sum + (typeof item === "string" ? item.length : 1), 0);
    return { content: this.content, caret };
  }

  /** @param {import("./history.js").Step} step */
  #show({ content, caret }) {
    const nodes = render(content, this.context);
    fill(this.element, ...nodes, el("br"));
    if (document.activeElement === this.element) {
      this.focus();
      let left = caret;
      for (const [index, node] of nodes.entries()) {
        const length = node instanceof Text ? node.length : 1;
        if (left < length) {
          getSelection()?.collapse(node instanceof Text ? node : this.element, node instanceof Text ? left : index);
          break;
        }
        left -= length;
      }
    }
    this.onChange();
  }

  /** @param {Content} content */
  #own(content) {
    return content.flatMap(
      (item) =>
        /** @type {string | Tag | undefined} */ (typeof item === "string" ? item : this.known.get(keyOf(item))) ?? [],
    );
  }

  #selection() {
    const selection = getSelection();
    const range = selection?.rangeCount ? selection.getRangeAt(0) : undefined;
    return range && document.activeElement === this.element && this.element.contains(range.commonAncestorContainer)
      ? range
      : undefined;
  }

  /**
   * Keeps the browser from making elements of its own.
   *
   * @param {InputEvent} event
   */
  #guard(event) {
    if (/^(format|insertFromDrop|deleteByDrag)/.test(event.inputType)) {
      event.preventDefault();
    } else if (event.inputType.startsWith("history")) {
      event.preventDefault();
      this.#travel(event.inputType === "historyUndo" ? -1 : 1);
    } else if (/^insert(Paragraph|LineBreak)$/.test(event.inputType)) {
      event.preventDefault();
      this.insert(["\n"]);
    }
  }

  /** @param {ClipboardEvent} event */
  #copy(event) {
    const range = this.#selection();
    if (!range || range.collapsed) {
      return false;
    }
    const content = read(range.cloneContents(), this.known);
    event.preventDefault();
    event.clipboardData?.setData("text/plain", plain(content));
    event.clipboardData?.setData(CLIPBOARD, JSON.stringify(content));
    return true;
  }

  /** @param {ClipboardEvent} event */
  #paste(event) {
    event.preventDefault();
    const text = event.clipboardData?.getData("text/plain").replace(/\r\n?/g, "\n") ?? "";
    if (this.element.isContentEditable) {
      this.insert(JSON.parse(event.clipboardData?.getData(CLIPBOARD) || "null") ?? [text]);
    }
  }
}
