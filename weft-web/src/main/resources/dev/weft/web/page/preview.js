/** The pane that shows the translated document. Its frame runs no script and fetches nothing. */

import { el } from "./dom.js";
import { reason } from "./feedback.js";

/** @import {SegmentTable} from "./table.js" */
/** @import {Pane, Segment} from "./types.js" */

const PAUSE_MS = 250;

/**
 * @param {SegmentTable} table
 * @returns {Pane}
 */
export function previewPane(table) {
  const frame = el("iframe", { src: "frame.html", sandbox: "allow-same-origin", title: "Preview of the translation" });
  const remark = el("p", { class: "hint" });
  let isBehind = true;
  let pause = 0;

  async function update() {
    const segment = (table.current ?? table.rows[0])?.segment;
    const page = frame.contentDocument;
    if (!segment || !page?.URL.endsWith("frame.html")) {
      return;
    }
    // An outline has only the part around a segment.
    if (isBehind || !highlight(page, segment)) {
      isBehind = false;
      try {
        const { html, outline } = await table.call("GET", "preview", { segment: segment.number });
        const { scrollTop } = page.documentElement;
        page.documentElement.innerHTML = html;
        page.documentElement.scrollTop = scrollTop;
        remark.textContent = outline ? "An outline: the document itself keeps its layout." : "";
        highlight(page, segment);
      } catch (failure) {
        isBehind = true;
        remark.textContent = reason(failure);
      }
    }
  }

  /** @param {boolean} hasChanged */
  function schedule(hasChanged) {
    isBehind ||= hasChanged;
    clearTimeout(pause);
    pause = setTimeout(update, PAUSE_MS);
  }

  frame.addEventListener("load", () => schedule(true));
  table.addEventListener("save", () => schedule(true));
  table.addEventListener("enter", () => schedule(false));
  return { element: el("div", { class: "preview" }, frame, remark) };
}

/**
 * Marks the innermost block that has the segment's text, and gives whether there is one.
 *
 * @param {Document} page
 * @param {Segment} segment
 */
function highlight(page, { source, target, stale }) {
  const squeeze = (/** @type {string} */ text) => text.replace(/\s+/g, "");
  const shown = target.content.length > 0 && !stale ? target : source;
  const runs = shown.content.filter((item) => typeof item === "string").map(squeeze);
  const blocks = [...page.body.querySelectorAll("*")].filter((each) =>
    runs.every((run) => squeeze(each.textContent).includes(run)),
  );
  const best = blocks.toReversed().toSorted((a, b) => a.textContent.length - b.textContent.length)[0];
  page.querySelector("[style]")?.removeAttribute("style");
  best?.setAttribute("style", "background: #ffe9a3; box-shadow: 0 0 0 3px #ffe9a3; scroll-margin: 3rem");
  best?.scrollIntoView({ block: "nearest" });
  return best !== undefined;
}
