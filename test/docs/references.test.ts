import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ROOT } from '../../build/paths.js';
import { anchorOf, parseLink } from '../../renderer/manual/anchors';
import { MAX_CALL_DEPTH, MAX_DATA_DEPTH, MAX_ITEMS } from '../../shared/joopathon/runtime/limits';
import { joop } from '../support/joop';
import { DOCS, PAGES } from './pages';

function leadsSomewhere(address: string, from: string) {
  const link = parseLink(address);
  if (link === null) return /^https?:/.test(address) || existsSync(`${DOCS}/${address}`);
  const tokens = PAGES.get(link.page === null ? from : `${link.page}.md`);
  const anchors = tokens?.flatMap((it) => (it.type === 'heading' ? [anchorOf(it.text)] : []));
  return anchors !== undefined && (link.anchor === '' || anchors.includes(link.anchor));
}

test.each([...PAGES.keys()])('every link and image in %s leads somewhere', (page) => {
  const addresses = PAGES.get(page)!.flatMap((token) =>
    token.type === 'link' || token.type === 'image' ? [token.href as string] : [],
  );
  expect(addresses.filter((address) => !leadsSomewhere(address, page))).toEqual([]);
});

const COMMANDS = readdirSync(`${ROOT}/cli/commands`).map((name) => name.replace('.ts', ''));

test.each(COMMANDS)('the command-line page has joop %s, with its options', (command) => {
  const lines = readFileSync(`${DOCS}/cli.md`, 'utf8').split('\n');
  const row = lines.find((line) => line.startsWith('|') && line.includes(`\`joop ${command}`));
  expect(row).toBeDefined();
  // Editors pass the options of the two servers, and people do not.
  if (command === 'lsp' || command === 'dap') return;

  const described = command === 'run' ? lines.filter((line) => line.startsWith('| `--')) : [row];
  const optionsIn = (text: string) => new Set(text.match(/--(?!help)[a-z-]+/g));
  expect(optionsIn(described.join(' '))).toEqual(optionsIn(joop(['help', command]).stdout));
});

test('the reference states the limits that the runtime has', () => {
  const page = readFileSync(`${DOCS}/language.md`, 'utf8');
  for (const limit of [MAX_CALL_DEPTH, MAX_DATA_DEPTH, MAX_ITEMS]) {
    expect(page).toContain(`| ${limit.toLocaleString('en')} `);
  }
});
