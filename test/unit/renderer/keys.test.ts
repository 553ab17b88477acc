import { describe, expect, test } from 'vitest';
import {
  chordsOf,
  displayKeys,
  leavesAltGrFree,
  normalizeChord,
  toAccelerator,
} from '../../../renderer/workbench/keys';

function matches(chord, key, code, ...held) {
  const press = {
    key,
    code,
    ctrlKey: held.includes('ctrl'),
    metaKey: held.includes('meta'),
    altKey: held.includes('alt'),
    shiftKey: held.includes('shift'),
  };
  return chordsOf(press).includes(normalizeChord(chord, press.metaKey));
}

describe('on a Mac', () => {
  test('Cmd+Shift with a bracket folds, and does not indent', () => {
    expect(matches('Mod+Shift+{', '[', 'BracketLeft', 'meta', 'shift')).toBe(true);
    expect(matches('Mod+Shift+}', ']', 'BracketRight', 'meta', 'shift')).toBe(true);
    expect(matches('Mod+[', '[', 'BracketLeft', 'meta', 'shift')).toBe(false);
    expect(matches('Mod+[', '[', 'BracketLeft', 'meta')).toBe(true);
  });

  test('Option with a letter types it, and the command takes Cmd too', () => {
    const press = { key: 'ż', code: 'KeyZ', altKey: true, ctrlKey: false, shiftKey: false };
    expect(chordsOf({ ...press, metaKey: false })).not.toContain(normalizeChord('Alt+Z', true));
    expect(chordsOf({ ...press, metaKey: true })).toContain(normalizeChord('Alt+Z', true));
    expect(displayKeys('Alt+Z', true)).toBe('⌘⌥Z');
    expect(toAccelerator({ keys: ['Alt+Z'] }, true)).toBe('CmdOrCtrl+Alt+Z');
    expect(toAccelerator({ keys: ['Alt+ArrowUp'] }, true)).toBe('Alt+Up');
  });

  test("the menu leaves out the editor's own keys", () => {
    const command = { keys: ['Mod+]'], editorOnly: true };
    expect(toAccelerator(command, true)).toBeUndefined();
    expect(toAccelerator(command, false)).toBe('CmdOrCtrl+]');
  });
});

describe('a chord', () => {
  test('matches its own keys and no others', () => {
    expect(matches('Mod+Shift+P', 'P', 'KeyP', 'ctrl', 'shift')).toBe(true);
    expect(matches('Mod+P', 'P', 'KeyP', 'ctrl', 'shift')).toBe(false);
    expect(matches('Mod+P', 'p', 'KeyP', 'meta')).toBe(true);
    expect(matches('F5', 'F5', 'F5', 'shift')).toBe(false);
    expect(matches('Mod++', '+', 'NumpadAdd', 'ctrl')).toBe(true);
  });

  test('works on layouts that shift a sign or have no Latin letters', () => {
    expect(matches('Mod+/', '/', 'Digit7', 'ctrl', 'shift')).toBe(true);
    expect(matches('Mod+S', 'ы', 'KeyS', 'ctrl')).toBe(true);
    expect(matches('Mod+S', 'o', 'KeyS', 'ctrl')).toBe(false);
  });

  test('never takes a character typed with AltGr', () => {
    expect(matches('Mod+Alt+Q', '@', 'KeyQ', 'ctrl', 'alt')).toBe(false);
    expect(
      ['Mod-Alt-g', 'Ctrl-Alt-[', 'Mod-Alt-ArrowUp'].map((key) => leavesAltGrFree({ key })),
    ).toEqual([false, false, true]);
  });

  test("is shown in the platform's way", () => {
    expect(displayKeys('Mod+Shift+ArrowUp', false)).toBe('Ctrl+Shift+Up');
    expect(displayKeys('Mod+Shift+P', true)).toBe('⌘⇧P');
  });
});
