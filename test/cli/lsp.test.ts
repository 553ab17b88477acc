import { rmSync, symlinkSync } from 'node:fs';
import { describe, expect, it, onTestFinished } from 'vitest';
import type * as lsp from 'vscode-languageserver-protocol';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { LSP, type ClassBrowserNode, type ModuleOutline } from '../../shared/protocol/lsp';
import { connectWire } from '../../electron/host/connect-wire';
import { writeFiles, type Files } from '../support/folders';
import { hostWith } from '../support/host';
import { temporaryFolder } from '../support/joop';
import { LspClient, positionOf, spawnLanguageServer } from '../support/lsp-client';

const BANK = `do (
# Holds <money>.
class Account (var balance) do (
  defun (get-balance) do ( return balance; );
  defun (deposit amount) do ( += balance amount; );
);
)`;
// Each emoji is two UTF-16 units and one code point, and the line ends are not the server's own.
const MAIN = [
  'from bank import Account;',
  'set 𝒶 (Account);',
  'println "😀😀" (: 𝒶 (deposit 5)) (: 𝒶 (get-balance));',
  'defun (peek x) do ( println "😀" (: x balance); );',
].join('\r\n');

async function start(capabilities: lsp.ClientCapabilities = {}, files: Files = {}) {
  const root = `${temporaryFolder()}/é #1`;
  writeFiles(root, { 'bank.jp': BANK, 'main.jp': MAIN, ...files });
  const started = spawnLanguageServer(root);
  onTestFinished(() => void started.server.kill());
  await started.client.initialize(capabilities);
  await started.client.open('main.jp', MAIN);
  return { ...started, root };
}

const at = (word: string, text = MAIN) => ({ position: positionOf(text, word) });
const apply = (text: string, edits: lsp.TextEdit[]) =>
  TextDocument.applyEdits(TextDocument.create('', '', 0, text), edits);

