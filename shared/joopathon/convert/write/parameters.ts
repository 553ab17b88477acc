/** A header takes only constants as defaults, and has no parameters that are given by name alone. */
import { NOT_GIVEN } from '../model/generated-methods';
import type { Expression, Parameter } from '../python/tree';
import { isLiteral } from './class-layout';
import { expression } from './expressions';
import { block, form, quoted } from './text';
import type { Writer } from './writer';

export interface Header {
  readonly parameters: string[];
  /** Parameters that have become locals. */
  readonly locals: string[];
  /** Statements with which the body must start. */
  readonly opening: string[];
  /** Defaults that are evaluated once, where the function is defined: a variable, and its value. */
  readonly saved: [string, string][];
}

/** Whether it has the same value at every call as it had at the definition. */
function isUnchanging(w: Writer, node: Expression): boolean {
  if (isLiteral(node) || w.program.pathOf(node) !== '') return true;
  if (node.kind === 'tuple') return node.items.every((item) => isUnchanging(w, item));
  if (node.kind === 'binary')
    return isUnchanging(w, node.left) && isLiteral(node.right) && node.left.kind !== 'name';
  if (node.kind === 'unary') return isUnchanging(w, node.operand);
  if (node.kind === 'call')
    return w.program.calleeOf(node) === 'float' && node.args.every(isLiteral);
  const variable = w.program.variableOf(node);
  const by =
    variable?.bindings.length === 1 && variable.scope === variable.scope.module
      ? variable.bindings[0].by
      : null;
  return (
    by?.kind === 'def' ||
    by?.kind === 'class' ||
    (by?.kind === 'assign' && w.module.body.includes(by))
  );
}

export function headerOf(
  w: Writer,
  given: readonly Parameter[],
  isHidden: (name: string) => boolean,
  prefix: string,
): Header {
  const header: Header = { parameters: [], locals: [], opening: [], saved: [] };
  const hasRest = given.some(({ role }) => role === 'rest');
  const keywords = given.find(({ role }) => role === 'keywords');
  const options = keywords ? w.names.local(keywords.name) : 'named-arguments';
  const defaultOf = (name: string, fallback: Expression): string => {
    const text = expression(w, fallback);
    if (isUnchanging(w, fallback) && (isLiteral(fallback) || !text.split(/[\s()]/).some(isHidden)))
      return text;
    const variable = w.fresh(`${prefix}${name}`);
    header.saved.push([variable, text]);
    return variable;
  };

  let hasDefaults = false;
  for (const { name: written, role, fallback } of given) {
    const name = w.names.local(written);
    if (role === 'rest') header.parameters.push(form('*', name));
    else if (role === 'keyword-only' && hasRest) {
      header.locals.push(name);
      header.opening.push(
        `set ${name} (: ${options} ${form('pop', quoted(name), fallback ? defaultOf(name, fallback) : '')});`,
      );
    } else if (role === 'keywords') continue;
    else if (fallback === null && !hasDefaults) header.parameters.push(name);
    else if (fallback && isLiteral(fallback))
      header.parameters.push(form('=', name, expression(w, fallback)));
    else {
      const missing = `raise (TypeError ${quoted(`the argument ${written} is missing`)});`;
      header.parameters.push(form('=', name, NOT_GIVEN));
      header.opening.push(
        `if (is ${name} ${NOT_GIVEN}) ${block([fallback ? `set ${name} ${defaultOf(name, fallback)};` : missing])};`,
      );
    }
    hasDefaults ||= fallback !== null;
  }
  if (keywords || header.locals.length > 0) header.parameters.push(form('**', options));
  return header;
}
