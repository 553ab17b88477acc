import { describe, expect, test } from 'vitest';
import { Dap } from '../support/dap';

/** Pauses at a line, and watches what a path of names leads to from `Locals`. */
async function watching(text: string, line: number, ...path: string[]) {
  const dap = new Dap({ 'main.jp': text });
  await dap.begin({ breakpoints: [line] });
  await dap.breakAt([]);
  await watch(dap, await dap.scope('Locals'), path);
  return dap;
}

async function watch(dap: Dap, reference: number, [name, ...rest]: string[]): Promise<void> {
  if (rest.length === 0) return dap.breakOnChange(reference, name);
  const found = (await dap.variables(reference)).find((variable) => variable.name === name);
  return watch(dap, found!.variablesReference, rest);
}

async function changes(dap: Dap, move = 'continue') {
  const seen: string[] = [];
  for (;;) {
    const pause = await dap.go(move);
    if (pause.reason !== 'data breakpoint' || !('description' in pause)) return seen;
    seen.push(`${pause.line}: ${pause.description?.replaceAll('`', '')}`);
  }
}

const linesOf = (seen: string[]) => seen.map((each) => parseInt(each));

describe('a change breakpoint on a container', () => {
  test('names the item that was replaced, in either direction', async () => {
    const text = `set xs (list (range 500));
set same xs;
set (slice same 400) "a";
set (slice xs 1) 1;
+= (slice xs 2) 5;
?;`;
    const expected = [
      '3: (slice xs 400) changed from 400 to "a".',
      '5: (slice xs 2) changed from 2 to 7.',
    ];
    expect(await changes(await watching(text, 2, 'xs'))).toEqual(expected);
    const back = await changes(await watching(text, 6, 'xs'), 'reverseContinue');
    expect(back.slice(0, 2)).toEqual(expected.toReversed());
  });

  test('sees every way to rewrite a list, and nothing that only reads it', async () => {
    const text = `import random; set xs (list (range 30));
: xs (reverse);
: xs (sort (= key (lambda (x) x)));
: xs (sort);
= (tuple (slice xs 0) (slice xs 1)) (tuple 1 0);
set (slice xs 0 2) (lyst 7 8);
println (len xs) (sorted xs) (: xs (index 7));
: random (shuffle xs);
apply (: xs sort) (lyst);
&&= (slice xs 0) 9;`;
    const seen = await changes(await watching(text, 2, 'xs'));
    // As in Python, a list is empty while its sort keys are computed.
    expect(linesOf(seen)).toEqual([2, 3, 3, 5, 6, 8, 9, 10]);
  });

  test('sees the values of a dict replaced', async () => {
    const text = `set d (dict (: "a" 1) (: "b" 2));
set (slice d "b") 3;
: d (update (dict (: "a" 1)));
: d (update (dict (: "a" (lyst))));`;
    expect(await changes(await watching(text, 2, 'd'))).toEqual([
      '2: (slice d "b") changed from 2 to 3.',
      '4: (slice d "a") changed from 1 to (lyst).',
    ]);
  });

  test('does not go through a long list at each step', async () => {
    const text = `set xs (* (lyst 0) 1000000); set n 0;
for i in (range 50000) do ( += n (+ (slice xs i) (len xs)); );
set (slice xs 999999) 1;`;
    expect(linesOf(await changes(await watching(text, 2, 'xs')))).toEqual([3]);
  });
});

describe('a change breakpoint on an item', () => {
  test('follows one cell of a grid, until it is gone', async () => {
    const text = `set grid (lyst (lyst 0 0) (lyst 0 0));
set (slice (slice grid 1) 1) 4;
set (slice (slice grid 1) 0) null;
: grid (pop);`;
    expect(await changes(await watching(text, 2, 'grid', '1', '0'))).toEqual([
      '3: (slice (slice grid 1) 0) changed from 0 to null.',
      '4: (slice (slice grid 1) 0) changed from null to nothing.',
    ]);
  });

  test.each([
    ['"a\\tb"', '"a\\tb"'],
    ['null', 'null'],
    ['2.0', '2.0'],
    ['(** 2 70)', '1180591620717411303424'],
    ['(tuple 1 (quote x))', '(tuple 1 (quote x))'],
    ['(: Color green)', '(: Color green)'],
    ['(Box)', '<Box #1> [0]'],
  ])('answers who set the key %s', async (key, shown) => {
    const text = `enum Color red green; class Box do (); set k ${key}; set d (dict);
set (slice d k) 1;
set (slice d "other") 2;
++ (slice d k);
?;`;
    const dap = await watching(text, 5, 'd', shown);
    expect(linesOf(await changes(dap, 'reverseContinue'))).toEqual([4, 2]);
  });
});

test('a slow move sends its progress, and is cancelled by that', async () => {
  const dap = new Dap({
    'main.jp': `import time; set deadline (+ (: time (monotonic)) 3); set rounds 0;
      while (< (: time (monotonic)) deadline) do ( for i in (range 100000) do ( ++ rounds; ); );
      println "done";`,
  });
  const initialize = dap.initializeRequest.bind(dap);
  dap.initializeRequest = () => initialize({ adapterID: 'joop', supportsProgressReporting: true });
  await dap.begin({ breakpoints: [3] });
  dap.on('progressStart', ({ body }) => void dap.send('cancel', { progressId: body.progressId }));
  const ended = dap.waitForEvent('progressEnd');
  expect(await dap.go('reverseContinue')).toMatchObject({ reason: 'pause', line: 2 });
  await ended;
  expect(await dap.go('continue')).toMatchObject({ reason: 'breakpoint', line: 3 });
});
