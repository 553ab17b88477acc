/** A Python module becomes a script, which keeps definitions and statements in their order. */
import type { Span } from '../../../text/source';
import type { Variable } from '../model/scopes';
import type { If, Statement } from '../python/tree';
import { docstringOf, isDefinition, runs } from '../python/walk';
import { accessorName } from './class-layout';
import { endingAtExit } from './exits';
import { docLines, needsDeclaring } from './functions';
import { annotated, commentLines } from './margins';
import { importForEffect } from './module-imports';
import { definedName } from './references';
import { nested, statements } from './statements';
import { block, commented, form, listing } from './text';
import type { Writer } from './writer';

function isMainGuard(w: Writer, node: Statement): node is If {
  return (
    node.kind === 'if' &&
    /^(__name__==['"]__main__['"]|['"]__main__['"]==__name__)$/.test(
      w.textOf(node.test).replace(/\s/g, ''),
    )
  );
}

function isWithin(inner: Span, outer: Span): boolean {
  return inner.start >= outer.start && inner.end <= outer.end;
}

/** The variables that only the guarded code uses become its locals. */
function writeMain(w: Writer, guard: If): string[] {
  const temporaries: string[] = [];
  const lines = w.within({ temporaries }, () => nested(w, guard.body));
  while (lines[0] === '') lines.shift();
  if (lines.every((line) => line === '')) return [];
  const isBoundHere = ({ by }: Variable['bindings'][number]): boolean =>
    isWithin(by, guard) && by.kind !== 'import' && by.kind !== 'class';
  const assigned = [...w.place.scope.variables.values()].filter(({ bindings }) =>
    bindings.some(isBoundHere),
  );
  const others = [...w.module.body.filter((node) => node !== guard), ...guard.otherwise];
  const isLocal = ({ name, bindings, users }: Variable): boolean =>
    bindings.every(isBoundHere) &&
    !runs(others, (node) => node.kind === 'name' && node.id === name) &&
    [...users].every(({ node }) => node === null || (isWithin(node, guard) && !w.hoisted.length));
  const [locals, globals] = [
    assigned.filter(isLocal),
    assigned.filter((variable) => !isLocal(variable)),
  ];
  for (const variable of locals) w.undeclared.delete(variable);
  for (const variable of globals)
    if (variable.bindings.every((each) => isBoundHere(each) || each.scope !== variable.scope))
      w.undeclared.add(variable);
  const namesOf = (variables: Variable[]): string[] =>
    variables.map((variable) => definedName(w, variable));
  const declarations = [
    listing('var', [...namesOf(locals.filter(needsDeclaring)), ...temporaries]),
    listing('gvar', namesOf(globals)),
  ];
  return [
    `${form('defun (__main__)', ...declarations, block(endingAtExit(w, guard.body, lines))).slice(1, -1)};`,
  ];
}

function writeGuard(w: Writer, guard: If): string[] {
  const { body } = w.module;
  const isEntry = w.module === w.program.entry;
  // `__main__` runs last, so it cannot serve where other statements follow.
  const isLast = body.slice(body.indexOf(guard) + 1).every(isDefinition);
  const isMerged = w.names.fileOf(w.module).length > 1;
  if (!isLast || (isMerged && !isEntry)) {
    const taken = isEntry ? guard.body : guard.otherwise;
    return annotated(w, guard, () => endingAtExit(w, taken, nested(w, taken)));
  }
  return [
    ...(isEntry ? [] : nested(w, guard.otherwise)),
    ...annotated(w, guard, () => writeMain(w, guard)),
  ];
}

function topLevel(w: Writer, body: readonly Statement[]): string[] {
  const isStartUp = (node: Statement): boolean => !isDefinition(node) && !isMainGuard(w, node);
  const stretches: Statement[][] = [];
  body.forEach((node, at) => {
    if (at > 0 && isStartUp(node) && isStartUp(body[at - 1])) stretches.at(-1)!.push(node);
    else stretches.push([node]);
  });
  return stretches.flatMap((nodes) =>
    isMainGuard(w, nodes[0])
      ? writeGuard(w, nodes[0])
      : endingAtExit(w, nodes, statements(w, nodes)),
  );
}

/** For the variables that other modules assign. */
function setters(w: Writer): string[] {
  return [...w.job.assignedElsewhere]
    .filter(({ scope }) => scope === w.moduleScope)
    .flatMap((variable) => {
      const [name, setter] = [definedName(w, variable), accessorName(w, 'set', variable.name)];
      return [
        '',
        `defun (${setter} new-value) (gvar ${name}) ${block([`set ${name} new-value;`])};`,
      ];
    });
}

function mergedHeading(w: Writer): string[] {
  const modules = w.names.fileOf(w.module);
  if (modules.length === 1) return [];
  if (modules[0] === w.module) {
    const names = modules.map(({ name }) => name).join(', ');
    w.report(
      'warning',
      { start: 0, end: 0 },
      `these modules need each other, and so become one file: ${names}`,
      'their start-up code runs in this order',
    );
  }
  return [...commented(`The module ${w.module.name}.`), ''];
}

/** Gives text that is not yet formatted, and has a mark before each statement. */
export function writeModule(w: Writer): string {
  const { body, source } = w.module;
  for (const variable of w.place.scope.variables.values()) {
    const isDeclared = variable.bindings.some(
      ({ by, scope }) => by.kind === 'import' || (scope === variable.scope && by.kind !== 'walrus'),
    );
    if (!isDeclared) w.undeclared.add(variable);
  }
  const hasDocstring = docstringOf(body) !== null;
  const opensWithImport = body[0]?.kind === 'import';
  const heading = [
    ...(hasDocstring || opensWithImport ? commentLines(w, body[0].start) : []),
    ...docLines({ body }),
  ];
  const lines = [
    ...topLevel(w, hasDocstring ? body.slice(1) : body),
    ...commentLines(w, source.text.length + 1),
  ];
  importForEffect(w);
  const declarations = [...w.undeclared].map((variable) => `set ${definedName(w, variable)} null;`);
  // Those of a fragment belong elsewhere in the file that takes it in.
  const opensFile = !w.job.isFragment && w.names.fileOf(w.module)[0] === w.module;
  const [imports, helpers] = opensFile ? [w.imports.lines, w.helperTexts] : [[], []];
  return [
    ...mergedHeading(w),
    ...heading,
    '',
    ...imports,
    '',
    ...declarations,
    ...lines,
    ...w.hoisted,
    ...setters(w),
    ...helpers.flatMap((text) => ['', text]),
  ].join('\n');
}
