import * as fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { RUN } from '../../shared/protocol/run';
import { TESTS } from '../../shared/protocol/tests';
import { hostWith, startRun } from '../support/host';
import { descendantsOf, stillAlive } from '../support/processes';

const SPIN = 'print "begun"; while true do ( ? 1; );';
const FLOOD = 'while true do ( print "flood"; );';
const STOPPED = { exitCode: null, failure: null };

const until = (check: () => void) => vi.waitFor(check, 30_000);

async function running(program: string, options?: { stalled: boolean }) {
  const started = await hostWith({ 'main.jp': program });
  return { ...started, run: await startRun(started.host, { target: started.root }, options) };
}

test('a run takes unsaved text, arguments and the project folder, at any path', async () => {
  const files = { 'main.jp': 'println "saved";', 'tools.jp': 'do ( defun (word) do (); )' };
  const { host, root } = await hostWith(files, { name: 'é 漢字 #1 100% $HOME' });
  const main = `import sys files tools;
    println (: tools (word)) (slice (: sys argv) 1); : files (write "made.txt" "x");`;
  const buffers = [
    { path: `${root}/main.jp`, text: main },
    { path: `${root}/tools.jp`, text: 'do ( defun (word) do ( return "unsaved"; ); )' },
  ];
  const run = await startRun(host, { target: root, args: ['a b'], buffers });
  expect(await run.ended).toMatchObject({ exitCode: 0, failure: null });
  expect(run.output).toBe('unsaved a b\n');
  expect(fs.existsSync(`${root}/made.txt`)).toBe(true);
});

test('an untitled buffer runs, and its traceback names it', async () => {
  const { host } = await hostWith({});
  const buffers = [{ path: 'Untitled-1.jp', text: '\nprintln (/ 1 0);' }];
  const run = await startRun(host, { target: 'Untitled-1.jp', buffers });
  expect((await run.ended).failure).toMatchObject({
    traceback: {
      type: 'ZeroDivisionError',
      frames: [{ place: { path: 'Untitled-1.jp', line: 2 } }],
    },
  });
});

test('errors in the text come as places, and nothing runs', async () => {
  const { run, root } = await running('println "no";\nprintln missing;');
  expect(await run.ended).toMatchObject({
    exitCode: 1,
    failure: { kind: 'problems', problems: [{ path: `${root}/main.jp`, line: 2, column: 9 }] },
  });
  expect(run.output).toBe('');
});

test('input is asked for once a line, may be pasted ahead, and can end', async () => {
  const { host, run } = await running(`println (input "? ") (input);
    try do ( input; ) except EOFError do ( println "end"; );`);
  await until(() => expect([run.inputRequests, run.output]).toEqual([1, '? ']));
  await host.request(RUN.input, { runId: run.runId, text: 'é\r\n😀\n' });
  await until(() => expect(run.inputRequests).toBe(2));
  await host.request(RUN.endInput, { runId: run.runId });
  await run.ended;
  expect([run.inputRequests, run.output]).toEqual([2, '? é 😀\nend\n']);
});

test('all output arrives before the end, in batches of whole characters', async () => {
  const { host, run } = await running('print "a"; for n in (range 200000) do ( print "😀"; );');
  const broken: string[] = [];
  host.on(RUN.output, ({ text }) => /\p{Surrogate}/u.test(text) && broken.push(text));
  await run.ended;
  expect(run.output === `a${'😀'.repeat(200_000)}`).toBe(true);
  expect(broken).toEqual([]);
  expect(run.batches).toBeLessThan(2000);
});

test('a page that falls behind holds the program back, and can still stop it', async () => {
  const { host, run } = await running(FLOOD, { stalled: true });
  await until(() => expect(run.batches).toBe(1));
  await sleep(500);
  expect(run.batches).toBe(1);
  await host.request(RUN.stop);
  expect(await run.ended).toMatchObject(STOPPED);
  expect(run.output.length).toBeLessThanOrEqual(2 ** 18);
});

