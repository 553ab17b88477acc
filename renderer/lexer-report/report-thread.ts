/** Makes reports in a Web Worker, so that a long file costs the editor no frame. */
import type { Text } from '@codemirror/state';
import { lexerReport, type ReportForm } from '../../shared/language/lexer-report';
import { languageOf } from '../../shared/registry/languages';
import { Source } from '../../shared/text/source';
import type { TextRequest } from '../editor/text-worker';
import { pack, type PackedReport } from './packed-report';

export interface ReportSubject {
  readonly path: string;
  readonly doc: Text;
  readonly form: ReportForm;
}

export interface ReportReply {
  readonly report: PackedReport;
}

async function answer({ path, text, form }: TextRequest<ReportSubject>): Promise<void> {
  const lexicon = await languageOf(path)?.lexicon?.();
  if (lexicon === undefined) throw new Error('its language is unknown');
  const report = pack(lexerReport(lexicon, new Source(path, text), form));
  self.postMessage({ report }, { transfer: [report.text.buffer, report.cells.buffer] });
}

self.onmessage = ({ data }: MessageEvent<TextRequest<ReportSubject>>) => {
  answer(data).catch((error: Error) => self.postMessage({ failure: error.message }));
};
