import type { Editing, HighlightedLine, Stretch, Style } from '../language/editing';
import { CODE_FENCE, hasFences, Scanner, TEST_FENCE } from './source/reader';
import { builtInWords } from './words';

type Block = 'prose' | 'code' | 'test';

const PREFIX_STYLES: Readonly<Record<string, Style | undefined>> = {
  '#': 'number',
  $: 'number',
  "'": 'string',
  ':': 'function',
  '(': 'comment',
  '@': 'class',
  '!': 'class',
  '&': 'operator',
  '|': 'operator',
  '^': 'operator',
  '`': 'operator',
  '\\': 'operator',
};

export const editing: Editing<Block> = {
  startState: 'code',
  startStateFor: (text) => (hasFences(text) ? 'prose' : 'code'),
  highlight,
  lineComment: '//',
  brackets: '[]{}',
  // A bracket is a word, and needs a space before its partner.
  autoClose: [],
  wordCharacters: ':-?/*+<>=.,;',
};

function highlight(line: string, state: Block): HighlightedLine<Block> {
  const stretches: Stretch[] = [];
  const scanner = new Scanner(line);
  let block = state;
  for (let token = scanner.next(); token !== null; token = scanner.next()) {
    const { start, end, text } = token;
    if (text === CODE_FENCE || text === TEST_FENCE) {
      stretches.push({ start, end, style: 'punctuation' });
      block = blockAfter(text, block);
    } else if (block === 'prose') {
      const before = stretches.at(-1)?.style === 'prose' ? stretches.pop() : undefined;
      stretches.push({ start: before?.start ?? start, end, style: 'prose' });
    } else if (text === '//') {
      stretches.push({ start, end: scanner.skipLine(), style: 'comment' });
    } else {
      const style = styleOf(text);
      if (style !== undefined) stretches.push({ start, end, style });
    }
  }
  return { stretches, state: block };
}

function blockAfter(fence: string, block: Block): Block {
  if (fence === CODE_FENCE) return block === 'code' ? 'prose' : 'code';
  if (block === 'code') return block;
  return block === 'test' ? 'prose' : 'test';
}

function styleOf(token: string): Style | undefined {
  if (token === '[' || token === '{') return 'open';
  if (token === ']' || token === '}') return 'close';
  const byPrefix = token.length > 1 || "'$".includes(token) ? PREFIX_STYLES[token[0]] : undefined;
  const handler = builtInWords().get(token)?.handler;
  return byPrefix ?? (handler && (handler === 'class:macro' ? 'keyword' : 'builtin'));
}
