import { once } from 'node:events';
import { request, type IncomingMessage } from 'node:http';
import { createInterface } from 'node:readline';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Audience } from '../../cli/pictures/audience';
import type { FromServer } from '../../cli/pictures/messages';
import { servePictures } from '../../cli/pictures/picture-site';
import type { GatedServer } from '../../electron/host/server/gated-server';
import { MOST_POSTED, VIEWER_PATH } from '../../shared/protocol/viewer';

const PRESS = { kind: 'press', key: 'é', code: 'KeyE' };

let told: FromServer[];
let audience: Audience;
let server: GatedServer;
let own: URL;

beforeEach(async () => {
  vi.stubEnv('BROWSER', 'node --eval 0');
  // The last test's page may yet be heard to leave.
  const messages: FromServer[] = (told = []);
  audience = new Audience('demo', (message) => messages.push(message));
  server = await servePictures(audience, '');
  own = new URL(server.address);
});

afterEach(() => {
  server.close();
  vi.unstubAllEnvs();
});

async function ask(query: string, headers = {}, body?: string): Promise<IncomingMessage> {
  const method = body === undefined ? 'GET' : 'POST';
  const sent = request(own.origin + VIEWER_PATH + query, { method, headers }).end(body);
  return (await once(sent, 'response'))[0];
}

async function post(messages: unknown, headers: object = { origin: own.origin }, page = 1) {
  return (await ask(`${own.search}&page=${page}`, headers, JSON.stringify(messages))).statusCode;
}

test('the events need the token, and the own host and origin', async () => {
  const cookie = (await fetch(own)).headers.get('set-cookie')!.split(';')[0];
  const refused = await Promise.all([
    ask(''),
    ask('?token=wrong'),
    ask('', { cookie }),
    ask(own.search, { host: `other.test:${own.port}` }),
    ask(own.search, { origin: 'http://other.test' }),
  ]);
  expect(refused.map(({ statusCode }) => statusCode)).toEqual([403, 403, 403, 403, 403]);
  expect(told).toEqual([]);
  expect((await ask(own.search)).headers['content-type']).toBe('text/event-stream');
  expect(told).toEqual([{ kind: 'visited' }]);
});

test('only a short, well-formed post from an open page reaches the program', async () => {
  await ask(own.search);
  const { origin } = own;
  expect((await ask('?page=1', { origin }, '[]')).statusCode).toBe(403);
  expect(await post([PRESS], {})).toBe(403);
  expect(await post([PRESS], { origin: 'http://other.test' })).toBe(403);
  expect(await post([PRESS], { origin }, 2)).toBe(404);
  expect(await post([PRESS, { kind: 'press' }])).toBe(400);
  expect(await post([], { origin, 'content-length': 64 * 1024 + 1 })).toBe(413);
  expect(await post([PRESS], { origin, 'transfer-encoding': 'chunked' })).toBe(413);
  expect(told.splice(0)).toEqual([{ kind: 'visited' }]);

  const gestures = [PRESS, { ...PRESS, kind: 'release' }];
  expect(await post(gestures)).toBe(204);
  expect(told).toEqual(gestures.map((gesture) => ({ kind: 'gesture', gesture })));
  const longest = { kind: 'release', key: '\0'.repeat(64), code: '\0'.repeat(64) };
  expect(await post(Array(MOST_POSTED).fill(longest))).toBe(204);
});

test('a page that is not ready skips frames', async () => {
  const lines = createInterface(await ask(own.search)).on('error', () => {});
  const frames: number[] = [];
  lines.on('line', (line) => {
    if (line.startsWith('data: ')) frames.push(JSON.parse(line.slice(6)).update.frameCount);
  });
  for (const frameCount of [1, 2, 3]) {
    audience.accept({
      kind: 'stage',
      update: { pictures: [], assets: [], sounds: [], frameCount },
    });
  }
  await post([{ kind: 'ready' }]);
  await expect.poll(() => frames).toEqual([1, 3]);
});
