import type { LibraryObject } from '../runtime/library-object';
import type { Value } from '../runtime/values';

export type Child = readonly [name: string, value: Value];

/** They are listed anew at each pause, so a huge object shows only its start. */
const MOST_CHILDREN = 10_000;

/** What the debugger shows inside one of the library's objects. */
export function childrenOf(object: LibraryObject): Child[] {
  const children: Child[] = [];
  for (const child of object.children?.() ?? partsAndProperties(object)) {
    if (children.push(child) === MOST_CHILDREN) break;
  }
  return children;
}

function* partsAndProperties(object: LibraryObject): Generator<Child> {
  let position = 0;
  for (const part of object.parts?.() ?? []) yield [String(position++), part];
  for (const { name, definition } of object.type.members.all) {
    if (definition.kind === 'property') yield [name, definition.read(object as never)];
  }
}
