import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { bracketMatching, indentOnInput } from '@codemirror/language';
import { Compartment, EditorState, Prec, type Extension } from '@codemirror/state';
import { keymap } from '@codemirror/view';
import type { Editing } from '../../shared/language/editing';
import { typeOverClosers } from './closing-brackets';
import { colours } from './colours';
import { folding } from './folding';
import { streamLanguage } from './stream-language';
import { formReader, selectionHistory } from './structure';

/** About a thousand lines. Looking further for a partner would slow each move of the cursor. */
const BRACKET_REACH = 40_000;

const known = new WeakMap<Editing, Extension>();
const knownScanners = new WeakMap<Editing, Map<unknown, Extension>>();
const slots = new WeakMap<Editing, Compartment>();

/** All that the editor does for a language by itself, with no help from the host. */
export function languageSupport(editing: Editing, text: () => string): Extension {
  const support = known.get(editing) ?? [
    editing.startStateFor ? followStartState(editing) : [],
    colours,
    bracketMatching({ brackets: editing.brackets, maxScanDistance: BRACKET_REACH }),
    closeBrackets(),
    typeOverClosers(editing.brackets),
    Prec.high(keymap.of(closeBracketsKeymap)),
    indentOnInput(),
    folding(editing.brackets),
    editing.forms ? [formReader.of(editing.forms), selectionHistory] : [],
  ];
  known.set(editing, support);
  return [slotFor(editing).of(scannerFor(editing, text)), support];
}

/** A compartment keeps its content, so one for all languages would outlast a change of language. */
function slotFor(editing: Editing): Compartment {
  const slot = slots.get(editing) ?? new Compartment();
  slots.set(editing, slot);
  return slot;
}

function scannerFor(editing: Editing, text: () => string): Extension {
  const startState = editing.startStateFor?.(text()) ?? editing.startState;
  const scanners = knownScanners.get(editing) ?? new Map<unknown, Extension>();
  const scanner = scanners.get(startState) ?? streamLanguage(editing, startState);
  knownScanners.set(editing, scanners.set(startState, scanner));
  return scanner;
}

/** Scans the text anew when an edit changes how its start is read. */
function followStartState(editing: Editing): Extension {
  const scanning = slotFor(editing);
  return EditorState.transactionExtender.of(({ docChanged, startState, newDoc }) => {
    if (!docChanged) return null;
    const scanner = scannerFor(editing, () => newDoc.toString());
    return scanner === scanning.get(startState) ? null : { effects: scanning.reconfigure(scanner) };
  });
}
