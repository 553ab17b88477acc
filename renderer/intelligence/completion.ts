import {
  autocompletion,
  snippet,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { CharCategory, type Extension } from '@codemirror/state';
import type { CompletionItem, CompletionParams } from 'vscode-languageserver-protocol';
import { TRIGGER_CHARACTER } from '../../shared/protocol/lsp';
import { focusableCompletionList } from '../editor/completion-list';
import { keepingUp } from '../editor/completion-source';
import type { TextDocument } from '../editor/text-document.svelte';
import { completionKeys, sought } from './completion-keys';
import { element, textOf } from './elements';
import { placeIn, toSpan } from './locations';
import { askQuietly } from './server';

const SNIPPET_FORMAT = 2;
const TYPING_DELAY_MS = 20;

/** By LSP's number for a kind of item. The theme gives each an icon. */
const TYPES: Record<number, string | undefined> = {
  2: 'method',
  3: 'function',
  5: 'property',
  6: 'variable',
  7: 'class',
  8: 'interface',
  9: 'namespace',
  10: 'property',
  13: 'enum',
  14: 'keyword',
  15: 'snippet',
  20: 'constant',
  21: 'constant',
};

/** The client library's own source takes only ASCII words, which these languages' names are not. */
export function completion(document: TextDocument): Extension {
  return [
    completionKeys,
    autocompletion({
      override: [keepingUp((context) => complete(document, context))],
      activateOnTypingDelay: TYPING_DELAY_MS,
      maxRenderedOptions: 20,
    }),
    focusableCompletionList,
  ];
}

function triggerOf({ explicit, state, pos }: CompletionContext): CompletionParams['context'] {
  const typed = [...state.sliceDoc(Math.max(0, pos - 2), pos)].at(-1) ?? '';
  if (explicit || state.charCategorizer(pos)(typed) === CharCategory.Word)
    return { triggerKind: 1 };
  return typed === TRIGGER_CHARACTER ? { triggerKind: 2, triggerCharacter: typed } : undefined;
}

async function complete(
  document: TextDocument,
  context: CompletionContext,
): Promise<CompletionResult | null> {
  const { state, pos } = context;
  const trigger = triggerOf(context);
  if (trigger === undefined) return null;
  const params = { ...placeIn({ path: document.path, state }, pos), context: trigger };
  const list = await askQuietly('textDocument/completion', params);
  const edit = list?.items[0]?.textEdit;
  const range = list?.itemDefaults?.editRange ?? (edit && 'range' in edit ? edit.range : undefined);
  if (!list || range === undefined || !('start' in range)) return null;

  const categorize = state.charCategorizer(pos);
  const isWord = (text: string): boolean =>
    [...text].every((character) => categorize(character) === CharCategory.Word);
  const options = list.items.map(toOption);
  if (context.explicit) for (const option of options) sought.add(option);
  return {
    from: toSpan(state.doc, range).start,
    options,
    validFor: list.isIncomplete ? undefined : isWord,
  };
}

function toOption(item: CompletionItem, rank: number): Completion {
  const { label, detail, kind = 0 } = item;
  const text = item.textEdit?.newText ?? item.textEditText ?? item.insertText ?? label;
  const documentation = textOf(item.documentation);
  return {
    label,
    detail,
    type: TYPES[kind],
    sortText: String(rank).padStart(6, '0'),
    apply: item.insertTextFormat === SNIPPET_FORMAT ? snippet(toTemplate(text)) : text,
    info: documentation ? () => element('div', 'help', element('p', '', documentation)) : undefined,
  };
}

/** From LSP's notation for a snippet to CodeMirror's. */
function toTemplate(text: string): string {
  return text.replace(/\\([$\\])|\$(\d+)/g, (_, escaped?: string, field?: string) => {
    return escaped ?? `\${${field}}`;
  });
}
