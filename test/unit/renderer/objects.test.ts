import fc from 'fast-check';
import { expect, test } from 'vitest';
import { overlap } from '../../../renderer/objects/placement';
import { Scene, type Diagram } from '../../../renderer/objects/scene';
import { consoleGraph } from '../../../shared/tools/console/console-graph';
import { pausedGraph } from '../../../shared/tools/debugger/paused-graph';
import { consoleAfter } from '../../support/console';
import { debugText } from '../../support/debugging';

const NODE = 'class Node (var value next) do ( defun (__init__ v) do ( set value v; ); );';

function following(...setup: string[]) {
  const [session, scene] = [consoleAfter(NODE, ...setup), new Scene()];
  return (entry: string) => {
    expect(session.enter(entry).kind).toBe('done');
    return scene.show(consoleGraph(session, []), {});
  };
}

const placesIn = ({ boxes }: Diagram) =>
  Object.fromEntries(boxes.map(({ key, x, y }) => [key, [x, y]]));

test('no box moves while a list grows at its end, or is reversed in place', () => {
  const enter = following('set head (Node 0); set tail head; set back null; set ahead null;');
  let places = placesIn(enter('head'));
  const expectStill = (entry: string) => {
    const now = placesIn(enter(entry));
    expect(now, entry).toMatchObject(places);
    places = now;
  };
  for (let at = 1; at < 5; at++) {
    expectStill(`set (: tail next) (Node ${at}); set tail (: tail next);`);
  }
  for (let at = 0; at < 5; at++) {
    expectStill('set ahead (: head next); set (: head next) back;');
    expectStill('set back head; set head ahead;');
  }
  expect(Object.keys(places)).toHaveLength(6);
});

test('boxes never overlap, and each reference to a box has an arrow', () => {
  const name = fc.constantFrom('a', 'b', 'c', 'd');
  const entry = fc
    .tuple(name, name, name, fc.nat(7))
    .map(([x, y, z, kind]) =>
      [
        `set ${x} (Node ${y});`,
        `set ${x} (lyst ${y} ${z} 1);`,
        `set ${x} (cons ${y} ${z});`,
        `set ${x} (dict (: "a long key" ${y}));`,
        `set ${x} ${y};`,
        `set ${x} "some text that is wider";`,
        `if (isinstance ${x} Node) do ( set (: ${x} next) ${y}; );`,
        `if (isinstance ${x} list) do ( : ${x} (append ${y}); );`,
      ].at(kind)!,
    );
  const property = fc.property(fc.array(entry, { minLength: 25, maxLength: 25 }), (entries) => {
    const enter = following('set a 0; set b 0; set c 0; set d 0;');
    for (const { boxes, arrows } of entries.map(enter)) {
      const overlapping = boxes.filter((a) => boxes.some((b) => a !== b && overlap(a, b)));
      expect(overlapping.map(({ key }) => key)).toEqual([]);
      const references = boxes.flatMap(({ cells }) =>
        cells.filter((it) => it.kind === 'reference'),
      );
      expect(arrows.filter(({ path }) => !path.includes('NaN'))).toHaveLength(references.length);
    }
  });
  fc.assert(property, { seed: 20, numRuns: 20 });
});

test('an object that was made in a call moves beside the one that takes it in', () => {
  const { session } = debugText(`${NODE} set a (Node 1); set (: a next) (Node 2); ?;`);
  const scene = new Scene();
  let diagram: Diagram;
  for (session.start(true); session.pause; session.move({ kind: 'into' })) {
    diagram = scene.show(pausedGraph(session.target, 0, []), session.target.steps);
  }
  const [, first, second] = diagram!.boxes;
  expect([second.y, second.x > first.x + first.width]).toEqual([first.y, true]);
});

test('a deep recursion shows the calls around the chosen one, and counts the rest', () => {
  const { session } = debugText('defun (down n) do ( down (+ n 1); ); down 0;');
  session.start(true);
  for (let count = 0; count < 50; count++) session.move({ kind: 'into' });
  const { frames, callsLeftOut } = pausedGraph(session.target, 20, []);
  expect(frames.map(({ slots }) => Number(slots[0].text))).toEqual([
    26, 27, 28, 29, 30, 31, 32, 33,
  ]);
  expect(frames.find(({ isChosen }) => isChosen)!.slots[0].text).toBe('29');
  expect(callsLeftOut).toEqual({ outer: 26, inner: 16 });
});
