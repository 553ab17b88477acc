const ENTRANCES = [
  '[data-autofocus]:not(:disabled)',
  '[role=tree], [role=listbox], .cm-content',
  'input:enabled, textarea:enabled, button:enabled, [tabindex="0"]',
];

/** Moves the focus to the main control in a container, or else to the container itself. */
export function focusWithin(container: HTMLElement): void {
  const entrances = ENTRANCES.map((selector) => container.querySelector<HTMLElement>(selector));
  (entrances.find(Boolean) ?? container).focus();
}
