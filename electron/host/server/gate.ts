import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

/** Decides which requests to the server come from the user's own page. */
export class Gate {
  readonly token = newSecret();
  /**
   * Lets a page load its files. A browser shows its cookies to every port of this machine, so this
   * is a secret of its own, which does not reach the host.
   */
  private readonly pass = newSecret();

  constructor(private readonly port: number) {}

  get cookie(): string {
    return `joop-${this.port}=${this.pass}; HttpOnly; SameSite=Strict; Path=/`;
  }

  admitsToFiles(request: IncomingMessage, url: URL): boolean {
    if (!this.isLocal(request)) return false;
    const token = url.searchParams.get('token');
    if (token !== null) return isSame(token, this.token);
    const cookies = request.headers.cookie?.split('; ') ?? [];
    return cookies.some((cookie) => isSame(cookie, `joop-${this.port}=${this.pass}`));
  }

  admitsToHost(request: IncomingMessage, url: URL): boolean {
    // A browser names the origin of every request but a plain GET from the page's own.
    const isPlainGet = request.method === 'GET' && request.headers.upgrade === undefined;
    return (
      this.isLocal(request) &&
      (isPlainGet || request.headers.origin !== undefined) &&
      isSame(url.searchParams.get('token') ?? '', this.token)
    );
  }

  /** `Host` stops a site whose name was pointed at this machine; `Origin`, any other site. */
  private isLocal({ headers: { host = '', origin } }: IncomingMessage): boolean {
    const suffix = this.port === 80 ? '' : `:${this.port}`;
    const isOwnName = host === `127.0.0.1${suffix}` || host === `localhost${suffix}`;
    return isOwnName && (origin === undefined || origin === `http://${host}`);
  }
}

function newSecret(): string {
  return randomBytes(24).toString('hex');
}

function isSame(given: string, secret: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}
