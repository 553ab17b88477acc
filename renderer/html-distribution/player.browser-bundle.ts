/** The script of a packaged page. It runs the program in a worker, so that Stop always works. */
import { PAGE_DATA_ID, type PageData } from '../../shared/packaging/page-data';
import type { Gesture } from '../../shared/stage/controls';
import { fromBase64 } from '../../shared/text/base64';
import { splitArguments } from '../run/arguments';
import { create, find } from './elements';
import { FilesPanel } from './files-panel';
import { LastingFiles } from './lasting-files';
import type { FromThread, ToThread } from './messages';
import style from './player.css?inline';
import markup from './player.html?raw';
import { Screen } from './screen';
import type { StagePanel } from './stage-panel';

async function urlOfScript(packed: string): Promise<string> {
  const stream = new Blob([fromBase64(packed)]).stream();
  const script = await new Response(stream.pipeThrough(new DecompressionStream('deflate'))).blob();
  return URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
}

const data: PageData = JSON.parse(find(`#${PAGE_DATA_ID}`).textContent!);
const bytecode = fromBase64(data.bytecode);
const runtimeUrl = urlOfScript(data.runtime);

document.head.append(create('style', { textContent: style }));
document.body.innerHTML = markup;
find('h1').textContent = data.name;

const screen = new Screen(find('#output'), find('#dropped'), find('#drawing'));
const field = find<HTMLInputElement>('#input');
const argumentsField = find<HTMLInputElement>('#arguments');
const inputControls = find<HTMLFieldSetElement>('fieldset');
const stopButton = find<HTMLButtonElement>('#stop');
const files = new LastingFiles(data.name);
new FilesPanel(files, (change) => thread?.postMessage({ kind: 'file', change } satisfies ToThread));

let thread: Worker | null = null;
let stage: StagePanel | undefined;
/** Lines that were typed before the program asked. The empty string is the end of the input. */
let typedAhead: string[] = [];
let isWaiting = false;
/** How many runs have ended, by which a step that has waited knows that it is too late. */
let endings = 0;

function setStatus(text: string): void {
  find('#status').textContent = text;
}

function send(message: ToThread): void {
  thread?.postMessage(message);
  setStatus('Running');
}

async function start(): Promise<void> {
  end('Running');
  screen.clear();
  stage?.remove();
  stage = newStage();
  const before = endings;
  const argv = [data.name, ...splitArguments(argumentsField.value)];
  const [url] = await Promise.all([runtimeUrl, files.load()]);
  if (endings !== before) return;
  thread = new Worker(url);
  thread.onmessage = (event: MessageEvent<FromThread>) => receive(event.data);
  thread.onerror = giveUp;
  stopButton.disabled = inputControls.disabled = false;
  send({
    kind: 'start',
    argv,
    bytecode,
    files: [...files.store.files.values()],
    hasStage: stage !== undefined,
  });
}

function newStage(): StagePanel | undefined {
  const Panel = globalThis.JoopStagePanel;
  const tell = (gesture: Gesture): void =>
    thread?.postMessage({ kind: 'gesture', gesture } satisfies ToThread);
  return Panel && new Panel(find('main'), tell);
}

function giveUp(): void {
  end('This browser could not run the program');
}

/** The user may close the page as soon as it says that the run is over. */
async function endOnceSaved(status: string): Promise<void> {
  end('Running');
  const before = endings;
  await files.saved();
  if (endings === before) setStatus(status);
}

function end(status: string): void {
  endings++;
  if (thread !== null) thread.onmessage = null;
  thread?.terminate();
  thread = null;
  typedAhead = [];
  isWaiting = false;
  field.placeholder = '';
  stopButton.disabled = inputControls.disabled = true;
  screen.update();
  setStatus(status);
}

function receive(message: FromThread): void {
  if (message.kind === 'output') {
    files.apply(message.changes);
    screen.draw(message.drawing);
    for (const { kind, text } of message.pieces) screen.write(kind, text);
  } else if (message.kind === 'stage') {
    stage?.apply(message.update);
  } else if (message.kind === 'input-request') {
    isWaiting = true;
    screen.update();
    setStatus('Waiting for input');
    field.placeholder = 'Type here';
    field.focus();
    answer();
  } else {
    screen.write('error', message.report);
    const { exitCode } = message;
    void endOnceSaved(exitCode === 0 ? 'Finished' : `Finished with exit code ${exitCode}`);
  }
}

function answer(): void {
  const text = isWaiting ? typedAhead.shift() : undefined;
  if (text === undefined) return;
  isWaiting = false;
  field.placeholder = '';
  screen.write('typed', text);
  send({ kind: 'line', text });
  stage?.focus();
}

function type(lines: readonly string[]): void {
  typedAhead = typedAhead.concat(lines);
  field.value = '';
  answer();
}

function endInput(): void {
  type(field.value === '' ? [''] : [field.value, '']);
  inputControls.disabled = true;
}

/** A field of one line would run the pasted lines together. */
function pasteLines(event: ClipboardEvent): void {
  const pasted = (event.clipboardData?.getData('text') ?? '').replace(/\r\n?/g, '\n');
  if (!pasted.includes('\n')) return;
  event.preventDefault();
  const { value, selectionStart, selectionEnd } = field;
  const lines = (value.slice(0, selectionStart!) + pasted + value.slice(selectionEnd!)).split('\n');
  const unfinished = lines.pop()!;
  type(lines.map((line) => `${line}\n`));
  field.value = unfinished;
}

find('#terminal form').addEventListener('submit', (event) => {
  event.preventDefault();
  type([`${field.value}\n`]);
});
field.addEventListener('paste', pasteLines);
find('#end-input').addEventListener('click', endInput);
find('header form').addEventListener('submit', (event) => {
  event.preventDefault();
  start().catch(giveUp);
});
stopButton.addEventListener('click', () => {
  stage?.silence();
  void endOnceSaved('Stopped');
});
start().catch(giveUp);
