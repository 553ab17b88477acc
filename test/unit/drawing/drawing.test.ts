import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Drawing } from '../../../renderer/drawing/drawing';
import { marksOf, type DrawCommand } from '../../../shared/world/draw-command';

const spot = (x: number): DrawCommand => ({ kind: 'spot', at: [x, 0], diameter: 2, color: 'red' });
const CLEAR: DrawCommand = { kind: 'clear' };

test('going back and forth shows what a run that went straight there would show', () => {
  const command = fc.oneof(fc.nat(500).map(spot), fc.nat(9).map(spot), fc.constant(CLEAR));
  const property = fc.property(fc.array(command), fc.array(fc.nat()), (commands, stops) => {
    const travelled = new Drawing(true);
    let at = 0;
    for (const stop of stops.map((number) => number % (commands.length + 1))) {
      if (stop < at) travelled.rewind(stop);
      else travelled.add(commands.slice(at, stop));
      at = stop;

      const straight = new Drawing(false);
      straight.add(commands.slice(0, at));
      expect(marksOf(travelled.visible)).toEqual(marksOf(commands.slice(0, at)));
      expect(travelled.bounds.box).toEqual(straight.bounds.box);
    }
  });
  fc.assert(property, { seed: 8 });
});

test.each([true, false])('a drawing past its room is cut short until it is cleared', (rewinds) => {
  const drawing = new Drawing(rewinds, 3);
  drawing.add([1, 2, 3, 4, 5].map(spot));
  expect(drawing).toMatchObject({ isCutShort: true, visible: [1, 2, 3].map(spot) });
  drawing.add([CLEAR, spot(6)]);
  expect(drawing).toMatchObject({ isCutShort: false, visible: [CLEAR, spot(6)] });
});
