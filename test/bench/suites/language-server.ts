import type { CompletionList } from 'vscode-languageserver-protocol';
import { makeTemporaryFolder, removeFolder, writeFiles } from '../../support/folders';
import { positionOf, spawnLanguageServer, type LspClient } from '../../support/lsp-client';
import { generateProject } from '../generated-project';
import { JOOP, median, milliseconds, printTable, ratio, timeProcess } from '../measure';

const LINES = 100_000;
const EDITS = 21;

/** Through a real client, on 1,000 classes. Each time is also set against a whole `joop check`. */
export async function run(): Promise<void> {
  for (const linesPerFile of [1000, 10_000]) {
    const root = makeTemporaryFolder();
    const files = generateProject(LINES, linesPerFile);
    writeFiles(root, files);
    const whole = timeProcess([...JOOP, 'check', root]).seconds;
    const start = performance.now();
    const { client, server } = spawnLanguageServer(root);
    try {
      await client.initialize();
      await client.until(() => client.settlings > 0);
      const times: [string, number][] = [
        ['start and index the project (goal: 3 s)', (performance.now() - start) / 1000],
        ...(await timeEdits(client, files)),
      ];
      printTable(
        `Language server: 100,000 lines in files of ${linesPerFile.toLocaleString('en')}`,
        [
          ['', 'time', 'of a whole check'],
          ...times.map(([what, seconds]) => [what, milliseconds(seconds), ratio(seconds / whole)]),
        ],
      );
    } finally {
      server.kill();
      removeFolder(root);
    }
  }
}

async function timeEdits(
  client: LspClient,
  files: Record<string, string>,
): Promise<[string, number][]> {
  /** The median time from typing `text` before a word to an answer. Each edit is then undone. */
  async function time(
    name: string,
    before: string,
    text: string,
    answer: (end: object) => Promise<boolean>,
  ) {
    await client.open(name, files[name]);
    await client.diagnostics(name);
    const start = positionOf(files[name], before);
    const end = { ...start, character: start.character + text.length };
    const samples: number[] = [];
    for (let round = 0; round < EDITS; round++) {
      const began = performance.now();
      await client.edit(name, { range: { start, end: start }, text });
      if (!(await answer(end))) throw new Error(`a wrong answer after typing ${text} in ${name}`);
      samples.push((performance.now() - began) / 1000);
      await client.edit(name, { range: { start, end }, text: '' });
      await client.diagnostics(name);
    }
    return median(samples);
  }
  const reports = (name: string) => async () => (await client.diagnostics(name)).length === 1;
  const completes = async (position: object) => {
    const { items } = await client.ask<CompletionList>('completion', 'part-0.jp', { position });
    return items.some(({ label }) => label === 'price');
  };

  return [
    [
      'diagnostics after an edit (goal: 100 ms)',
      await time('part-0.jp', 'bump;', 'typo; ', reports('part-0.jp')),
    ],
    [
      'completion after an edit (goal: 100 ms)',
      await time('part-0.jp', 'bump;', ': other ', completes),
    ],
    [
      'completion on a value of unknown class',
      await time('part-0.jp', 'bump;', ': limit ', completes),
    ],
    [
      'diagnostics after an edit to the module that all import',
      await time('base.jp', '++ count', 'typo; ', reports('base.jp')),
    ],
  ];
}
