/** How pages talk to the server: each hears a stream of server-sent events, and answers by POST. */
import type { IncomingMessage, ServerResponse } from 'node:http';
import * as v from 'valibot';
import { GESTURE } from '../../shared/protocol/stage';
import { MOST_POSTED, type FromViewer, type ToViewer } from '../../shared/protocol/viewer';
import type { Audience, Link } from './audience';

/** Enough for a post of the longest keys that are allowed. */
const MOST_BYTES = 1024 * MOST_POSTED;

const MESSAGE = v.union([GESTURE, v.object({ kind: v.literal('ready') })]);
const POST = v.pipe(v.string(), v.parseJson(), v.array(MESSAGE));

export class PageLinks {
  private readonly links = new Map<string, Link>();
  private lastId = 0;

  constructor(private readonly audience: Audience) {}

  /** For a request that has passed the gate. */
  answer(request: IncomingMessage, response: ServerResponse, url: URL): void {
    if (request.method === 'GET') return this.open(response);
    if (request.method !== 'POST') return void response.writeHead(405).end();
    // Node reads no more of a body than this header states.
    if (!(Number(request.headers['content-length']) <= MOST_BYTES)) {
      return void response.writeHead(413, { Connection: 'close' }).end();
    }
    let text = '';
    request.setEncoding('utf8').on('data', (more: string) => (text += more));
    request.on('end', () => {
      const link = this.links.get(url.searchParams.get('page') ?? '');
      const { success, output } = v.safeParse(POST, text);
      response.writeHead(!link ? 404 : success ? 204 : 400).end();
      if (link && success) output.forEach((message: FromViewer) => link.hear(message));
    });
  }

  private open(response: ServerResponse): void {
    const id = String(++this.lastId);
    response.writeHead(200, { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store' });
    response.flushHeaders();
    const send = (message: ToViewer): void =>
      void response.write(`id: ${id}\ndata: ${JSON.stringify(message)}\n\n`);
    const link = this.audience.admit(send);
    this.links.set(id, link);
    response.on('close', () => {
      this.links.delete(id);
      link.close();
    });
  }
}
