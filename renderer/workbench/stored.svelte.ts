import * as v from 'valibot';
import type { HostError } from '../../shared/protocol/contract';
import { STORAGE } from '../../shared/protocol/storage';
import { host } from '../host';
import { notify, reportError } from '../widgets/notices.svelte';

type Scope = 'user' | 'project';

const WRITE_DELAY_MS = 500;
/** With no project open, what is kept for each project goes among the user's values. */
const NO_PROJECT_PREFIX = 'no-project.';

let projectRoot: string | null = null;
let loaded = $state.raw<Record<Scope, Record<string, unknown>>>({ user: {}, project: {} });
let unwritten: Record<string, () => Promise<void>> = {};
let timer: ReturnType<typeof setTimeout> | undefined;

/** A reactive JSON value that outlives the window. Replace it; changes within it go unseen. */
export class Stored<Value> {
  private current: Value;

  constructor(
    private readonly scope: Scope,
    private readonly key: string,
    schema: v.GenericSchema<unknown, Value>,
    fallback: NoInfer<Value>,
  ) {
    this.current = $derived(validated(loaded[scope][fullKey(scope, key)], key, schema, fallback));
  }

  get value(): Value {
    return this.current;
  }

  set value(value: Value) {
    this.current = value;
    const project = this.scope === 'project' ? projectRoot : null;
    const key = fullKey(this.scope, this.key);
    unwritten[`${this.scope} ${key}`] = () => host.request(STORAGE.write, { project, key, value });
    timer ??= setTimeout(flushStored, WRITE_DELAY_MS);
  }
}

function fullKey(scope: Scope, key: string): string {
  return scope === 'project' && projectRoot === null ? NO_PROJECT_PREFIX + key : key;
}

function validated<Value>(
  saved: unknown,
  key: string,
  schema: v.GenericSchema<unknown, Value>,
  fallback: Value,
): Value {
  if (saved === undefined) return fallback;
  const result = v.safeParse(schema, saved);
  if (result.success) return result.output;
  const message = `The saved "${key}" setting was not valid, so its default is used.`;
  queueMicrotask(() => notify(message, 'warning'));
  return fallback;
}

export async function loadStored(root: string | null): Promise<void> {
  const [user, project] = await Promise.all([
    host.request(STORAGE.read, { project: null }),
    root === null ? null : host.request(STORAGE.read, { project: root }),
  ]);
  projectRoot = root;
  loaded = { user, project: project ?? user };
}

/** Never rejects, since state that cannot be stored must not keep the window open. */
export async function flushStored(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  const writes = Object.values(unwritten);
  unwritten = {};
  await Promise.all(writes.map((write) => write().catch(reportUnlessLost)));
}

/** A lost connection has a notice of its own. */
function reportUnlessLost(error: HostError): void {
  if (error.kind !== 'disconnected') reportError(error);
}
