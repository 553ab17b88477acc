import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { PAGE_DATA_ID, type PageData } from '../../../shared/packaging/page-data';
import { productPath } from '../product';

/** One page that needs no other file, and whose policy lets it reach none. */
export function pageDistribution(name: string, bytecode: Uint8Array): Uint8Array {
  const data: PageData = {
    name,
    bytecode: Buffer.from(bytecode).toString('base64'),
    runtime: readBundle('player-thread.js'),
  };
  const script = readBundle('player.js').replace(/<(?=\/script|!--)/gi, '\\x3c');
  const hash = createHash('sha256').update(script).digest('base64');
  // The worker inherits this policy, and compiles the program to JavaScript.
  const scripts = `script-src 'sha256-${hash}' 'unsafe-eval' blob:`;
  const title = name.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

  return Buffer.from(`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; ${scripts}">
<title>${title}</title>
<body>
<noscript>This program needs JavaScript.</noscript>
<script type="application/json" id="${PAGE_DATA_ID}">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>
<script>${script}</script>
</body>
</html>
`);
}

function readBundle(name: string): string {
  return readFileSync(productPath('dist', 'bundles', name), 'utf8');
}
