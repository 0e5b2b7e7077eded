/** Where the user is. The address holds it, so that a reload keeps it. */

let shown = "";

/** The view that is shown, which the address may be ahead of. */
export function place() {
  const [path, query] = shown.slice(1).split("?");
  const [id, tab, segment] = path.split("/");
  return { id, tab, segment: Number(segment) || 0, query: new URLSearchParams(query) };
}

/** Takes the address for the place. */
export function arrive() {
  shown = location.hash;
}

/** Sets the address back to the place. */
export function stay() {
  history.replaceState(null, "", shown);
}

/**
 * Notes a move within the view.
 *
 * @param {string} address
 */
export function moveTo(address) {
  if (location.hash === shown) {
    shown = address;
    stay();
  }
}

/**
 * The address of a file or a job.
 *
 * @param {{id: string}} subject
 * @param {...(string | number)} steps a tab, and perhaps a segment
 */
export function addressOf(subject, ...steps) {
  return `#${[subject.id, ...steps].join("/")}`;
}
