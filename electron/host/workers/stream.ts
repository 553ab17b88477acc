/**
 * All that a worker says travels as one text, so nothing overtakes anything else. Output stands as
 * it is, and a record is JSON between two NULs. An empty record is a NUL in the output.
 */
import type { WorkerRecord } from './messages';

type ErrorOutput = Extract<WorkerRecord, { kind: 'error-output' }>;

const FENCE = '\0';
const ENDS_IN_HALF_A_CHARACTER = /[\ud800-\udbff]$/;

export function encodeOutput(text: string): string {
  return text.includes(FENCE) ? text.replaceAll(FENCE, FENCE + FENCE) : text;
}

export function encodeRecord(record: WorkerRecord): string {
  return FENCE + JSON.stringify(record) + FENCE;
}

function isErrorOutput(item?: string | WorkerRecord): item is ErrorOutput {
  return typeof item === 'object' && item.kind === 'error-output';
}

/** Takes the stream in chunks cut anywhere, and gives whole characters and whole records. */
export class StreamDecoder {
  private inRecord = false;
  private unfinished = '';

  decode(chunk: string): (string | WorkerRecord)[] {
    const items: (string | WorkerRecord)[] = [];
    const add = (item: string | WorkerRecord): void => {
      const last = items.at(-1);
      if (typeof item === 'string' && typeof last === 'string') items[items.length - 1] += item;
      else if (isErrorOutput(item) && isErrorOutput(last)) last.text += item.text;
      else if (item !== '') items.push(item);
    };

    const parts = chunk.split(FENCE);
    parts[0] = this.unfinished + parts[0];
    const rest = parts.pop() ?? '';
    for (const part of parts) {
      if (!this.inRecord) add(part);
      else add(part === '' ? FENCE : (JSON.parse(part) as WorkerRecord));
      this.inRecord = !this.inRecord;
    }

    if (this.inRecord) {
      this.unfinished = rest;
    } else {
      const whole = rest.length - (ENDS_IN_HALF_A_CHARACTER.test(rest.slice(-1)) ? 1 : 0);
      add(rest.slice(0, whole));
      this.unfinished = rest.slice(whole);
    }
    return items;
  }
}