describe('joop lsp', () => {
  it('reports an edit at its place, and offers a fix that mends it', async () => {
    const { client } = await start();
    expect(await client.diagnostics('main.jp')).toEqual([]);
    const place = positionOf(MAIN, '(: 𝒶 (dep');
    await client.edit('main.jp', { range: { start: place, end: place }, text: 'Acount ' });

    const [{ range, message }] = await client.diagnostics('main.jp');
    expect(message).toBe('`Acount` is not declared\nhint: did you mean `Account`?');
    expect(range).toEqual({ start: place, end: { line: 2, character: place.character + 6 } });
    const params = { range, context: { diagnostics: [] } };
    const [fix] = await client.ask<lsp.CodeAction[]>('codeAction', 'main.jp', params);
    await client.edit('main.jp', {
      range,
      text: fix.edit!.changes![client.uri('main.jp')][0].newText,
    });
    expect(await client.diagnostics('main.jp')).toEqual([]);
  });

  it('marks no parameter for an argument that has none', async () => {
    const text = 'defun (one a) do ( return a; );\nprintln (one 1 22);';
    const { client } = await start({}, { 'extra.jp': text });
    const ask = (word: string) =>
      client.ask<lsp.SignatureHelp>('signatureHelp', 'extra.jp', {
        position: positionOf(text, word),
      });
    expect(await ask('1 22')).toMatchObject({
      signatures: [{ parameters: [{ label: 'a' }] }],
      activeParameter: 0,
    });
    expect(await ask('2)')).toMatchObject({ signatures: [{ label: '(one a)', parameters: [] }] });
  });

  it('tells of changed outlines only an editor that asked', async () => {
    const { server, client } = spawnLanguageServer(temporaryFolder({ 'a.jp': 'println missing;' }));
    onTestFinished(() => void server.kill());
    await client.initialize({ experimental: {} });
    await client.until(() => client.published.size > 0);
    await client.ask('documentSymbol', 'a.jp', {});
    expect(client.settlings).toBe(0);
  });

  it('completes, explains and navigates after astral characters', async () => {
    const { client } = await start({ textDocument: { hover: { contentFormat: ['markdown'] } } });
    const { items } = await client.ask<lsp.CompletionList>('completion', 'main.jp', at('posit'));
    expect(items.map(({ label }) => label)).toEqual(['get-balance', 'deposit']);
    expect(items[1].textEdit).toMatchObject({ range: { start: positionOf(MAIN, 'deposit') } });

    const hover = await client.ask<lsp.Hover>('hover', 'main.jp', at('Account)'));
    expect((hover.contents as lsp.MarkupContent).value).toContain('Holds \\<money\\>.');
    const help = await client.ask<lsp.SignatureHelp>('signatureHelp', 'main.jp', at('5)'));
    expect(help.signatures[0]).toMatchObject({ label: '(deposit amount)' });

    expect(await client.ask('definition', 'main.jp', at('deposit'))).toMatchObject({
      uri: client.uri('bank.jp'),
      range: { start: positionOf(BANK, 'deposit') },
    });
    const context = { includeDeclaration: false };
    const uses = await client.ask<lsp.Location[]>('references', 'bank.jp', {
      ...at('get-b', BANK),
      context,
    });
    expect(uses.map(({ range }) => range.start)).toEqual([positionOf(MAIN, 'get-b')]);
  });

  it('lists symbols, and serves the class browser', async () => {
    const { client } = await start(
      {},
      { 'sub/kid.jp': 'import bank; class Kid (: bank Account) do ();' },
    );
    const symbols = await client.ask<lsp.SymbolInformation[]>('documentSymbol', 'main.jp');
    expect(symbols.map(({ name }) => name)).toEqual(['𝒶', 'peek']);
    expect(
      await client.connection.sendRequest('workspace/symbol', { query: 'dpst' }),
    ).toMatchObject([{ name: 'deposit', containerName: 'Account' }]);

    const outlines = await client.connection.sendRequest<ModuleOutline[]>('joop/outline', {});
    const { uri, nodes } = outlines.find(({ name }) => name === 'sub/kid')!;
    const params = { uri, id: nodes[0].id };
    const inherited = await client.connection.sendRequest<ClassBrowserNode[]>(
      'joop/inherited',
      params,
    );
    expect(inherited[0]).toMatchObject({ name: 'balance', marks: ['guarded', 'inherited'] });
  });

  describe('renames across files', () => {
    const params = { ...at('balance)', BANK), newName: 'total' };

    it('marking a use of unknown class as needing confirmation', async () => {
      const workspaceEdit = { documentChanges: true, changeAnnotationSupport: {} };
      const { client } = await start({ workspace: { workspaceEdit } });
      const edit = await client.ask<lsp.WorkspaceEdit>('rename', 'bank.jp', params);
      const changes = edit.documentChanges as lsp.TextDocumentEdit[];
      const edits = changes.find(({ textDocument }) => textDocument.version === 1)!
        .edits as lsp.AnnotatedTextEdit[];
      expect(apply(MAIN, edits)).toBe(MAIN.replaceAll('balance', 'total'));
      const asks = edits.map(
        (each) => edit.changeAnnotations![each.annotationId]?.needsConfirmation,
      );
      expect(asks).toEqual([undefined, true]);
    });

    it.each([
      ['Rename', MAIN.replaceAll('balance', 'total')],
      ['Leave', MAIN.replace('get-balance', 'get-total')],
    ])('or asking, and taking %s for an answer', async (title, expected) => {
      const { client } = await start({ window: { showMessage: {} } });
      client.connection.onRequest('window/showMessageRequest', () => ({ title }));
      const { changes } = await client.ask<lsp.WorkspaceEdit>('rename', 'bank.jp', params);
      expect(apply(MAIN, changes![client.uri('main.jp')])).toBe(expected);
    });

    it('or, where nobody can be asked, wholly if that is safe and else not at all', async () => {
      const { client } = await start();
      const { changes } = await client.ask<lsp.WorkspaceEdit>('rename', 'bank.jp', params);
      expect(apply(MAIN, changes![client.uri('main.jp')])).toBe(
        MAIN.replaceAll('balance', 'total'),
      );
      await client.open('scale.jp', 'class Scale (var balance) do ();');
      await expect(client.ask('rename', 'bank.jp', params)).rejects.toThrow(
        /^Nothing was renamed.*main\.jp:4/,
      );
    });

    it('or saying why not', async () => {
      const { client } = await start();
      const refused = client.ask('rename', 'bank.jp', { ...params, newName: 'if' });
      await expect(refused).rejects.toThrow('`if` is a reserved word.');
    });
  });

  it('has imports and the entry follow files that are about to move', async () => {
    const manifest = '{\r\n\t"main":  "main.jp"\r\n}';
    const { client } = await start({}, { 'joopathon.json': manifest });
    const moving = (...moves: string[][]) =>
      client.connection.sendRequest<lsp.WorkspaceEdit | null>('workspace/willRenameFiles', {
        files: moves.map(([from, to]) => ({ oldUri: client.uri(from), newUri: client.uri(to) })),
      });
    const { changes } = (await moving(['bank.jp', 'lib/vault.jp'], ['main.jp', 'go.jp']))!;
    expect(apply(MAIN, changes![client.uri('main.jp')])).toBe(
      MAIN.replace('bank', '(: lib vault)'),
    );
    const [edits] = Object.entries(changes!).flatMap(([uri, its]) =>
      uri.endsWith('.json') ? [its] : [],
    );
    expect(apply(manifest, edits)).toBe(manifest.replace('main.jp', 'go.jp'));
    expect(await moving(['notes.txt', 'old.txt'])).toBeNull();
    await expect(moving(['bank.jp', 'my bank.jp'])).rejects.toThrow('No import can spell');
  });

  it("formats in the document's own line ends, and leaves broken text alone", async () => {
    const { client } = await start();
    const text = 'if 1 do (\r\nprintln  1;\r\n\r\n\r\n\r\nprintln 2;\r\n);\r\n';
    await client.open('untitled:Untitled-1', text);
    const edits = await client.ask<lsp.TextEdit[]>('formatting', 'untitled:Untitled-1');
    expect(apply(text, edits)).toContain('(\r\n  println 1;\r\n');
    await client.edit('untitled:Untitled-1', { text: 'println  (1' });
    expect(await client.ask('formatting', 'untitled:Untitled-1')).toBeNull();
  });

  it('follows files that come, change and go', async () => {
    const { client, root } = await start();
    const messageOf = () => client.published.get(client.uri('main.jp'))?.diagnostics[0]?.message;
    const changed = () =>
      client.connection.sendNotification('workspace/didChangeWatchedFiles', {
        changes: [{ uri: client.uri('bank.jp'), type: 2 }],
      });
    await client.diagnostics('main.jp');

    writeFiles(root, { 'bank.jp': BANK.replace('class', 'iclass') });
    await changed();
    await expect.poll(messageOf, { timeout: 60_000 }).toContain('is private');
    rmSync(`${root}/bank.jp`);
    await changed();
    await expect.poll(messageOf, { timeout: 60_000 }).toContain('no module `bank`');
    writeFiles(root, { 'bank.jp': BANK });
    await changed();
    await expect.poll(messageOf, { timeout: 60_000 }).toBeUndefined();
  });

  it('answers null for a file that is missing or binary, and exits when told', async () => {
    const { client, exited } = await start(
      {},
      { 'junk.jp': new Uint8Array([0, 1, 2, 0, 0, 0, 3]) },
    );
    for (const name of ['gone.jp', 'junk.jp'])
      expect(await client.ask('hover', name, at('from'))).toBeNull();
    await client.connection.sendRequest('shutdown');
    await client.connection.sendNotification('exit');
    expect((await exited)[0]).toBe(0);
  });

  it('refuses requests before initialize and after shutdown', async () => {
    const { client, server } = spawnLanguageServer(temporaryFolder({ 'bank.jp': BANK }));
    onTestFinished(() => void server.kill());
    const askForSymbols = () => client.ask('documentSymbol', 'bank.jp');

    await expect(askForSymbols()).rejects.toMatchObject({ code: -32002 });
    await client.initialize();
    expect(await askForSymbols()).toContainEqual(expect.objectContaining({ name: 'Account' }));
    await client.connection.sendRequest('shutdown');
    await expect(askForSymbols()).rejects.toMatchObject({ code: -32600 });
  });

  it.each([
    { isShutDown: true, status: 0 },
    { isShutDown: false, status: 1 },
  ])('exits with $status when its input ends', async ({ isShutDown, status }) => {
    const { client, server, exited } = await start();
    if (isShutDown) await client.connection.sendRequest('shutdown');
    server.stdin.end();
    expect((await exited)[0]).toBe(status);
  });
});

