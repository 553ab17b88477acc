/** Spells files as Python in a Web Worker, so that a long one costs the editor no frame. */
import type { Text } from '@codemirror/state';
import { languageOf } from '../../shared/registry/languages';
import { errorsAmong } from '../../shared/text/diagnostic';
import { Source } from '../../shared/text/source';
import type { TextRequest } from '../editor/text-worker';

export interface ViewSubject {
  readonly path: string;
  readonly doc: Text;
}

export interface ViewReply {
  readonly python: string;
  readonly links: Int32Array;
  readonly errorCount: number;
  readonly noTwinCount: number;
}

async function answer({ path, text }: TextRequest<ViewSubject>): Promise<void> {
  const view = await languageOf(path)?.pythonView?.();
  if (view === undefined) throw new Error('it is not Joopathon');
  const { text: python, links, diagnostics } = view.spell(new Source(path, text));
  const errorCount = errorsAmong(diagnostics).length;
  const reply: ViewReply = {
    python,
    links,
    errorCount,
    noTwinCount: diagnostics.length - errorCount,
  };
  self.postMessage(reply, { transfer: [links.buffer] });
}

self.onmessage = ({ data }: MessageEvent<TextRequest<ViewSubject>>) => {
  answer(data).catch((error: Error) => self.postMessage({ failure: error.message }));
};
