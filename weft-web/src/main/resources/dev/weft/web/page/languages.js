/** The field for a language tag. */

import { button, el, field, fill } from "./dom.js";
import { language } from "./words.js";

const COMMON =
  "ar bg cs da de el en en-GB en-US es es-419 fa fi fr fr-CA he hi hu id it ja ko nb nl pl pt-BR pt-PT ro ru sv th tr uk vi zh-Hans zh-Hant";

document.body.append(
  el("datalist", { id: "languages" }, ...COMMON.split(" ").map((tag) => el("option", { value: tag }, language(tag)))),
);

/** @param {Parameters<typeof el>[1]} attributes */
export function languageInput(attributes) {
  return el("input", {
    list: "languages",
    autocomplete: "off",
    spellcheck: "false",
    placeholder: "Such as de or pt-BR",
    ...attributes,
  });
}

/**
 * A field for several languages. What is typed counts too, before it has become a chip.
 *
 * @param {string} label
 */
export function languagesField(label) {
  const input = languageInput({
    name: "languages",
    required: true,
    placeholder: "Such as de, fr, pt-BR",
    autofocus: true,
  });
  const chips = el("span", { class: "tongues" });
  /** @type {string[]} */
  let chosen = [];
  const tags = () => [...new Set([...chosen, ...input.value.split(/[\s,;]+/).filter(Boolean)])];
  const show = (/** @type {string[]} */ all) => {
    chosen = all;
    input.required = all.length === 0;
    const without = (/** @type {string} */ tag) => () => show(chosen.filter((other) => other !== tag));
    fill(chips, ...all.map((tag) => button(`${language(tag)} ×`, without(tag), { "aria-label": `Remove ${tag}` })));
  };
  input.addEventListener("input", (event) => {
    const isPicked = !(event instanceof InputEvent) || event.inputType === "insertReplacementText";
    if (isPicked || /[\s,;]$/.test(input.value)) {
      show(tags());
      input.value = "";
    }
  });
  return { element: el("div", { class: "field" }, field(label, input), chips), tags };
}

/**
 * A field that names the language of its tag.
 *
 * @param {string} label
 * @param {Parameters<typeof el>[1]} attributes
 */
export function languageField(label, attributes) {
  const input = languageInput(attributes);
  const name = el("span");
  const showName = () => name.replaceChildren(language(input.value.trim()) || "\u00a0");
  input.addEventListener("input", showName);
  showName();
  return field(label, input, name);
}
