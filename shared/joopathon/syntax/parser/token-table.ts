import type { Token } from '../lexer/token';
import { KNOWN_WORDS } from '../lexer/words';

const CELLS_PER_TOKEN = 3;

const WORDS = ['', '(', ')', ';', ...new Set([...KNOWN_WORDS.values()].map(({ word }) => word))];
const WORD_NUMBERS = new Map(WORDS.map((word, number) => [word, number]));

/** Tokens in flat arrays. Keeping an object for each would cost more than all of the parsing. */
export class TokenTable {
  /** For each token: its start, its end, and a byte each for its word, category and `startsLine`. */
  private cells: Int32Array;
  length = 0;

  constructor(expectedLength: number) {
    this.cells = new Int32Array((expectedLength + 1) * CELLS_PER_TOKEN);
  }

  static of(tokens: readonly Token[]): TokenTable {
    const table = new TokenTable(tokens.length);
    for (const token of tokens) table.push(token);
    return table;
  }

  push({ category, start, end, word, startsLine }: Token): void {
    const at = this.length++ * CELLS_PER_TOKEN;
    if (at === this.cells.length) {
      const larger = new Int32Array(at * 2);
      larger.set(this.cells);
      this.cells = larger;
    }
    this.cells[at] = start;
    this.cells[at + 1] = end;
    this.cells[at + 2] =
      ((WORD_NUMBERS.get(word) ?? 0) << 16) | (category << 8) | Number(startsLine);
  }

  /** A new object each time. */
  at(index: number): Token {
    const { cells } = this;
    const at = index * CELLS_PER_TOKEN;
    return {
      category: (cells[at + 2] >> 8) & 0xff,
      start: cells[at],
      end: cells[at + 1],
      word: this.wordAt(index),
      startsLine: (cells[at + 2] & 1) === 1,
    };
  }

  wordAt(index: number): string {
    return WORDS[this.cells[index * CELLS_PER_TOKEN + 2] >> 16];
  }
}
