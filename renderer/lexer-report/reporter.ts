import type { Text } from '@codemirror/state';
import type { ReportForm } from '../../shared/language/lexer-report';
import { typingPause } from '../editor/typing-pause';
import type { ReportReply, ReportRequest } from './report-thread';

export interface Subject {
  readonly path: string;
  readonly doc: Text;
  readonly form: ReportForm;
}

export type Result = Subject & ReportReply;

/** Keeps a report up with its subject. Edits made while one is under way share the next. */
export class Reporter {
  private readonly worker = new Worker(new URL('./report-thread.ts', import.meta.url), {
    type: 'module',
  });
  private latest: Subject | null = null;
  private underWay: Subject | null = null;
  private waiting: Subject | null = null;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly onResult: (result: Result) => void) {
    this.worker.onmessage = ({ data }: MessageEvent<ReportReply>) => this.receive(data);
    this.worker.onerror = () => this.receive({ failure: 'the scanner did not start' });
  }

  request(subject: Subject): void {
    const isEdit = subject.path === this.latest?.path && subject.form === this.latest.form;
    const pause = isEdit ? typingPause(subject.doc) : 0;
    this.latest = subject;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.enqueue(subject), pause);
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.worker.terminate();
  }

  private enqueue(subject: Subject): void {
    this.waiting = subject;
    if (this.underWay === null) this.sendNext();
  }

  private sendNext(): void {
    this.underWay = this.waiting;
    this.waiting = null;
    if (this.underWay === null) return;
    const { path, doc, form } = this.underWay;
    this.worker.postMessage({ path, text: doc.toString(), form } satisfies ReportRequest);
  }

  private receive(reply: ReportReply): void {
    const subject = this.underWay ?? this.latest;
    if (subject !== null) this.onResult({ ...subject, ...reply });
    this.sendNext();
  }
}
