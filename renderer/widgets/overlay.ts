import { mount, unmount, type Component } from 'svelte';
import { giveFocus } from './focus';

export interface OverlayProps<Result> {
  /** Ends the overlay with its answer, or with null if the user backed out. */
  close: (result: Result | null) => void;
}

/** Shows a dialog or a menu until it calls `close`, then puts the focus back where it was. */
export function showOverlay<Result, Props extends object>(
  component: Component<Props & OverlayProps<Result>>,
  props: Props,
): Promise<Result | null> {
  const opener = document.activeElement;
  return new Promise((resolve) => {
    let isOpen = true;
    const close = (result: Result | null): void => {
      if (!isOpen) return;
      isOpen = false;
      void unmount(overlay);
      if (opener instanceof HTMLElement) giveFocus(opener);
      resolve(result);
    };
    const overlay = mount(component, { target: document.body, props: { ...props, close } });
  });
}

export function isDialogOpen(): boolean {
  return document.querySelector('dialog[open]') !== null;
}

/** An attachment that opens a `<dialog>`, with the focus on its `data-autofocus` or first control. */
export function modal(dialog: HTMLDialogElement): void {
  dialog.showModal();
  const chosen = dialog.querySelector<HTMLElement>('[data-autofocus]');
  (chosen ?? dialog.querySelector<HTMLElement>(':enabled:not(fieldset, [tabindex="-1"])'))?.focus();
}
