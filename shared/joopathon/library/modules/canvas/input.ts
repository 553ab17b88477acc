import { foldKey } from '../../../../stage/controls';
import { closestMatch } from '../../../../text/did-you-mean';
import { fail } from '../../../runtime/exceptions';
import { preview } from '../../../runtime/preview';
import { define, libraryClass } from '../../../runtime/rows';
import { toStr } from '../../../runtime/strings';
import { needInt, needStr, needString } from '../../../runtime/type-name';
import { Tuple, type Value } from '../../../runtime/values';
import { FieldTupleType } from '../../field-tuple';
import { withCanvas, type Canvas } from './canvas';

const KEY_NAMES = `ArrowLeft ArrowRight ArrowUp ArrowDown Space Enter Escape Backspace Delete Insert
  Home End PageUp PageDown Tab CapsLock Shift ShiftLeft ShiftRight Control ControlLeft ControlRight
  Alt AltLeft AltRight AltGraph Meta MetaLeft MetaRight Backquote Backslash BracketLeft BracketRight
  Comma Equal Minus Period Quote Semicolon Slash Pause NumLock ScrollLock ContextMenu`.split(/\s+/);
/** A character, or one of a family of names. */
const OTHER_KEYS = /^(.|Key[A-Z]|Digit\d|Numpad\w+|F\d\d?)$/u;

const MOUSE = new FieldTupleType('Mouse', [
  ['x', 'int', 'How far the pointer is from the left of the canvas.'],
  ['y', 'int', 'How far it is from the top.'],
  ['buttons', 'tuple', 'Those of "left", "right" and "middle" that are down.'],
]);

const EVENT = new FieldTupleType('Event', [
  ['kind', 'str', '"press" or "release" for a key, or "click".'],
  ['key', 'str', 'The name of the key, or of the button that was clicked.'],
  ['x', 'int', 'Where the pointer was.'],
  ['y', 'int', 'Where the pointer was.'],
]);

function keyDown({ controls }: Canvas, given: Value): boolean {
  const name = needString(given, 'the name of a key');
  if (KEY_NAMES.includes(name) || OTHER_KEYS.test(name)) {
    return controls.keys.includes(foldKey(name));
  }
  const near =
    KEY_NAMES.find((each) => each.toLowerCase().replace('arrow', '') === name.toLowerCase()) ??
    closestMatch(name, KEY_NAMES);
  const hint = near ? `did you mean "${near}"?` : 'names are like "a", "Space" and "ArrowLeft"';
  return fail('ValueError', `${preview(given)} is no key; ${hint}`);
}

function mouse({ controls: { x, y, buttons } }: Canvas): Value {
  return MOUSE.of(x, y, new Tuple([...buttons]));
}

function events({ controls }: Canvas): Value {
  return controls.events.map(({ kind, key, x, y }) => EVENT.of(kind, toStr(key), x, y));
}

function event(kind: Value, key: Value, x: Value = 0, y: Value = 0): Value {
  return EVENT.of(needStr(kind, 'a kind'), needStr(key, 'a key'), needInt(x, 'x'), needInt(y, 'y'));
}

export const INPUT = [
  define(
    '(key-down name)',
    'bool',
    'reads',
    'Whether a key, such as "a", "Space" or "ArrowLeft", is down in this frame.',
    withCanvas(keyDown),
  ),
  define('(mouse)', MOUSE, 'reads', 'The pointer and its buttons.', withCanvas(mouse)),
  define(
    '(events)',
    'list',
    'reads',
    'The presses, releases and clicks since the last frame. Each has a kind, a key, an x and a y.',
    withCanvas(events),
  ),
  libraryClass(
    '(Event kind key [x] [y])',
    EVENT,
    'pure',
    'An item of what events gives. A test of a game may make its own.',
    event,
  ),
];
