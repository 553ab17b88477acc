/** Converts pasted Python in a Web Worker, which keeps the converter out of the window's thread. */
import type { ConvertedPaste } from '../../shared/language/python';
import { languageOf } from '../../shared/registry/languages';
import { Source, type Span } from '../../shared/text/source';

export interface PasteRequest {
  readonly path: string;
  readonly text: string;
  readonly span: Span;
}

export type PasteReply =
  { readonly converted: ConvertedPaste | null } | { readonly failure: string };

async function answer({ path, text, span }: PasteRequest): Promise<PasteReply> {
  const pasting = await languageOf(path)?.pythonPasting?.();
  return { converted: (await pasting?.convertPasted(new Source(path, text), span)) ?? null };
}

self.onmessage = ({ data, ports: [port] }: MessageEvent<PasteRequest>) => {
  void answer(data)
    .catch((error: Error) => ({ failure: error.message }))
    .then((reply) => port.postMessage(reply));
};