test.each([
  ['computes', SPIN],
  ['sleeps', 'import time; print "begun"; : time (sleep 1000);'],
  ['waits for input', 'input "begun";'],
  ['backtracks', 'import re; print "begun"; : re (match "(a+)+b" (* "a" 99));'],
  ['catches everything', `while true do ( try do ( ${SPIN} ) except Exception do (); );`],
])('output shows while a program %s, and Stop ends it', async (_, program) => {
  const { host, run } = await running(program);
  await until(() => expect(run.output).toBe('begun'));
  await host.request(RUN.stop);
  expect(await run.ended).toMatchObject(STOPPED);
});

test('Stop ends a test whose pattern backtracks for ever', async () => {
  const { host, root } = await hostWith({
    'main.jp': `import re files;
      defun (test-search) do ( : files (write "begun" ""); : re (match "(a+)+b" (* "a" 99)); );`,
  });
  const ended = new Promise((resolve) => host.on(RUN.ended, resolve));
  host.on(RUN.batchSent, (batch) => void host.request(RUN.acknowledge, batch).catch(() => {}));
  await host.request(TESTS.run, { only: null, coverage: false, buffers: [] });
  await until(() => expect(fs.existsSync(`${root}/begun`)).toBe(true));
  await host.request(RUN.stop);
  expect(await ended).toMatchObject(STOPPED);
});

test('Stop needs no help from the process', async () => {
  const { host, run, server } = await running(SPIN);
  await until(() => expect(run.output).toBe('begun'));
  const frozen = descendantsOf(server.process.pid!);
  for (const id of frozen) process.kill(id, 'SIGSTOP');
  await host.request(RUN.stop);
  expect(await run.ended).toMatchObject(STOPPED);
  await until(() => expect(stillAlive(frozen).length).toBeLessThan(frozen.length));
  for (const id of stillAlive(frozen)) process.kill(id, 'SIGCONT');
});

test('Run again and again gives one run at a time, and mixes none', async () => {
  const { host, root } = await hostWith({ 'main.jp': FLOOD });
  const events: string[] = [];
  host.on(RUN.started, ({ runId }) => events.push(`start ${runId}`));
  host.on(RUN.output, ({ runId }) => events.push(`output ${runId}`));
  host.on(RUN.ended, ({ runId }) => events.push(`end ${runId}`));
  const start = () => host.request(RUN.start, { target: root, args: [], buffers: [] });
  await start();
  await until(() => expect(events).toContain('output 1'));
  await Promise.all([start(), start(), start(), host.request(RUN.stop)]);
  await until(() => expect(events).toContain('end 4'));
  const order = events.map((event) => event.split(' ')[1]);
  expect(order).toEqual([...order].sort());
  expect(events.filter((event) => !event.startsWith('output'))).toEqual(
    [1, 2, 3, 4].flatMap((id) => [`start ${id}`, `end ${id}`]),
  );
});

test('running out of memory costs that run only', async () => {
  const { host, run, root } = await running(`print "begun"; set kept (lyst);
    while true do ( : kept (append (* (lyst 0.5) 500000)); );`);
  expect(JSON.stringify((await run.ended).failure)).toMatch(/out of memory|MemoryError/);
  expect(run.output).toBe('begun');
  const buffers = [{ path: `${root}/main.jp`, text: 'exit 3;' }];
  expect((await (await startRun(host, { target: root, buffers })).ended).exitCode).toBe(3);
});

test('a killed process ends its run with a message, and the next run works', async () => {
  const { host, run, root, server } = await running(SPIN);
  await until(() => expect(run.output).toBe('begun'));
  for (const id of descendantsOf(server.process.pid!)) process.kill(id, 'SIGKILL');
  expect((await run.ended).failure).toMatchObject({ message: expect.stringContaining('killed') });
  const next = await startRun(host, { target: root });
  await until(() => expect(next.output).toBe('begun'));
});

test('no process outlives a host that is killed', async () => {
  const { run, server } = await running(SPIN);
  await until(() => expect(run.output).toBe('begun'));
  const family = descendantsOf(server.process.pid!);
  expect(family).not.toEqual([]);
  await server.kill();
  await until(() => expect(stillAlive(family)).toEqual([]));
});

test('a run ends when its page goes', async () => {
  const { run, server, socket } = await running(SPIN);
  await until(() => expect(run.output).toBe('begun'));
  const family = descendantsOf(server.process.pid!);
  socket.terminate();
  await until(() => expect(stillAlive(family).length).toBeLessThan(family.length));
});
