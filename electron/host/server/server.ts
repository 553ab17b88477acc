import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer, type WebSocket } from 'ws';
import { SOCKET_PATH } from '../../../shared/protocol/bridge';
import type { Host } from '../host';
import { readAsset } from './assets';
import { Gate } from './gate';
import { earlierPorts, rememberPort } from './ports';

const LOOPBACK = '127.0.0.1';
const REFUSAL = 'Open the address that `joop serve` printed, with its token.\n';

/** Serves the renderer and the host to a browser on this machine. Gives the address to open. */
export async function serve(host: Host, wantedPort: number): Promise<string> {
  const server = await (wantedPort === 0 ? listenAnywhere(earlierPorts(host)) : listen(wantedPort));
  const { port } = server.address() as AddressInfo;
  const gate = new Gate(port);
  const sockets = new WebSocketServer({ noServer: true });

  server.on('request', (request, response) => void sendFile(gate, request, response));
  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    const url = urlOf(request);
    if (url?.pathname === SOCKET_PATH && gate.admitsToHost(request, url)) {
      sockets.handleUpgrade(request, socket, head, (accepted) => connect(host, accepted));
    } else {
      socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
    }
  });
  await rememberPort(host, port);
  return `http://${LOOPBACK}:${port}/?token=${gate.token}`;
}

async function listen(port: number): Promise<Server> {
  const server = createServer().listen(port, LOOPBACK);
  await once(server, 'listening');
  return server;
}

function listenAnywhere([port, ...others]: readonly number[]): Promise<Server> {
  return port === undefined ? listen(0) : listen(port).catch(() => listenAnywhere(others));
}

async function sendFile(
  gate: Gate,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const refuse = (status: number, text: string): void => {
    response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(text);
  };
  const url = urlOf(request);
  if (url === null || !gate.admitsToFiles(request, url)) return refuse(403, REFUSAL);
  if (request.method !== 'GET' && request.method !== 'HEAD') return refuse(405, 'Not allowed.\n');
  const asset = readAsset(url.pathname);
  if (asset === null) return refuse(404, 'Not found.\n');
  const headers = { ...asset.headers, 'Set-Cookie': gate.cookie, 'Cache-Control': 'no-cache' };
  response.writeHead(200, headers).end(asset.body);
}

function connect(host: Host, socket: WebSocket): void {
  const session = host.connect({
    send: (text) => socket.send(text),
    onMessage: (listener) => socket.on('message', (data) => listener(data.toString())),
  });
  socket.on('close', session.close);
  socket.on('error', () => socket.terminate());
}

function urlOf({ url = '' }: IncomingMessage): URL | null {
  try {
    return new URL(url, `http://${LOOPBACK}`);
  } catch {
    return null;
  }
}
