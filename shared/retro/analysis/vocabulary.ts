import type { Span } from '../../text/source';
import { builtInWords } from '../words';

/** A dictionary entry, as far as the text tells. */
export interface Entry {
  readonly name: string;
  /** The name of its class. */
  handler: string;
  effect?: string;
  /** Where the file makes it. Absent for a built-in word. */
  readonly origin?: Origin;
  /** The class of the entries that it makes when it runs, if it is known to make any. */
  makes?: string;
  /** Whether it skips the rest of the line when it runs, as `//` does. */
  skipsLine?: boolean;
}

export interface Origin {
  readonly kind: 'function' | 'variable' | 'constant';
  readonly name: Span;
  readonly start: number;
  end: number;
  /** Where `}}` takes it out of the dictionary. */
  hiddenAt: number;
}

export interface Definition extends Entry {
  readonly origin: Origin;
}

const MAKERS = new Set(['d:create', 'd:add-header', 'var', 'var-n', 'const', 's:const']);

let builtIns: Map<string, Entry> | undefined;

export function builtInEntries(): ReadonlyMap<string, Entry> {
  return (builtIns ??= new Map(
    Array.from(builtInWords(), ([name, { handler, effect }]) => {
      const makes = MAKERS.has(name) ? 'class:data' : undefined;
      const skipsLine = name === '//' || name === 'script:ignore-to-eol';
      return [name, { name, handler, effect, makes, skipsLine }];
    }),
  ));
}

export function builtInName(entry: Entry | undefined): string | undefined {
  return entry?.origin ? undefined : entry?.name;
}

/** The dictionary at one point of a file. */
export class Vocabulary {
  /** In the order of the text, hidden ones too. */
  readonly definitions: Definition[] = [];
  private readonly visible = new Map<string, Definition[]>();
  private scopeStart = 0;
  private scopeReveal: number | undefined;

  get newest(): Definition | undefined {
    return this.definitions.at(-1);
  }

  names(): string[] {
    const own = [...this.visible].filter(([, entries]) => entries.length > 0);
    return [...own.map(([name]) => name).reverse(), ...builtInEntries().keys()];
  }

  find(name: string): Entry | undefined {
    return this.visible.get(name)?.at(-1) ?? builtInEntries().get(name);
  }

  findPrefix(character: string): Entry | undefined {
    const old = this.find(`prefix:${character}`);
    const recent = this.find(`sigil:${character}`);
    const isRecentNewer = (recent?.origin?.start ?? -1) > (old?.origin?.start ?? -1);
    return isRecentNewer ? recent : old;
  }

  add(definition: Definition): void {
    this.definitions.push(definition);
    const namesakes = this.visible.get(definition.name) ?? [];
    namesakes.push(definition);
    this.visible.set(definition.name, namesakes);
  }

  openScope(): void {
    this.scopeStart = this.definitions.length;
    this.scopeReveal = undefined;
  }

  reveal(): void {
    this.scopeReveal = this.definitions.length;
  }

  closeScope(offset: number): void {
    for (const definition of this.definitions.slice(this.scopeStart, this.scopeReveal)) {
      definition.origin.hiddenAt = offset;
      const namesakes = this.visible.get(definition.name) ?? [];
      namesakes.splice(namesakes.lastIndexOf(definition), 1);
    }
    this.openScope();
  }
}
