import { expect, test } from 'vitest';
import { writeBytecode } from '../../shared/joopathon/bytecode/write';
import { MemoryTree } from '../../shared/project/memory-tree';
import { Dap } from '../support/dap';
import { linkFile } from '../support/programs';

const SQUARES = 'defun (square n) do (\n  return (* n n);\n);\n';

function adapterFor(debug: boolean) {
  const files = new MemoryTree({
    '/joopathon.json': '{}',
    '/app/main.jp': 'import (: lib squares);\nprintln (: squares (square 7));\n',
    '/lib/squares.jp': SQUARES,
  });
  const bytes = writeBytecode(linkFile('/app/main.jp', files), { debug, root: '/' });
  return new Dap({ 'app.jpbc': bytes });
}

test('a debug build is stepped with no other file', async () => {
  const dap = adapterFor(true);
  const start = await dap.begin({ stopOnEntry: true });
  expect(start).toMatchObject({ reason: 'entry', line: 2 });
  expect(await dap.go('stepIn')).toMatchObject({ line: 2 });
  const [{ name, source }] = await dap.frames();
  const { body } = await dap.sourceRequest({ source, sourceReference: source!.sourceReference! });
  expect([name, body.content, await dap.value('(+ n 1)')]).toEqual(['square', SQUARES, '8']);
  await dap.go('continue');
  expect(dap.output.stdout).toBe('49\n');
});

test('a release build is refused with the way to mend it', async () => {
  const dap = adapterFor(false);
  await dap.initializeRequest();
  const launch = dap.send('launch', { program: dap.path('app.jpbc') });
  await expect(launch).rejects.toThrow('build it with --debug');
});
