/** The script of the page in which a program that runs in a terminal shows its pictures. */
import type { ToViewer } from '../../shared/protocol/viewer';
import type { DrawCommand } from '../../shared/world/draw-command';
import { drawingToSvg } from '../../shared/world/drawing-svg';
import { create, find } from './elements';
import style from './player.css?inline';
import { ServerLink } from './server-link';
import markup from './viewer.html?raw';

/** The turtle is redrawn whole, and then the page rests so many times as long as that took. */
const IDLE_FACTOR = 3;

document.head.append(create('style', { textContent: style }));
document.body.innerHTML = markup;

const server = new ServerLink(show, () => (find('#status').textContent = 'The program has ended'));
const Panel = globalThis.JoopStagePanel;
const panel = Panel && new Panel(find('main'), (gesture) => void server.send(gesture));
let commands: readonly DrawCommand[] = [];

function drawTurtle(more: readonly DrawCommand[]): void {
  const start = performance.now();
  commands = more[0].kind === 'clear' ? more : commands.concat(more);
  Object.assign(find('#drawing'), { innerHTML: drawingToSvg(commands), hidden: false });
  setTimeout(() => server.sayReady(), IDLE_FACTOR * (performance.now() - start));
}

function show({ name, update, drawing }: ToViewer): void {
  if (find('h1').textContent !== name) document.title = find('h1').textContent = name;
  if (update) panel?.apply(update);
  if (drawing.length > 0) drawTurtle(drawing);
  else server.sayReady();
}
