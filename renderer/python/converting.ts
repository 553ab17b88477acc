/** Turns a stretch of a document from Python into Joopathon. */
import { isolateHistory } from '@codemirror/commands';
import { getIndentation, indentString } from '@codemirror/language';
import type { EditorState } from '@codemirror/state';
import type { ConvertedPaste } from '../../shared/language/python';
import { counted } from '../../shared/text/counted';
import type { Span } from '../../shared/text/source';
import type { TextDocument } from '../editor/text-document.svelte';
import { announce, notify } from '../widgets/notices.svelte';
import type { PasteReply, PasteRequest } from './paste-thread';

let worker: Worker | undefined;

/** Null unless the stretch is Python. */
export function tryConverting(
  { path, text }: TextDocument,
  { start, end }: Span,
): Promise<ConvertedPaste | null> {
  const thread = (worker ??= new Worker(new URL('./paste-thread.ts', import.meta.url), {
    type: 'module',
  }));
  const { port1, port2 } = new MessageChannel();
  thread.postMessage({ path, text, span: { start, end } } satisfies PasteRequest, [port2]);
  return new Promise((resolve, reject) => {
    port1.onmessage = ({ data }: MessageEvent<PasteReply>) => {
      port1.close();
      if ('failure' in data)
        reject(new Error(`The Python could not be converted: ${data.failure}.`));
      else resolve(data.converted);
    };
  });
}

/** One step of undo. The stretch is asked for again if the text changes while the thread works. */
export async function convertStretch(
  document: TextDocument,
  stretch: () => Span | null,
): Promise<void> {
  const [{ doc, view }, span] = [document, stretch()];
  if (span === null) return;
  const converted = await tryConverting(document, span);
  if (document.doc !== doc) return convertStretch(document, stretch);
  if (converted === null) return notify('That text is not Python, so it is left as it is.');

  const own = replacement(view.state, span, converted.text);
  const additions = converted.additions.map(({ at, text }) => ({ from: at, insert: text }));
  const shift = additions
    .filter(({ from }) => from < own.from)
    .reduce((length, { insert }) => length + insert.length, 0);
  view.dispatch({
    changes: [own, ...additions],
    selection: { anchor: own.from + shift + own.insert.length },
    annotations: isolateHistory.of('full'),
    userEvent: 'input.convert',
    scrollIntoView: true,
  });
  if (converted.problemCount === 0) return announce('Converted to Joopathon');
  const places = counted(converted.problemCount, 'place');
  notify(`Converted, with ${places} left to do by hand. Look for NotImplementedError.`, 'warning');
}

/** Indents the text to suit its place, and keeps the white space around the stretch. */
function replacement(
  state: EditorState,
  { start, end }: Span,
  text: string,
): { from: number; to: number; insert: string } {
  const old = state.sliceDoc(start, end);
  const first = end - old.trimStart().length;
  const line = state.doc.lineAt(first);
  const [own] = /^\s*/.exec(line.text)!;
  const startsLine = first === line.from + own.length;
  const wanted = startsLine ? getIndentation(state, line.from) : null;
  const margin = wanted === null ? own : indentString(state, wanted);
  return {
    from: startsLine ? line.from : first,
    to: start + old.trimEnd().length,
    insert: (startsLine ? margin : '') + text.replace(/\n(?=.)/g, `\n${margin}`),
  };
}
