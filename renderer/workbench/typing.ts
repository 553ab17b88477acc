/** Whether the user is in the midst of typing, when a program must not take the keys away. */

const FUNCTION_KEY = /^F\d+$/;

let typedIn: Element | null = null;

export function followTyping(): void {
  const note = (): void => void (typedIn = focusedField());
  window.addEventListener('input', note, true);
  window.addEventListener(
    'keydown',
    ({ key, ctrlKey, metaKey }) => {
      // The function keys start and step programs.
      if (FUNCTION_KEY.test(key)) endTyping();
      else if (key !== 'Shift' && !ctrlKey && !metaKey) note();
    },
    true,
  );
  window.addEventListener(
    'pointerdown',
    ({ target }) => typedIn?.contains(target as Node) || endTyping(),
    true,
  );
}

/** The field that has the focus, if the user has been typing in it. */
export function fieldInUse(): Element | null {
  return typedIn === document.activeElement ? typedIn : null;
}

/** The user has turned to something else, such as running the program. */
export function endTyping(): void {
  typedIn = null;
}

function focusedField(): Element | null {
  const focused = document.activeElement;
  return focused?.matches('input, textarea, [contenteditable=true]') ? focused : null;
}
