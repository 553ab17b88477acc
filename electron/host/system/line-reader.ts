import { decodeData } from '../../../shared/text/encoding';
import { detectUtf16InData } from '../../../shared/text/encoding-detection';
import { normalizeLineEnds } from '../../../shared/text/source';

const LF = 0x0a;
const CR = 0x0d;

/** Turns bytes that arrive in pieces into lines, in whatever encoding a file may have. */
export class LineReader {
  private text = '';
  private at = 0;
  private undecoded: Uint8Array[] = [];
  private isFirstPiece = true;
  private endedInReturn = false;

  /** `readPiece` blocks, and gives no bytes at the end. */
  constructor(private readonly readPiece: () => Uint8Array) {}

  /** With its `\n`, if it has one; the empty string at the end. */
  readLine(): string {
    for (let hasMore = true; this.at === this.text.length && hasMore;) hasMore = this.refill();
    const end = this.text.indexOf('\n', this.at) + 1 || this.text.length;
    return this.text.slice(this.at, (this.at = end));
  }

  /** Decodes the whole lines of the next piece. */
  private refill(): boolean {
    const piece = this.readPiece();
    const isUtf16 = this.isFirstPiece && detectUtf16InData(piece) !== null;
    this.isFirstPiece = false;
    if (isUtf16) return this.takeAll(piece);

    const cut = Math.max(piece.lastIndexOf(LF), piece.lastIndexOf(CR)) + 1;
    if (cut === 0 && piece.length > 0) return this.undecoded.push(piece) > 0;
    const bytes = Buffer.concat([...this.undecoded, piece.subarray(0, cut)]);
    this.undecoded = [piece.subarray(cut)];
    this.decode(this.endedInReturn && bytes[0] === LF ? bytes.subarray(1) : bytes, false);
    this.endedInReturn = bytes.at(-1) === CR;
    return piece.length > 0;
  }

  /** No terminal sends UTF-16, so waiting for the end keeps nobody waiting. */
  private takeAll(first: Uint8Array): false {
    const pieces = [first];
    for (let piece; (piece = this.readPiece()).length > 0;) pieces.push(piece);
    this.decode(Buffer.concat(pieces), true);
    return false;
  }

  private decode(bytes: Buffer, mayBeUtf16: boolean): void {
    this.text = decodeData(bytes, { mayBeUtf16 })?.text ?? normalizeLineEnds(bytes.toString());
    this.at = 0;
  }
}
