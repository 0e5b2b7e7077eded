/** The view of what a job costs. */

import { bandsOf } from "./analysis.js";
import { blob, json, save } from "./api.js";
import { button, el, field, fill } from "./dom.js";
import { work } from "./feedback.js";
import { language, number } from "./words.js";
import * as workspace from "./workspace.js";

/** @import {Job, Statistics, View} from "./types.js" */
/** @typedef {{languages?: Statistics[], total: Statistics}} Quote */

/**
 * @param {Job} job
 * @returns {Promise<View>}
 */
export async function quoteView(job) {
  const amount = (/** @type {string} */ label, /** @type {number | undefined} */ value, /** @type {number} */ max) =>
    el("input", { type: "number", min: 0, max, step: "any", value, "aria-label": label });
  /** @type {Quote} */
  const first = await json("GET", `jobs/${job.id}/quote`);
  const bands = bandsOf(first.total);
  const rates = new Map(bands.map(({ band, name }) => [band, amount(`Rate of ${name}`, job.rates[band] ?? 100, 100)]));
  const prices = new Map(job.languages.map((tag) => [tag, amount(`Price of a word in ${tag}`, job.prices[tag], 1e6)]));
  const currency = el("input", { name: "currency", value: job.currency, maxlength: 20, size: 6, placeholder: "EUR" });
  const figures = el("dl", { class: "figures" });

  /** @type {((quote: Quote) => void)[]} */
  const cells = [];
  /** A cell that follows the quote, so that the fields around it keep the caret. */
  const figure = (/** @type {string} */ tag, /** @type {(counts: Statistics) => string} */ text) => {
    const cell = el("td");
    cells.push(({ languages = [] }) => {
      const counts = languages.find((each) => each.target?.toLowerCase() === tag.toLowerCase());
      cell.textContent = counts ? text(counts) : "";
    });
    return cell;
  };
  const money = (/** @type {Statistics} */ { price, currency = "" }) =>
    price === undefined ? "–" : `${price.toLocaleString("en", { minimumFractionDigits: 2 })} ${currency}`.trim();
  const line = (
    /** @type {string} */ name,
    /** @type {Node | undefined} */ rate,
    /** @type {(tag: string) => Node} */ each,
  ) => el("tr", {}, el("th", { scope: "row" }, name), el("td", {}, rate), ...job.languages.map(each));
  const table = el(
    "table",
    { class: "matrix quote", "aria-label": "Quote" },
    el(
      "thead",
      {},
      line("Words", new Text("Rate in %"), (tag) => el("th", { scope: "col" }, language(tag))),
    ),
    el(
      "tbody",
      {},
      ...bands.map(({ band, name }) =>
        line(name, rates.get(band), (tag) => figure(tag, (counts) => number(counts.bands[band].words))),
      ),
    ),
    el(
      "tfoot",
      {},
      line("Weighted words", undefined, (tag) => figure(tag, (counts) => number(counts.weightedWords))),
      line("Price of a word", undefined, (tag) => el("td", {}, prices.get(tag))),
      line("Price", undefined, (tag) => figure(tag, (own) => (prices.get(tag)?.value ? money(own) : "–"))),
    ),
  );

  /** @param {Quote} quote */
  function show(quote) {
    for (const update of cells) {
      update(quote);
    }
    const totals = {
      Words: number(quote.total.words),
      "Weighted words": number(quote.total.weightedWords),
      Price: money(quote.total),
    };
    fill(
      figures,
      ...Object.entries(totals).map(([name, value]) =>
        el("div", { class: "card" }, el("dt", {}, name), el("dd", {}, value)),
      ),
    );
  }

  const given = (/** @type {Map<string, HTMLInputElement>} */ inputs) =>
    Object.fromEntries(
      [...inputs].filter(([, input]) => input.value).map(([key, input]) => [key, input.valueAsNumber]),
    );
  let saving = Promise.resolve();
  async function recount() {
    const body = JSON.stringify({ rates: given(rates), prices: given(prices), currency: currency.value });
    await json("PATCH", `jobs/${job.id}`, { body });
    await workspace.refresh();
    show(await json("GET", `jobs/${job.id}/quote`));
  }
  const download = (/** @type {string} */ kind) =>
    work("Writing the quote", async () => {
      await saving;
      save(await blob("GET", `jobs/${job.id}/quote`, { query: [["report", kind]] }), `${job.name}.quote.${kind}`);
    });
  const toolbar = el(
    "div",
    { class: "toolbar" },
    field("Currency", currency),
    el(
      "span",
      { class: "spacer hint" },
      `${job.project ? "Open words" : "Words"} of the source, by their best match in the memories.`,
    ),
    button("Download the quote", () => download("html")),
    button("Download CSV", () => download("csv")),
  );
  const element = el(
    "div",
    { class: "stack" },
    toolbar,
    el("div", { class: "sheet" }, figures, el("section", { class: "card scrolls" }, table)),
  );
  element.addEventListener("change", () => {
    saving = saving.then(() => work("Counting", recount));
  });
  show(first);
  return { element, settle: () => saving.then(() => true) };
}
