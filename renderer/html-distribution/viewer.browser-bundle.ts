/** The script of the page in which a program that runs in a terminal shows its pictures. */
import { SOCKET_PATH } from '../../shared/protocol/bridge';
import type { FromViewer, ToViewer } from '../../shared/protocol/viewer';
import type { DrawCommand } from '../../shared/world/draw-command';
import { drawingToSvg } from '../../shared/world/drawing-svg';
import { create, find } from './elements';
import style from './player.css?inline';
import { StagePanel } from './stage-panel';
import markup from './viewer.html?raw';

/** The turtle is redrawn whole, and then the page rests so many times as long as that took. */
const IDLE_FACTOR = 3;

document.head.append(create('style', { textContent: style }));
document.body.innerHTML = markup;

const socket = new WebSocket(`ws://${location.host}${SOCKET_PATH}${location.search}`);
const panel = new StagePanel(find('main'), send);
let commands: readonly DrawCommand[] = [];

function send(message: FromViewer): void {
  if (socket.readyState === WebSocket.OPEN) socket.send(JSON.stringify(message));
}

function drawTurtle(more: readonly DrawCommand[]): void {
  const start = performance.now();
  commands = more[0].kind === 'clear' ? more : commands.concat(more);
  Object.assign(find('#drawing'), { innerHTML: drawingToSvg(commands), hidden: false });
  setTimeout(() => send({ kind: 'ready' }), IDLE_FACTOR * (performance.now() - start));
}

socket.onmessage = ({ data }: MessageEvent<string>) => {
  const { name, update, drawing } = JSON.parse(data) as ToViewer;
  if (find('h1').textContent !== name) document.title = find('h1').textContent = name;
  if (update) panel.apply(update);
  if (drawing.length > 0) drawTurtle(drawing);
  else send({ kind: 'ready' });
};
socket.onclose = () => (find('#status').textContent = 'The program has ended');
