import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer, type WebSocket } from 'ws';
import { SOCKET_PATH } from '../../../shared/protocol/bridge';
import { Gate } from './gate';

const LOOPBACK = '127.0.0.1';

export interface Site {
  /** The answer to a request that lacks the secret. */
  readonly refusal: string;
  fileAt(path: string): { headers: object; body: string | Uint8Array } | null;
  connect(socket: WebSocket): void;
}

/** Serves some files and a socket to a browser on this machine, behind a secret address. */
export class GatedServer {
  readonly port: number;
  private readonly gate: Gate;
  private readonly sockets = new WebSocketServer({ noServer: true });

  /** Port 0 is any that is free. */
  static async listen(port: number, site: Site): Promise<GatedServer> {
    const server = createServer().listen(port, LOOPBACK);
    await once(server, 'listening');
    return new GatedServer(server, site);
  }

  private constructor(
    private readonly server: Server,
    private readonly site: Site,
  ) {
    this.port = (server.address() as AddressInfo).port;
    this.gate = new Gate(this.port);
    server.on('request', (request, response) => this.sendFile(request, response));
    server.on('upgrade', (request, socket, head) => {
      socket.on('error', () => socket.destroy());
      const url = urlOf(request);
      if (url?.pathname === SOCKET_PATH && this.gate.admitsToHost(request, url)) {
        this.sockets.handleUpgrade(request, socket, head, (accepted) => site.connect(accepted));
      } else {
        socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
      }
    });
  }

  get address(): string {
    return `http://${LOOPBACK}:${this.port}/?token=${this.gate.token}`;
  }

  close(): void {
    for (const socket of this.sockets.clients) socket.terminate();
    this.server.close().closeAllConnections();
  }

  private sendFile(request: IncomingMessage, response: ServerResponse): void {
    const { gate, site } = this;
    const refuse = (status: number, text: string): void => {
      response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(text);
    };
    const url = urlOf(request);
    if (url === null || !gate.admitsToFiles(request, url)) return refuse(403, site.refusal);
    if (request.method !== 'GET' && request.method !== 'HEAD') return refuse(405, 'Not allowed.\n');
    const file = site.fileAt(url.pathname);
    if (file === null) return refuse(404, 'Not found.\n');
    const headers = { ...file.headers, 'Set-Cookie': gate.cookie, 'Cache-Control': 'no-cache' };
    response.writeHead(200, headers).end(file.body);
  }
}

function urlOf({ url = '' }: IncomingMessage): URL | null {
  try {
    return new URL(url, `http://${LOOPBACK}`);
  } catch {
    return null;
  }
}
