import { expect, test } from 'vitest';
import type { Motion } from '../../../shared/tools/debugger/pause';
import { debugIn, loadText, stateOf } from '../../support/debugging';
import { playing, press, release } from './support';

const FRAMES = 60;
const GAME = `from canvas import all;
open 40 30;
set x 0;
while (frame) do (
  if (key-down "d") do ( += x 1; tone 440 0.1; );
  clear "black";
  for n in (range 30) do ( circle x n 1; );
);`;

/** The key is held through every other ten frames. */
const SCRIPT = Array.from({ length: 10 * FRAMES }, (_, at) =>
  at % 10 ? [] : [at % 20 ? release('d') : press('d')],
);

function playedGame() {
  const user = playing(SCRIPT);
  const { session } = debugIn(loadText(GAME), user.io);
  const move = (motion: Motion) => {
    session.move(motion);
    user.screen.showLastFrame(session.target.stage ?? null);
    const { gallery } = user;
    const shapes = gallery.shown && user.shapes();
    return { frame: gallery.frameCount, shapes, state: stateOf(session.target) };
  };
  session.start(true);
  const seen = Array.from({ length: FRAMES }, () => move({ kind: 'frame' }));
  return { user, session, move, seen };
}

test('each frame comes back with its picture and its variables', () => {
  const { move, seen } = playedGame();
  expect(seen.at(-1)).toMatchObject({ frame: FRAMES, shapes: { 29: { 2: 30, 3: 29 } } });
  for (const earlier of seen.slice(0, -1).reverse()) {
    expect(move({ kind: 'back-frame' })).toEqual(earlier);
  }
  expect(move({ kind: 'back-frame' })).toMatchObject({ frame: 0, shapes: null });
});

test('a step amid the drawing shows the last whole frame', () => {
  const { move, seen } = playedGame();
  const step = Math.floor((seen[24].state.steps + seen[25].state.steps) / 2);
  expect(move({ kind: 'seek', step }).shapes).toEqual(seen[24].shapes);
});

test('a replay has the old keys and the speed of the game, and is silent', () => {
  const { user, session, move, seen } = playedGame();
  const [sounds, waits] = [user.sounds.length, user.waits];
  expect(sounds).toBe(30);
  move({ kind: 'seek', step: seen[4].state.steps });
  expect(user.waits).toBe(waits);
  for (const later of seen.slice(5, 30)) expect(move({ kind: 'frame' })).toEqual(later);
  while (session.target.stage!.frameCount < 35) move({ kind: 'over' });
  expect([user.sounds.length, user.waits]).toEqual([sounds, waits + 5]);
});

test('machine steps go through a frame and back', () => {
  const { session, move, seen } = playedGame();
  move({ kind: 'seek', step: seen[3].state.steps - 6 });
  const sentences = Array.from(
    { length: 6 },
    () => session.move({ kind: 'instruction' })!.sentence,
  );
  expect(sentences.join(' ')).toMatch(/frame/);
  expect(stateOf(session.target)).toEqual(seen[3].state);
});
