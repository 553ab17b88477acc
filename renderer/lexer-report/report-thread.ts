/** Makes reports in a Web Worker, so that a long file costs the editor no frame. */
import { lexerReport, type ReportForm } from '../../shared/language/lexer-report';
import { languageOf } from '../../shared/registry/languages';
import { Source } from '../../shared/text/source';
import { pack, type PackedReport } from './packed-report';

export interface ReportRequest {
  readonly path: string;
  readonly text: string;
  readonly form: ReportForm;
}

export type ReportReply = { readonly report: PackedReport } | { readonly failure: string };

async function answer({ path, text, form }: ReportRequest): Promise<void> {
  const lexicon = await languageOf(path)?.lexicon?.();
  if (lexicon === undefined) throw new Error('its language is unknown');
  const report = pack(lexerReport(lexicon, new Source(path, text), form));
  self.postMessage({ report }, { transfer: [report.text.buffer, report.cells.buffer] });
}

self.onmessage = ({ data }: MessageEvent<ReportRequest>) => {
  answer(data).catch((error: Error) => self.postMessage({ failure: error.message }));
};
