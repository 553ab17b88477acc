import { createHash } from 'node:crypto';
import { strToU8, zlibSync } from 'fflate';
import type { Encoded } from '../../../shared/packaging/encode-target';
import { PAGE_DATA_ID, type PageData } from '../../../shared/packaging/page-data';
import { usesStage } from '../../../shared/packaging/picture-parts';
import { pageScript, runtimeScript } from './runtime-script';

function packed(script: string): string {
  return Buffer.from(zlibSync(strToU8(script), { level: 9 })).toString('base64');
}

/** One page that needs no other file, and whose policy lets it reach none. */
export function pageDistribution(name: string, { bytes, parts, unusedRows }: Encoded): Uint8Array {
  const hasStage = usesStage(parts);
  const needs = { parts: hasStage ? [...parts, 'page-screen'] : parts, unusedRows };
  const data: PageData = {
    name,
    bytecode: Buffer.from(bytes).toString('base64'),
    runtime: packed(runtimeScript('player-thread', needs)),
  };
  const script = pageScript('player', hasStage);
  const hash = createHash('sha256').update(script).digest('base64');
  // The worker inherits this policy, and compiles the program to JavaScript.
  const scripts = `script-src 'sha256-${hash}' 'unsafe-eval' blob:`;
  const title = name.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

  return Buffer.from(`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; ${scripts}">
<title>${title}</title>
<body>
<noscript>This program needs JavaScript.</noscript>
<script type="application/json" id="${PAGE_DATA_ID}">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>
<script>${script}</script>
</body>
</html>
`);
}
