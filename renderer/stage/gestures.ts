import type { Gesture } from '../../shared/stage/controls';
import type { Backdrop } from '../../shared/stage/shapes';

const MODIFIERS = ['Control', 'Meta', 'Alt', 'Shift'];
/** These stay the window's too, so that the focus can leave and the debugger's keys work. */
const SHARED_KEYS = /^(Tab|F\d+)$/;

/** Reports the keys and the pointer on an element, for as long as it shows a canvas. */
export function followGestures(
  element: HTMLElement,
  backdrop: () => Backdrop | undefined,
  send: (gesture: Gesture) => void,
): void {
  const on = <Name extends keyof HTMLElementEventMap>(
    name: Name,
    listener: (event: HTMLElementEventMap[Name], backdrop: Backdrop) => void,
  ): void =>
    element.addEventListener(name, (event) => {
      const shown = backdrop();
      if (shown?.kind === 'canvas') listener(event, shown);
    });

  function point({ clientX, clientY, buttons }: PointerEvent, { width, height }: Backdrop): void {
    const box = element.getBoundingClientRect();
    const x = Math.floor(((clientX - box.left) * width) / box.width);
    const y = Math.floor(((clientY - box.top) * height) / box.height);
    if (Number.isFinite(x + y)) send({ kind: 'pointer', x, y, buttons });
  }

  on('keydown', (event) => {
    const { key, code, ctrlKey, metaKey, repeat } = event;
    if ((ctrlKey || metaKey) && !MODIFIERS.includes(key)) return;
    if (!SHARED_KEYS.test(key)) event.preventDefault();
    if (!repeat) send({ kind: 'press', key, code: code || key });
  });
  on('keyup', ({ key, code }) => send({ kind: 'release', key, code: code || key }));
  on('blur', () => send({ kind: 'leave' }));
  on('pointerdown', (event, shown) => {
    element.setPointerCapture(event.pointerId);
    point(event, shown);
  });
  on('pointermove', point);
  on('pointerup', point);
  on('pointercancel', () => send({ kind: 'leave' }));
  on('contextmenu', (event) => event.preventDefault());
}
