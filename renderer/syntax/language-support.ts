import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { bracketMatching, indentOnInput } from '@codemirror/language';
import { Prec, type Extension } from '@codemirror/state';
import { keymap } from '@codemirror/view';
import type { Editing } from '../../shared/languages/editing';
import { colours } from './colours';
import { folding } from './folding';
import { streamLanguage } from './stream-language';
import { formReader, selectionTrail } from './structure';

/** About a thousand lines. Looking further for a partner would slow each move of the cursor. */
const BRACKET_REACH = 40_000;

const known = new WeakMap<Editing, Extension>();

/** All that the editor does for a language by itself, with no help from the host. */
export function languageSupport(editing: Editing): Extension {
  const support = known.get(editing) ?? [
    streamLanguage(editing),
    colours,
    bracketMatching({ brackets: editing.brackets, maxScanDistance: BRACKET_REACH }),
    closeBrackets(),
    Prec.high(keymap.of(closeBracketsKeymap)),
    indentOnInput(),
    folding(editing.brackets),
    editing.forms ? [formReader.of(editing.forms), selectionTrail] : [],
  ];
  known.set(editing, support);
  return support;
}
