import { once } from 'node:events';
import * as fs from 'node:fs';
import { get, type IncomingMessage } from 'node:http';
import { describe, expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { FILES } from '../../shared/protocol/files';
import { RUN } from '../../shared/protocol/run';
import { SHELL } from '../../shared/protocol/shell';
import { WORKSPACE } from '../../shared/protocol/workspace';
import { DEFAULT_FORMAT } from '../../shared/text/encoding';
import { writeFiles } from '../support/folders';
import { hostWith, socketUrl } from '../support/host';
import type { Server } from '../support/server';

describe('the path guard', () => {
  async function projectBesideSecrets() {
    const started = await hostWith({ 'main.jp': '' });
    const { sandbox, root } = started;
    writeFiles(sandbox, { 'project-two/secret.jp': 'secret' });
    fs.symlinkSync('../project-two', `${root}/door`);
    fs.symlinkSync('../project-two/secret.jp', `${root}/link.jp`);
    fs.symlinkSync('../project-two/new.jp', `${root}/dangling.jp`);
    return { ...started, other: `${sandbox}/project-two` };
  }

  test('lets the modules of a named library be read, and nothing else of it', async () => {
    const { host, root, sandbox, other } = await projectBesideSecrets();
    writeFiles(sandbox, {
      'units/length.jp': '# km',
      'units/notes.txt': '',
      'units/.old/a.jp': '',
    });
    const [units, path] = [`${sandbox}/units`, `${sandbox}/units/length.jp`];
    fs.symlinkSync(`${other}/secret.jp`, `${units}/link.jp`);
    await expect(host.request(FILES.read, { path })).rejects.toThrow('lies outside');

    writeFiles(root, { 'joopathon.json': '{ "libraries": { "units": "../units" } }' });
    expect((await host.request(FILES.read, { path })).text).toBe('# km');
    for (const name of ['notes.txt', '.old/a.jp', 'link.jp', '../project-two/secret.jp']) {
      await expect(host.request(FILES.read, { path: `${units}/${name}` })).rejects.toThrow(
        'lies outside',
      );
    }
    const save = { path, text: '', format: DEFAULT_FORMAT, expected: null };
    await expect(host.request(FILES.save, save)).rejects.toThrow('lies outside');
    await expect(host.request(FILES.delete, { path })).rejects.toThrow('lies outside');
  });

  test('refuses every request for what lies outside, by whatever way', async () => {
    const { host, root, other } = await projectBesideSecrets();
    const save = { text: 'x', format: DEFAULT_FORMAT, expected: null };
    const attempts: Promise<unknown>[] = [];
    for (const folder of [other, `${root}/../project-two`, `${root}/door`, '../project-two']) {
      const path = `${folder}/secret.jp`;
      attempts.push(
        host.request(FILES.list, { path: folder }),
        host.request(FILES.read, { path }),
        host.request(FILES.stamp, { path }),
        host.request(FILES.save, { ...save, path }),
        host.request(FILES.create, { path: `${folder}/deep/new.jp`, kind: 'file' }),
        host.request(FILES.move, { from: path, to: `${root}/taken.jp` }),
        host.request(FILES.move, { from: `${root}/main.jp`, to: `${folder}/put.jp` }),
        host.request(FILES.trash, { path }),
        host.request(FILES.delete, { path }),
        host.request(RUN.start, { target: path, args: [], buffers: [] }),
        host.request(WORKSPACE.open, { path: folder }),
        host.request(WORKSPACE.create, { parent: folder, name: 'new', template: 'basic' }),
      );
    }
    attempts.push(
      host.request(FILES.read, { path: `${root}/link.jp` }),
      host.request(FILES.save, { ...save, path: `${root}/link.jp` }),
      host.request(FILES.save, { ...save, path: `${root}/dangling.jp` }),
      host.request(FILES.delete, { path: root }),
    );

    const kinds = await Promise.all(attempts.map((each) => each.catch(({ kind }) => kind)));
    expect(kinds).toEqual(attempts.map(() => 'outside'));
    expect(fs.readdirSync(other)).toEqual(['secret.jp']);
    expect(fs.readFileSync(`${other}/secret.jp`, 'utf8')).toBe('secret');
  });

  test('deletes a link, and not what it leads to', async () => {
    const { host, root, other } = await projectBesideSecrets();
    await host.request(FILES.delete, { path: `${root}/door` });
    expect(fs.readdirSync(root)).not.toContain('door');
    expect(fs.readdirSync(other)).toEqual(['secret.jp']);
  });

  test('admits a file that the user chose, and not its neighbours', async () => {
    const { host, other } = await projectBesideSecrets();
    const path = await host.request(SHELL.choose, { kind: 'file', path: `${other}/secret.jp` });
    expect((await host.request(FILES.read, { path })).text).toBe('secret');
    await expect(host.request(FILES.list, { path: other })).rejects.toThrow('lies outside');
  });
});

describe('the server', () => {
  // Every request goes to the test's own server; only the headers claim otherwise.
  async function fetchFrom(server: Server, path: string, headers = {}) {
    const { hostname, port } = new URL(server.url);
    const request = get({ hostname, port, path, headers, agent: false });
    const [response] = (await once(request, 'response')) as [IncomingMessage];
    return response.resume();
  }

  function handshake(url: string, headers: Record<string, string>): Promise<string> {
    const socket = new WebSocket(url, { headers });
    return once(socket, 'open').then(
      () => (socket.close(), 'open'),
      ({ message }) => message,
    );
  }

  test.runIf(process.platform === 'linux')('listens on loopback only', async () => {
    const { server } = await hostWith({});
    const port = Number(new URL(server.url).port).toString(16).toUpperCase().padStart(4, '0');
    const listening = ['tcp', 'tcp6']
      .filter((table) => fs.existsSync(`/proc/net/${table}`))
      .flatMap((table) => fs.readFileSync(`/proc/net/${table}`, 'utf8').split('\n'))
      .map((row) => row.trim().split(/\s+/))
      .filter(([, local, , state]) => state === '0A' && local.endsWith(`:${port}`));
    expect(listening.map(([, local]) => local)).toEqual([`0100007F:${port}`]);
  });

  test('gives its page only for the token, from its own origin and name', async () => {
    const { server } = await hostWith({});
    const { search, port } = new URL(server.url);
    const page = await fetchFrom(server, `/${search}`);
    expect(page.statusCode).toBe(200);
    expect(page.headers['content-security-policy']).toContain("script-src 'self';");
    const Cookie = page.headers['set-cookie']![0].split(';')[0];
    expect((await fetchFrom(server, '/', { Cookie })).statusCode).toBe(200);

    const refused = await Promise.all([
      fetchFrom(server, '/'),
      fetchFrom(server, '/?token='),
      fetchFrom(server, `/${search.slice(0, -1)}x`),
      fetchFrom(server, '/?token=wrong', { Cookie }),
      fetchFrom(server, `/${search}`, { Host: `foreign.invalid:${port}` }),
      fetchFrom(server, `/${search}`, { Origin: 'http://foreign.invalid' }),
      fetchFrom(server, '//['),
    ]);
    expect(refused.map(({ statusCode }) => statusCode)).toEqual(refused.map(() => 403));
  });

  test('gives no file beyond the renderer', async () => {
    const { server } = await hostWith({});
    const { search } = new URL(server.url);
    for (const up of ['/../', '/%2e%2e/', '/..%2f', '/..\\', '/assets/..%5c..%5c']) {
      expect((await fetchFrom(server, `${up}cli/joop.cjs${search}`)).statusCode).toBe(404);
    }
  });

  test('opens its socket only for the token, from its own origin and name', async () => {
    const { server } = await hostWith({});
    const url = socketUrl(server);
    const { origin: Origin, search, port } = new URL(server.url);
    const Cookie = (await fetchFrom(server, `/${search}`)).headers['set-cookie']![0].split(';')[0];
    const foreign = `foreign.invalid:${port}`;
    expect(await handshake(url, { Origin })).toBe('open');

    const refused = await Promise.all([
      handshake(url.replace(search, ''), { Origin, Cookie }),
      handshake(`${url}0`, { Origin }),
      handshake(url, {}),
      handshake(url, { Origin: 'null' }),
      handshake(url, { Origin: 'http://127.0.0.1:1' }),
      handshake(url, { Origin: `http://${foreign}` }),
      handshake(url, { Origin: `http://${foreign}`, Host: foreign }),
    ]);
    expect(refused).toEqual(refused.map(() => 'Unexpected server response: 403'));
  });

  test('refuses malformed messages, and goes on', async () => {
    const { host, socket, root } = await hostWith({ 'a.jp': 'text' });
    const malformed = [
      ...['', '{', 'null', '7', '[]', '{}', '['.repeat(100_000), Buffer.from([0xff, 0])],
      '{"id":{},"method":"files/read"}',
      '{"id":"a","method":"files/read","params":7}',
      '{"id":"b","method":"__proto__"}',
      '{"id":"c","result":1}',
      '{"id":null,"error":7}',
      '{"method":"$/cancelRequest"}',
      '{"method":"$/cancelRequest","params":{"id":null}}',
      '{"method":"$/progress","params":null}',
    ];
    for (const message of malformed) socket.send(message);
    for (const params of [{}, { path: 7 }, { path: '' }, { path: `${root}/a\0` }, null, []]) {
      await expect(host.request(FILES.read, params as never)).rejects.toMatchObject({
        kind: 'invalid',
      });
    }
    await expect(host.request(WORKSPACE.openExample, { id: '../..' })).rejects.toThrow('Bad id');
    expect((await host.request(FILES.read, { path: `${root}/a.jp` })).text).toBe('text');
  });
});
