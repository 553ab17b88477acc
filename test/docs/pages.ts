import { readdirSync, readFileSync } from 'node:fs';
import { marked, type Token } from 'marked';
import { ROOT } from '../../build/paths.js';

export const DOCS = `${ROOT}/docs`;

/** Each page of the manual by its file name, as a flat list of Markdown tokens. */
export const PAGES = new Map(
  readdirSync(DOCS)
    .filter((name) => name.endsWith('.md'))
    .map((name) => [name, tokensOf(`${DOCS}/${name}`)]),
);

export function tokensOf(path: string): Token[] {
  const tokens: Token[] = [];
  marked.walkTokens(marked.lexer(readFileSync(path, 'utf8')), (token) => void tokens.push(token));
  return tokens;
}
