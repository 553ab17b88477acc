import type { Text } from '@codemirror/state';
import type { ReportForm } from '../../shared/languages/lexer-report';
import type { PackedReport } from './packed-report';
import type { ReportReply, ReportRequest } from './report-thread';

export interface Subject {
  readonly path: string;
  readonly doc: Text;
  readonly form: ReportForm;
}

/** Keeps a report up with its subject. Edits made while one is under way share the next. */
export class Reporter {
  /** The latest report, and what it is of. */
  latest = $state.raw<(Subject & { readonly report: PackedReport }) | null>(null);
  failure = $state<string | null>(null);

  private readonly worker = new Worker(new URL('./report-thread.ts', import.meta.url), {
    type: 'module',
  });
  private underWay: Subject | null = null;
  private waiting: Subject | null = null;

  constructor() {
    this.worker.onmessage = ({ data }: MessageEvent<ReportReply>) => this.receive(data);
    this.worker.onerror = () => this.receive({ failure: 'the scanner did not start' });
  }

  request(subject: Subject): void {
    this.waiting = subject;
    if (this.underWay === null) this.sendNext();
  }

  dispose(): void {
    this.worker.terminate();
  }

  private sendNext(): void {
    this.underWay = this.waiting;
    this.waiting = null;
    if (this.underWay === null) return;
    const { path, doc, form } = this.underWay;
    this.worker.postMessage({ path, text: doc.toString(), form } satisfies ReportRequest);
  }

  private receive(reply: ReportReply): void {
    this.failure = 'failure' in reply ? reply.failure : null;
    this.latest = 'failure' in reply ? null : this.underWay && { ...this.underWay, report: reply };
    this.sendNext();
  }
}
