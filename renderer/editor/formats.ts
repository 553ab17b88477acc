import {
  isSameFormat,
  type Encoding,
  type LineEnd,
  type TextFormat,
} from '../../shared/text/encoding';
import { pick } from '../widgets/dialogs';
import type { TextDocument } from './text-document.svelte';

const ENCODING_NAMES: Record<Encoding, string> = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16 LE',
  'utf-16be': 'UTF-16 BE',
  'windows-1252': 'Windows-1252',
};

const LINE_END_NAMES: Record<LineEnd, string> = { '\n': 'LF', '\r\n': 'CRLF', '\r': 'CR' };

const OFFERED_ENCODINGS = [
  { encoding: 'utf-8', byteOrderMark: false },
  { encoding: 'utf-8', byteOrderMark: true },
  { encoding: 'utf-16le', byteOrderMark: true },
  { encoding: 'utf-16be', byteOrderMark: true },
  { encoding: 'windows-1252', byteOrderMark: false },
] as const;

export function encodingName({ encoding, byteOrderMark }: Omit<TextFormat, 'lineEnd'>): string {
  return ENCODING_NAMES[encoding] + (byteOrderMark ? ' with BOM' : '');
}

export function lineEndName({ lineEnd, mixedText }: TextFormat): string {
  return mixedText ? `Mixed, mostly ${LINE_END_NAMES[lineEnd]}` : LINE_END_NAMES[lineEnd];
}

export function chooseEncoding(document: TextDocument): Promise<void> {
  const items = OFFERED_ENCODINGS.map((change) => ({ label: encodingName(change), change }));
  return chooseFormat(document, 'Encoding to save in', items);
}

export function chooseLineEnds(document: TextDocument): Promise<void> {
  return chooseFormat(document, 'Line ends to save with', [
    { label: 'LF', detail: 'Linux and macOS', change: { lineEnd: '\n', mixedText: undefined } },
    { label: 'CRLF', detail: 'Windows', change: { lineEnd: '\r\n', mixedText: undefined } },
  ]);
}

async function chooseFormat(
  document: TextDocument,
  label: string,
  items: readonly { label: string; detail?: string; change: Partial<TextFormat> }[],
): Promise<void> {
  const format = { ...document.format, ...(await pick({ label, items }))?.change };
  if (!isSameFormat(format, document.format)) document.setFormat(format);
}
