import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { Gate } from './gate';

const LOOPBACK = '127.0.0.1';

export interface Site {
  /** The answer to a request that lacks the secret. */
  readonly refusal: string;
  fileAt(path: string): { headers: object; body: string | Uint8Array } | null;
  /** Where the page talks to its host, which takes the token itself and not the cookie. */
  readonly hostPath: string;
  /** Takes a plain request for that path. */
  answer?(request: IncomingMessage, response: ServerResponse, url: URL): void;
  /** Takes a request for a socket there. */
  upgrade?(request: IncomingMessage, socket: Duplex, head: Buffer): void;
}

/** Serves some files and a host to a browser on this machine, behind a secret address. */
export class GatedServer {
  readonly port: number;
  private readonly gate: Gate;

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
    server.on('request', (request, response) => this.answer(request, response));
    server.on('upgrade', (request, socket, head) => {
      socket.on('error', () => socket.destroy());
      const url = urlOf(request);
      if (site.upgrade && url?.pathname === site.hostPath && this.gate.admitsToHost(request, url)) {
        site.upgrade(request, socket, head);
      } else {
        socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
      }
    });
  }

  get address(): string {
    return `http://${LOOPBACK}:${this.port}/?token=${this.gate.token}`;
  }

  /** Sockets are their site's to close. */
  close(): void {
    this.server.close().closeAllConnections();
  }

  private answer(request: IncomingMessage, response: ServerResponse): void {
    const { gate, site } = this;
    const refuse = (status: number, text: string): void => {
      response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(text);
    };
    const url = urlOf(request);
    if (site.answer && url?.pathname === site.hostPath) {
      if (!gate.admitsToHost(request, url)) return refuse(403, site.refusal);
      return site.answer(request, response, url);
    }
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
