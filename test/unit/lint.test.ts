import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { ROOT } from '../../build/paths.js';

const eslint = new ESLint({ cwd: ROOT });

test.each([
  ['shared/joopathon/runtime', '../resolver/link', 'resolver does not lie below runtime.'],
  [
    'shared/joopathon/machine',
    '../language',
    'The files of shared/joopathon lie above all of its folders.',
  ],
  ['shared/retro', '../joopathon/language', 'joopathon does not lie below retro.'],
  ['shared/tools/search', '../../registry/languages', 'registry does not lie below tools.'],
  ['shared/novel', '../text/source', 'Give novel a layer in build/lint/layers.js.'],
  ['renderer/editor', '../../electron/host/host', 'electron does not lie below renderer.'],
  [
    'renderer/widgets',
    '../editor/tabs.svelte',
    'These folders import each other: renderer/widgets → renderer/editor → renderer/widgets.',
  ],
  ['shared/joopathon/machine', '../runtime/values', undefined],
])('the linter judges an import in %s of %s', async (folder, specifier, message) => {
  const [{ messages }] = await eslint.lintText(`export type * from '${specifier}';\n`, {
    filePath: `${ROOT}/${folder}/sample.ts`,
  });
  expect(messages.map((each) => each.message)).toEqual(message ? [message] : []);
});
