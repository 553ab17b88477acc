/**
 * Every sample in the README and the manual is run. What follows the fence says what a block is:
 *
 *   jp, retro   a program; with a file name after it, a module for the programs that follow
 *   input       what the program above is given
 *   output      what it prints; without this block, it need only succeed
 *   error       how it fails
 *   session     a console's prompts, entries and answers
 */
import { readdirSync } from 'node:fs';
import type { Token } from 'marked';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../../build/paths.js';
import { joop, temporaryFolder } from '../support/joop';
import { PAGES, tokensOf } from './pages';

interface Sample {
  title: string;
  entry: string;
  files: Record<string, string>;
  input?: string;
  output?: string;
  error?: string;
}

const PROMPT = /^(>>>|\.\.\.) /;

function blocksOf(tokens: Token[]) {
  let heading = '';
  return tokens.flatMap((token) => {
    if (token.type === 'heading') heading = token.text;
    if (token.type !== 'code') return [];
    const [kind, name]: (string | undefined)[] = (token.lang ?? '').split(' ');
    return [{ heading, kind, name, text: `${token.text}\n` }];
  });
}

function samplesOf(tokens: Token[]): Sample[] {
  const samples: Sample[] = [];
  const modules: Record<string, string> = {};
  for (const { heading, kind, name, text } of blocksOf(tokens)) {
    if (kind === 'input' || kind === 'output' || kind === 'error') {
      samples.at(-1)![kind] = text;
    } else if (kind === 'jp' || kind === 'retro') {
      const entry = `main.${kind}`;
      if (name) modules[name] = text;
      else samples.push({ title: heading, entry, files: { ...modules, [entry]: text } });
    }
  }
  return samples;
}

/** A page cannot show the spaces at the end of a line. */
const asShown = (text: string) => text.replace(/ +$/gm, '').trimEnd();

const FRONT_PAGES = readdirSync(ROOT)
  .filter((name) => name.endsWith('.md'))
  .map((name) => [name, tokensOf(`${ROOT}/${name}`)] as const);

for (const [page, tokens] of [...FRONT_PAGES, ...PAGES]) {
  const samples = samplesOf(tokens);
  const sessions = blocksOf(tokens).filter(({ kind }) => kind === 'session');
  if (samples.length + sessions.length === 0) continue;

  describe(page, () => {
    test.each(samples)('$title', ({ entry, files, input, output, error }) => {
      const cwd = temporaryFolder(files);
      const { status, stdout, stderr } = joop(['run', entry], { cwd, input });
      expect(stderr).toBe(error ?? '');
      expect(status).toBe(error ? 1 : 0);
      if (output) expect(asShown(stdout)).toBe(asShown(output));
      if (Object.keys(files).length > 1) expect(joop(['test'], { cwd }).status).toBe(0);
    });

    test.each(sessions)('the session in $heading', ({ text, name }) => {
      const lines = text.split('\n');
      const typed = lines.filter((line) => PROMPT.test(line)).map((it) => it.replace(PROMPT, ''));
      const answers = lines.filter((line) => !PROMPT.test(line)).join('\n');
      const result = joop(['repl', ...(name ? [`--${name}`] : [])], { input: typed.join('\n') });
      expect(result).toEqual({ status: 0, stdout: answers, stderr: '' });
    });
  });
}

test('the tutorial and the reference have samples to run', () => {
  for (const page of ['tutorial.md', 'language.md']) {
    expect(samplesOf(PAGES.get(page)!).length).toBeGreaterThan(5);
  }
});
