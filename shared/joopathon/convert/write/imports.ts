import { form } from './text';

function pathOf(parts: readonly string[]): string {
  return parts.length === 1 ? parts[0] : form(':', ...parts);
}

/** The imports that a module turns out to need. */
export class Imports {
  private readonly modules = new Map<string, string>();
  private readonly names = new Map<string, Set<string>>();

  /** Gives the name that the module gets, which is `wanted` unless another has that. */
  module(parts: readonly string[], wanted: string): string {
    const path = pathOf(parts);
    const item = wanted === parts.at(-1) ? path : form('as', path, wanted);
    if ((this.modules.get(wanted) ?? item) !== item) return this.module(parts, `${wanted}-2`);
    this.modules.set(wanted, item);
    return wanted;
  }

  name(parts: readonly string[], name: string, local: string): string {
    const path = pathOf(parts);
    const names = this.names.get(path) ?? new Set();
    this.names.set(path, names.add(name === local ? name : form('as', name, local)));
    return local;
  }

  has(parts: readonly string[]): boolean {
    const path = pathOf(parts);
    return (
      this.names.has(path) ||
      [...this.modules.values()].some((item) => item === path || item.startsWith(`(as ${path} `))
    );
  }

  get lines(): string[] {
    return [
      ...[...this.modules.values()].map((item) => `import ${item};`),
      ...[...this.names].map(([path, names]) => `from ${path} import ${[...names].join(' ')};`),
    ];
  }
}
