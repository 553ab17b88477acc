import type { ExceptionName } from '../catalog/built-ins';
import type { LibraryEntry } from '../catalog/library';
import type { ModuleName } from '../catalog/modules';
import { EXCEPTION_CLASSES } from '../runtime/exceptions';
import type { Runtime } from '../runtime/runtime';
import { Builtin, type Value } from '../runtime/values';
import { CONVERSIONS } from './conversions';
import type { Definitions } from './definitions';
import { JSON_MODULE } from './modules/json';
import { MATH, NUMBER_FUNCTIONS } from './math';
import { ORDERING } from './ordering';
import { PAIR_FUNCTIONS } from './pairs';
import { randomModule } from './modules/random';
import { SEQUENCE_FUNCTIONS } from './sequences';
import { filesModule, programFunctions, sysModule, timeModule } from './system';
import { turtleModule } from './modules/turtle';

type Scope = ModuleName | 'built-in';

const SCOPES: Record<Scope, (runtime: Runtime) => Definitions> = {
  'built-in': (runtime) => ({
    ...CONVERSIONS,
    ...NUMBER_FUNCTIONS,
    ...SEQUENCE_FUNCTIONS,
    ...ORDERING,
    ...PAIR_FUNCTIONS,
    ...programFunctions(runtime),
  }),
  math: () => MATH,
  json: () => JSON_MODULE,
  random: ({ io }) => randomModule(io),
  time: ({ io }) => timeModule(io),
  sys: ({ io }) => sysModule(io),
  files: ({ io }) => filesModule(io),
  turtle: ({ io }) => turtleModule(io),
};

/** Gives the catalog's entries their values, for one run, as they are first used. */
export class Library {
  private readonly scopes: Partial<Record<Scope, Definitions>> = {};
  private readonly values: Value[] = [];

  constructor(private readonly runtime: Runtime) {}

  valueOf(entry: LibraryEntry): Value {
    return (this.values[entry.number] ??= this.define(entry));
  }

  private define(entry: LibraryEntry): Value {
    if (entry.kind === 'class') return EXCEPTION_CLASSES[entry.name as ExceptionName];
    const scope = entry.module ?? 'built-in';
    const definition = (this.scopes[scope] ??= SCOPES[scope](this.runtime))[entry.name];
    return typeof definition === 'function' ? new Builtin(entry, definition) : definition;
  }
}
