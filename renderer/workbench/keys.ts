/** Key chords are written like `Mod+Shift+P` or `Alt+ArrowUp`, with `KeyboardEvent.key` names. */

type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

const MAC_SYMBOLS: Record<string, string> = { Mod: '⌘', Ctrl: '⌃', Alt: '⌥', Shift: '⇧' };

const SHIFTED_BRACKETS: Record<string, string> = { '[': '{', ']': '}' };

function partsOf(chord: string): string[] {
  return chord.split(/\+(?!$)/);
}

function spell(modifiers: readonly string[], key: string): string {
  return [...modifiers.toSorted(), key].join('+').toLowerCase();
}

/** On a Mac, Option with a letter types a character, such as `ż`, so there such a chord takes Cmd too. */
function onSystem(chord: string, isMac: boolean): string {
  return isMac && /^(?:Shift\+)?Alt\+(?:Shift\+)?.$/.test(chord) ? `Mod+${chord}` : chord;
}

/** The one spelling that `chordsOf` also uses. */
export function normalizeChord(chord: string, isMac: boolean): string {
  const parts = partsOf(onSystem(chord, isMac)).map((part) =>
    part !== 'Mod' ? part : isMac ? 'Meta' : 'Ctrl',
  );
  return spell(parts.slice(0, -1), parts[parts.length - 1]);
}

/** What a key press may stand for, the most literal reading first. */
export function chordsOf(press: KeyPress): string[] {
  // Windows reports AltGr as Ctrl+Alt, and it types characters.
  if (press.ctrlKey && press.altKey && press.key.length === 1) return [];
  const held = { Ctrl: press.ctrlKey, Meta: press.metaKey, Alt: press.altKey };
  const unshifted = Object.entries(held).flatMap(([name, isHeld]) => (isHeld ? [name] : []));
  const modifiers = press.shiftKey ? [...unshifted, 'Shift'] : unshifted;
  // While Cmd is held, macOS reports the key as it is without Shift.
  const bracket = press.metaKey && press.shiftKey ? SHIFTED_BRACKETS[press.key] : undefined;
  if (bracket) return [spell(modifiers, bracket)];
  const chords = [spell(modifiers, press.key === ' ' ? 'Space' : press.key)];
  if (press.key.length !== 1 || /[a-z ]/i.test(press.key)) return chords;

  // Some layouts need Shift for a sign such as `/`, and some have no Latin letters.
  if (press.shiftKey && !/\p{L}/u.test(press.key)) chords.push(spell(unshifted, press.key));
  const physical = /^(?:Key|Digit)(.)$/.exec(press.code)?.[1];
  if (physical && unshifted.length > 0) chords.push(spell(modifiers, physical));
  return chords;
}

export function displayKeys(chord: string, isMac: boolean): string {
  const parts = partsOf(onSystem(chord, isMac).replace('Arrow', ''));
  if (isMac) return parts.map((part) => MAC_SYMBOLS[part] ?? part).join('');
  return parts.map((part) => (part === 'Mod' ? 'Ctrl' : part)).join('+');
}

/**
 * What a native menu shows, in Electron's notation. On a Mac the menu also acts on those keys,
 * wherever the focus is, so keys that are for the editor alone are left out.
 */
export function toAccelerator(
  { keys, editorOnly }: { readonly keys?: readonly string[]; readonly editorOnly?: boolean },
  isMac: boolean,
): string | undefined {
  if (!keys?.length || (isMac && editorOnly)) return undefined;
  return onSystem(keys[0], isMac)
    .replace('Mod', 'CmdOrCtrl')
    .replace('Arrow', '')
    .replace(/\+\+$/, '+Plus');
}

/** False for a CodeMirror binding of Ctrl+Alt with a character, which AltGr keyboards type with. */
export function leavesAltGrFree({ key = '' }: { readonly key?: string }): boolean {
  return !/(?:(?:Mod|Ctrl)-Alt|Alt-(?:Mod|Ctrl))-.$/.test(key);
}
