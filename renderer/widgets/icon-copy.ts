import { mount, unmount } from 'svelte';
import type { Attachment } from 'svelte/attachments';
import type { Icon } from './icon';

const SIZE = 14;

const originals = new Map<Icon, Node>();

/** Puts an icon in a row's element. A copy costs far less than a component, and rows are many. */
export function iconCopy(icon: Icon): Attachment<HTMLElement> {
  return (parent) => {
    if (!originals.has(icon)) {
      const original = mount(icon, { target: parent, props: { size: SIZE } });
      originals.set(icon, parent.firstElementChild!.cloneNode(true));
      void unmount(original);
    }
    parent.replaceChildren(originals.get(icon)!.cloneNode(true));
  };
}
