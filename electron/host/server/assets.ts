import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { productPath } from '../../product/paths';

/** The build names its files so plainly that nothing else need be served, and `..` cannot occur. */
const ASSET_PATH = /^(\/[\w-][\w.-]*)+$/;

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

/** Styles may be inline because CodeMirror writes its own; no script may. */
const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

export interface Asset {
  readonly body: Buffer;
  readonly headers: Record<string, string>;
}

/** A file of the built renderer, for Electron's scheme and the server alike; null if none. */
export function readAsset(urlPath: string): Asset | null {
  const path = urlPath === '/' ? '/index.html' : urlPath;
  if (!ASSET_PATH.test(path)) return null;
  const body = contentOf(path);
  if (body === null) return null;
  const headers = {
    'Content-Type': CONTENT_TYPES[extname(path)] ?? 'application/octet-stream',
    'Content-Security-Policy': CONTENT_SECURITY_POLICY,
    'X-Content-Type-Options': 'nosniff',
    'Referrer-Policy': 'no-referrer',
    'Cross-Origin-Resource-Policy': 'same-origin',
  };
  return { body, headers };
}

/** These files are small, and each turn of Electron's event loop would delay the window's start. */
function contentOf(path: string): Buffer | null {
  try {
    return readFileSync(productPath('dist', 'renderer', path));
  } catch {
    return null;
  }
}
