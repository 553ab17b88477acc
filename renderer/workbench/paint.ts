export function afterNextPaint(callback: () => void): void {
  requestAnimationFrame(() => setTimeout(callback));
}

/** Between the steps of a long job, this lets the window be drawn. */
export function nextPaint(): Promise<void> {
  return new Promise(afterNextPaint);
}

/** Hidden pages are not painted, and must not wait for ever. */
const LONGEST_WAIT_MS = 300;

let settleReady: () => void;
let settle: () => void;

/** Settles once the editor takes keys. What its first frame should have is loaded then. */
export const editorReady = new Promise<void>((resolve) => (settleReady = resolve));

/** Settles once the editor is on screen. Work that can wait for it makes the start quicker. */
export const editorShown = new Promise<void>((resolve) => (settle = resolve));

export function markEditorReady(): void {
  performance.mark('editor-ready');
  settleReady();
  afterNextPaint(() => {
    performance.mark('editor-painted');
    settle();
  });
  setTimeout(settle, LONGEST_WAIT_MS);
}
