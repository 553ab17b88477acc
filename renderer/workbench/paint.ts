export function afterNextPaint(callback: () => void): void {
  requestAnimationFrame(() => setTimeout(callback));
}

/** Hidden pages are not painted, and must not wait for ever. */
const LONGEST_WAIT_MS = 300;

let settle: () => void;

/** Settles once the editor is on screen. Work that can wait for it makes the start quicker. */
export const editorShown = new Promise<void>((resolve) => (settle = resolve));

export function markEditorReady(): void {
  performance.mark('editor-ready');
  afterNextPaint(() => {
    performance.mark('editor-painted');
    settle();
  });
  setTimeout(settle, LONGEST_WAIT_MS);
}
