import {
  acceptCompletion,
  autocompletion,
  snippet,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { linter, type Diagnostic } from '@codemirror/lint';
import { Prec, type Extension } from '@codemirror/state';
import { keymap, type EditorView } from '@codemirror/view';
import { MANIFEST_FORMAT_VERSION, MANIFEST_KEYS } from '../../shared/project/manifest';
import { keysAt } from '../../shared/project/manifest-editing';
import { folderOf } from '../../shared/project/paths';
import { WORKSPACE } from '../../shared/protocol/workspace';
import { focusableCompletionList } from '../editor/completion-list';
import { host } from '../host';
import { workspace } from '../workbench/workspace.svelte';

const CHECK_DELAY_MS = 200;

/** The value that a key starts with, if it is not text. */
const VALUES: Readonly<Record<string, string>> = {
  libraries: '{ "${name}": "${path}" }',
  assets: '["${data/**}"]',
  formatVersion: String(MANIFEST_FORMAT_VERSION),
};

export function manifestSupport(path: string): Extension {
  return [
    autocompletion({ override: [completeKey] }),
    Prec.high(keymap.of([{ key: 'Tab', run: acceptCompletion }])),
    focusableCompletionList,
    folderOf(path) === workspace.root ? linter(findProblems, { delay: CHECK_DELAY_MS }) : [],
  ];
}

function completeKey({ state, pos, explicit }: CompletionContext): CompletionResult | null {
  const found = keysAt(state.doc.toString(), pos);
  if (found === null || (found.span.start === pos && !explicit)) return null;
  const { start, end } = found.span;
  const hasValue = /^\s*:/.test(state.sliceDoc(end, state.doc.lineAt(end).to));
  return {
    from: state.sliceDoc(start, start + 1) === '"' ? Math.min(start + 1, pos) : start,
    options: found.keys.map((key) => {
      const insert = snippet(hasValue ? `"${key}"` : `"${key}": ${VALUES[key] ?? '"${}"'}`);
      return {
        label: key,
        detail: MANIFEST_KEYS[key],
        type: 'property',
        apply: (view, completion) => insert(view, completion, start, end),
      };
    }),
  };
}

async function findProblems({ state: { doc } }: EditorView): Promise<Diagnostic[]> {
  const project = await host.request(WORKSPACE.project, { unsavedManifest: doc.toString() });
  return (project?.manifestProblems ?? []).map(({ severity, span, message, hint }) => ({
    from: span?.start ?? 0,
    to: span?.end ?? 0,
    severity,
    message: [message, hint ?? []].flat().join('; ').replaceAll('`', ''),
  }));
}
