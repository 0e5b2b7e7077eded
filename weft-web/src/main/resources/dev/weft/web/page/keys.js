/** Names for key presses, such as `Ctrl+Shift+Z`. */

/**
 * Digits, and letters of layouts that are not Latin, go by their place on the keyboard.
 *
 * @param {KeyboardEvent} event
 */
export function keysOf(event) {
  const placed = event.code.match(/^(?:Digit(\d)|Key([A-Z]))$/);
  const key = placed?.[1] ?? (/^[^ -~]$/.test(event.key) ? placed?.[2] : undefined) ?? event.key;
  const modifiers = [(event.ctrlKey || event.metaKey) && "Ctrl", event.altKey && "Alt", event.shiftKey && "Shift"];
  return [...modifiers.filter(Boolean), key.length === 1 ? key.toUpperCase() : key].join("+");
}

/**
 * @param {HTMLElement} element
 * @param {() => Record<string, () => unknown>} actions
 */
export function onKeys(element, actions) {
  element.addEventListener("keydown", (event) => {
    const action = event.isComposing ? undefined : actions()[keysOf(event)];
    if (action) {
      event.preventDefault();
      action();
    }
  });
}
