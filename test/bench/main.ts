import { readdirSync } from 'node:fs';
import { register } from 'node:module';
import { cpus } from 'node:os';
import type { Suite } from './measure';

register('../../build/library-hooks.js', import.meta.url);

const known = readdirSync(new URL('suites', import.meta.url)).map((file) => file.slice(0, -3));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : known;

// Reading extra certificates slows every start of Node, which would flatter each ratio to it.
delete process.env.NODE_EXTRA_CA_CERTS;

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
for (const name of chosen) {
  try {
    if (!known.includes(name)) throw new Error(`no such suite; choose from ${known.join(', ')}`);
    const suite: { run: Suite } = await import(`./suites/${name}.ts`);
    await suite.run();
  } catch (error) {
    console.error(`\n${name}: ${(error as Error).message}`);
    process.exitCode = 1;
  }
}
