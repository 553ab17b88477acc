import type { Text } from '@codemirror/state';
import { typingPause } from './typing-pause';

/** A document's text, and whatever else the answer depends on. */
interface Subject {
  readonly path: string;
  readonly doc: Text;
}

/** What the thread gets for a subject. */
export type TextRequest<Asked extends Subject> = Omit<Asked, 'doc'> & { readonly text: string };

export interface Failure {
  readonly failure: string;
}

/** Keeps a thread's answer up with a text. Edits made while one is under way share the next. */
export class TextWorker<Asked extends Subject, Reply> {
  private latest: Asked | null = null;
  private underWay: Asked | null = null;
  private waiting: Asked | null = null;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly worker: Worker,
    private readonly onResult: (result: Asked & (Reply | Failure)) => void,
  ) {
    worker.onmessage = ({ data }: MessageEvent<Reply | Failure>) => this.receive(data);
    worker.onerror = () => this.receive({ failure: 'its thread did not start' });
  }

  request(subject: Asked): void {
    const isEdit = subject.path === this.latest?.path && subject.doc !== this.latest.doc;
    this.latest = subject;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.enqueue(subject), isEdit ? typingPause(subject.doc) : 0);
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.worker.terminate();
  }

  private enqueue(subject: Asked): void {
    this.waiting = subject;
    if (this.underWay === null) this.sendNext();
  }

  private sendNext(): void {
    this.underWay = this.waiting;
    this.waiting = null;
    if (this.underWay === null) return;
    const { doc, ...others } = this.underWay;
    this.worker.postMessage({ ...others, text: doc.toString() } satisfies TextRequest<Asked>);
  }

  private receive(reply: Reply | Failure): void {
    const subject = this.underWay ?? this.latest;
    if (subject !== null) this.onResult({ ...subject, ...reply });
    this.sendNext();
  }
}
