/** Where a key moves the choice in a horizontal row of `count` items, or null if it does not. */
export function indexAfterKey(event: KeyboardEvent, index: number, count: number): number | null {
  if (event.ctrlKey || event.altKey || event.metaKey) return null;
  switch (event.key) {
    case 'ArrowLeft':
      return (index + count - 1) % count;
    case 'ArrowRight':
      return (index + 1) % count;
    case 'Home':
      return 0;
    case 'End':
      return count - 1;
    default:
      return null;
  }
}

/** Lets the arrow keys choose among an element and its siblings, as in a tab list. */
export function chooseSiblingByKey(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
  const siblings = [...(event.currentTarget.parentElement?.children ?? [])] as HTMLElement[];
  const index = indexAfterKey(event, siblings.indexOf(event.currentTarget), siblings.length);
  if (index === null) return;
  event.preventDefault();
  siblings[index].focus();
  siblings[index].click();
}
