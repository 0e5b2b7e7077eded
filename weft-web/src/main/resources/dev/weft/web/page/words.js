/** Numbers, states and messages, as people read them. */

/** @type {Record<string, string>} */
export const STATES = { initial: "To translate", translated: "Translated", reviewed: "Reviewed", final: "Approved" };

/** @type {Record<string, string>} */
export const MARKS = { open: "Open", stale: "Outdated", fuzzy: "Fuzzy", machine: "Machine", repeated: "Repeated" };

const LANGUAGES = new Intl.DisplayNames("en", { type: "language", fallback: "none" });

/** @param {number} value */
export function number(value) {
  return value.toLocaleString("en");
}

/**
 * @param {number} amount
 * @param {string} noun
 */
export function count(amount, noun) {
  return `${number(amount)} ${noun}${amount === 1 ? "" : "s"}`;
}

/**
 * Only all is 100%.
 *
 * @param {number} part
 * @param {number} whole
 */
export function percent(part, whole) {
  return `${whole === 0 ? 0 : Math.min(part < whole ? 99 : 100, Math.round((100 * part) / whole))}%`;
}

/** @param {number} bytes */
export function size(bytes) {
  return bytes < 2 ** 20 ? `${Math.ceil(bytes / 1024)} KB` : `${number(Math.round((bytes / 2 ** 20) * 10) / 10)} MB`;
}

/** @param {string} tag */
export function language(tag) {
  try {
    return LANGUAGES.of(tag.replaceAll("_", "-")) ?? tag;
  } catch {
    return tag;
  }
}

/** @param {string} message */
export function sentence(message) {
  return message.charAt(0).toUpperCase() + message.slice(1) + (/[.?!]$/.test(message) ? "" : ".");
}

/** @param {string} id such as `code-missing` */
export function title(id) {
  const words = id.replaceAll("-", " ").replace(/\b(html|xml|icu|url|json|csv)(?=s?\b)/g, (name) => name.toUpperCase());
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/**
 * A problem's message for where its segment is plain. Messages count segments within their unit, and the page does not.
 *
 * @param {string} message
 */
export function aboutSegment(message) {
  return sentence(message.replace(/^in unit ".*?", /, "").replace(/(?<=the target) of segment \d+/, ""));
}