describe("the IDE's language server", () => {
  it('hears of the disk from the host, and goes outside the project only for imports', async () => {
    const { host, root, sandbox } = await hostWith({
      'main.jp': 'import secret; : secret (f); g;',
    });
    writeFiles(sandbox, { 'outside.jp': 'defun (f) do ();' });
    symlinkSync(`${sandbox}/outside.jp`, `${root}/secret.jp`);
    await host.request(LSP.start);
    const wire = connectWire({
      send: (message) => void host.request(LSP.send, { message }),
      onMessage: (listener) => host.on(LSP.received, ({ message }) => listener(message)),
    });
    const client = new LspClient(wire, root);
    await client.initialize();

    const count = () => client.published.get(client.uri('main.jp'))?.diagnostics.length;
    await expect.poll(count, { timeout: 60_000 }).toBe(1);
    const [{ message }] = client.published.get(client.uri('main.jp'))!.diagnostics;
    expect(message).toContain('`g` is not declared');
    expect(await client.ask('documentSymbol', '../outside.jp')).toEqual([]);
    expect(await client.ask('documentSymbol', 'secret.jp')).toEqual([]);
    writeFiles(root, { 'main.jp': 'println 1;' });
    await expect.poll(count, { timeout: 60_000 }).toBe(0);
  });
});
