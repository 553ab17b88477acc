/** The architecture page is the one place that shows all of the window's lasting state. */
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ROOT } from '../../build/paths.js';
import { DOCS } from './pages';

/** Pages and threads start at these, so they act when they load. */
const ENTRY_POINT = /^main\.ts$|-thread\.ts$|^html-distribution\//;

const modules = readdirSync(`${ROOT}/renderer`, { recursive: true, encoding: 'utf8' })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => /\.(ts|svelte)$/.test(path) && !ENTRY_POINT.test(path))
  .map((path) => ({ path, text: readFileSync(`${ROOT}/renderer/${path}`, 'utf8') }));

const [, section] = readFileSync(`${DOCS}/architecture.md`, 'utf8').split("### The window's state");

/** Each name in the second column, after the first column of its row. */
function listed(row: RegExp) {
  return [...section.split('\n#')[0].matchAll(row)].flatMap(([, label, names]) =>
    [...names.matchAll(/`(.+?)`/g)].map(([, name]) => `${label} ${name}`),
  );
}

test('the table of stores lists those that there are', () => {
  const stores = modules.flatMap(({ path, text }) =>
    [...text.matchAll(/^export const (\w+) = new (\w+)\(/gm)]
      .filter(([, , type]) => text.includes(`class ${type} `))
      .map(([, name]) => `${path.split('/')[0]} ${name}`),
  );
  expect(listed(/^\| `([\w-]+)\/` +\|(.+?)\|/gm).sort()).toEqual(stores.sort());
});

test('the table of stored values lists those that there are', () => {
  const keys = modules.flatMap(({ text }) =>
    [...text.matchAll(/new Stored\(\s*'(\w+)',\s*'(.+?)'/g)].map(
      ([, scope, key]) => `${scope} ${key}`,
    ),
  );
  expect(listed(/^\| \w+ (user|project) +\|(.+?)\|/gm).sort()).toEqual(keys.sort());
});

test('no module makes a call of its own when it is imported', () => {
  const acting = modules.filter(
    ({ path, text }) => path.endsWith('.ts') && /^(void )?[\w.]+\(/m.test(text),
  );
  expect(acting.map(({ path }) => path)).toEqual([]);
});
