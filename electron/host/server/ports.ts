/**
 * A browser keeps text for one port only. So that a page finds what it kept when the server died,
 * the server comes back on the port that it had.
 */
import * as v from 'valibot';
import type { Host } from '../host';

const FILE = 'ports.json';
const MOST_PORTS = 10;

const USE = v.object({
  port: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(65535)),
  path: v.nullable(v.string()),
});
const REMEMBERED = v.object({ used: v.fallback(v.array(USE), []) });

function usedPorts({ storage }: Host): v.InferOutput<typeof USE>[] {
  return v.parse(REMEMBERED, storage.read(FILE)).used;
}

/** The latest first, but those that served the same path before all others. */
export function earlierPorts(host: Host): number[] {
  const used = usedPorts(host);
  const own = used.filter(({ path }) => path === host.history.current);
  return [...new Set([...own, ...used].map(({ port }) => port))];
}

export async function rememberPort(host: Host, port: number): Promise<void> {
  const others = usedPorts(host).filter((each) => each.port !== port);
  const used = [{ port, path: host.history.current }, ...others].slice(0, MOST_PORTS);
  await host.storage.update(FILE, { used }).catch(() => undefined);
}
