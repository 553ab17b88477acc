/** Other ways to write a method, a property or a private name, which are brought to the usual one. */
import type { Span } from '../../../text/source';
import type { Assign, Class, Def, Expression, Statement } from '../python/tree';
import { lastWordOf, walk } from '../python/walk';
import { assignedName, generate } from './generated-methods';

export function methodOf({ body }: Class, name: string | null): Def | undefined {
  return body.find((each): each is Def => each.kind === 'def' && each.name === name);
}

export function copyOf(method: Def, at: Span, name = method.name): Def {
  const copy = structuredClone(method);
  walk([copy], (node) => void Object.assign(node, { start: at.start, end: at.start }));
  return { ...copy, name };
}

/** `__radd__ = __add__`, `__hash__ = Base.__hash__`, `twice = lambda self: …` and `x = property(get_x, set_x)`. */
export function spellOutMethods(node: Class): void {
  node.body = node.body.flatMap((statement) => {
    const isPlain =
      statement.kind === 'assign' &&
      statement.annotation === null &&
      assignedName(statement) !== null;
    return (isPlain && methodsFor(node, statement)) || [statement];
  });
}

function methodsFor(node: Class, statement: Assign): Statement[] | null {
  const { start, end, targets, value } = statement;
  const name = assignedName(statement)!;
  const named = (each: Expression | null | undefined): Def | undefined =>
    methodOf(node, each?.kind === 'name' ? each.id : null);
  const original = named(value);
  if (original) return targets.map((target) => copyOf(original, statement, lastWordOf(target)));
  if (name === '__hash__' && value?.kind === 'attribute' && value.name === name) {
    const hash = lastWordOf(value.object) === 'object' ? 'id(self)' : 'super().__hash__()';
    return generate(statement, [`def __hash__(self): return ${hash}`]);
  }
  if (value?.kind === 'lambda' && targets.length === 1) {
    return [
      { ...value, kind: 'def', start, end, name, decorators: [], returns: null, isAsync: false },
    ];
  }
  if (value?.kind !== 'call' || lastWordOf(value) !== 'property' || value.keywords.length > 0)
    return null;
  const [getter, setter] = value.args.map(named);
  if (getter === undefined) return null;
  return generate(statement, [
    `@property\ndef ${name}(self): return self.${getter.name}()`,
    setter ? `@${name}.setter\ndef ${name}(self, value): self.${setter.name}(value)` : '',
  ]);
}

/** Python keeps each class's `__name` apart. That shows only where several classes have the same one. */
export function separatePrivateNames(classes: readonly Class[]): void {
  const uses = new Map<string, { node: { name: string }; owner: Class }[]>();
  for (const owner of classes) {
    const attributes = new Set(owner.body.map(assignedName));
    walk(owner.body, (node) => {
      if (
        (node.kind === 'attribute' || node.kind === 'def') &&
        /^__.*(?<!__)$/.test(node.name) &&
        !attributes.has(node.name)
      ) {
        const isMember = node.kind === 'attribute' || owner.body.includes(node);
        if (!uses.has(node.name)) uses.set(node.name, []);
        if (isMember) uses.get(node.name)!.push({ node, owner });
      }
      return node.kind !== 'class';
    });
  }
  for (const all of uses.values()) {
    if (
      !all.some(({ owner }) => owner !== all[0].owner) ||
      all.every(({ owner }) => owner.bases.length === 0)
    )
      continue;
    for (const { node, owner } of all) node.name = `_${owner.name.replace(/^_+/, '')}${node.name}`;
  }
}
