import { form } from './text';

function pathOf(parts: readonly string[]): string {
  return parts.length === 1 ? parts[0] : form(':', ...parts);
}

/** The imports that a module turns out to need. */
export class Imports {
  private readonly modules = new Map<string, { path: string; item: string }>();
  private readonly names = new Map<string, Set<string>>();
  private first: string[] = [];

  /** Gives the name that the module gets, which is `wanted` unless another has that. */
  module(parts: readonly string[], wanted: string): string {
    const path = pathOf(parts);
    const item = wanted === parts.at(-1) ? path : form('as', path, wanted);
    if ((this.modules.get(wanted)?.item ?? item) !== item) return this.module(parts, `${wanted}-2`);
    this.modules.set(wanted, { path, item });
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
    return this.names.has(path) || [...this.modules.values()].some((each) => each.path === path);
  }

  /** Modules start in the order of their imports. */
  putFirst(modules: readonly (readonly string[])[]): void {
    this.first = modules.map(pathOf);
  }

  get lines(): string[] {
    const all = [
      ...[...this.modules.values()].map(({ path, item }) => [path, `import ${item};`]),
      ...[...this.names].map(([path, names]) => [
        path,
        `from ${path} import ${[...names].join(' ')};`,
      ]),
    ];
    const rank = ([path]: string[]): number =>
      this.first.includes(path) ? this.first.indexOf(path) : this.first.length;
    return all.sort((a, b) => rank(a) - rank(b)).map(([, line]) => line);
  }
}
