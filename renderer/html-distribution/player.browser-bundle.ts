/** The script of a packaged page. It runs the program in a worker, so that Stop always works. */
import { PAGE_DATA_ID, type PageData } from '../../shared/packaging/page-data';
import type { FromThread, ToThread } from './messages';
import style from './player.css?inline';
import markup from './player.html?raw';
import { Screen } from './screen';

function find<Found extends HTMLElement>(selector: string): Found {
  return document.querySelector<Found>(selector)!;
}

const data: PageData = JSON.parse(find(`#${PAGE_DATA_ID}`).textContent!);
const bytecode = Uint8Array.from(atob(data.bytecode), (character) => character.charCodeAt(0));
const runtimeUrl = URL.createObjectURL(new Blob([data.runtime], { type: 'text/javascript' }));

document.head.append(Object.assign(document.createElement('style'), { textContent: style }));
document.body.innerHTML = markup;
find('h1').textContent = data.name;

const screen = new Screen(find('#output'), find('#dropped'), find('#drawing'));
const field = find<HTMLInputElement>('input');
const inputControls = find<HTMLFieldSetElement>('fieldset');
const stopButton = find<HTMLButtonElement>('#stop');

let thread: Worker | null = null;
/** Lines that were typed before the program asked. The empty string is the end of the input. */
let typedAhead: string[] = [];
let isWaiting = false;

function setStatus(text: string): void {
  find('#status').textContent = text;
}

function send(message: ToThread): void {
  thread?.postMessage(message);
  setStatus('Running');
}

function start(): void {
  end('');
  screen.clear();
  thread = new Worker(runtimeUrl);
  thread.onmessage = (event: MessageEvent<FromThread>) => receive(event.data);
  thread.onerror = () => end('This browser could not run the program');
  stopButton.disabled = inputControls.disabled = false;
  send({ kind: 'start', name: data.name, bytecode });
}

function end(status: string): void {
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
    screen.draw(message.drawing);
    for (const { kind, text } of message.pieces) screen.write(kind, text);
  } else if (message.kind === 'input-request') {
    isWaiting = true;
    screen.update();
    setStatus('Waiting for input');
    field.placeholder = 'Type here';
    field.focus();
    answer();
  } else {
    screen.write('error', message.report);
    end(message.exitCode === 0 ? 'Finished' : `Finished with exit code ${message.exitCode}`);
  }
}

function answer(): void {
  const text = isWaiting ? typedAhead.shift() : undefined;
  if (text === undefined) return;
  isWaiting = false;
  field.placeholder = '';
  screen.write('typed', text);
  send({ kind: 'line', text });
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

find('form').addEventListener('submit', (event) => {
  event.preventDefault();
  type([`${field.value}\n`]);
});
field.addEventListener('paste', pasteLines);
find('#end-input').addEventListener('click', endInput);
find('#restart').addEventListener('click', start);
stopButton.addEventListener('click', () => end('Stopped'));
start();
