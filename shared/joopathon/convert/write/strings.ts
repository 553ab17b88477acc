/** F-strings, and `print`. */
import { hasEffect } from '../model/effects';
import type { Call, Expression, Field, Template } from '../python/tree';
import { numeric } from './bools';
import { argumentsOf } from './calls';
import { expression, itemsOf } from './expressions';
import { form, quoted } from './text';
import type { Writer } from './writer';

/** A value that is about to become text. */
export function shown(w: Writer, node: Expression): string {
  const operand = w.program.typeOperand(node);
  if (operand)
    return form(
      'strcat',
      quoted("<class '"),
      form(w.helper('type-name'), expression(w, operand)),
      quoted("'>"),
    );
  if (node.kind !== 'text' && node.kind !== 'template' && node.kind !== 'number')
    w.mayShow('printing', node);
  return expression(w, node);
}

function writeField(w: Writer, { value, conversion, specification }: Field): string {
  if (specification === null && conversion === null && !w.program.methodNames.has('__format__'))
    return shown(w, value);
  const converter = conversion === 's' ? 'str' : 'repr';
  const text = conversion
    ? form(w.builtIn(converter), shown(w, value))
    : specification
      ? numeric(w, value)
      : shown(w, value);
  if (conversion !== null && specification === null) return text;
  return form(w.builtIn('format'), text, specification ? writeTemplate(w, specification) : '');
}

export function writeTemplate(w: Writer, { parts }: Template): string {
  const [first] = parts;
  if (parts.length === 0) return '""';
  // Each value must become text before a later one can change it.
  const lastEffect = parts.map((part) => hasEffect(part, w.program)).lastIndexOf(true);
  const pieces = parts.map((part, at) => {
    if (part.kind === 'text') return quoted(part.value);
    const text = writeField(w, part);
    return at < lastEffect && isChangedBy(w, part.value, parts.slice(at + 1))
      ? form(w.builtIn('str'), text)
      : text;
  });
  if (parts.length > 1) return form('strcat', ...pieces);
  return first.kind === 'text' || first.specification || first.conversion
    ? pieces[0]
    : form(w.builtIn('str'), pieces[0]);
}

function isChangedBy(w: Writer, value: Expression, later: Template['parts']): boolean {
  return (
    value.kind === 'name' &&
    later.some(
      (part) =>
        part.kind === 'field' && hasEffect(part, w.program) && w.textOf(part).includes(value.id),
    )
  );
}

export function printCall(w: Writer, call: Call): string {
  w.mayShow('printing', call);
  const keywords = call.keywords.filter(({ name }) => name !== 'flush');
  return form(w.helper('print-values'), ...argumentsOf(w, { ...call, keywords }, true));
}

export function printStatement(w: Writer, call: Call): string {
  const options = new Map(call.keywords.map(({ name, value }) => [name, value]));
  options.delete('flush');
  const textOf = (name: string, usual: string): string | null => {
    const given = options.get(name);
    return given === undefined ? usual : given.kind === 'text' ? given.value : null;
  };
  const [sep, end] = [textOf('sep', ' '), textOf('end', '\n')];
  const isSpread = call.args.some(({ kind }) => kind === 'starred');
  if (
    sep === null ||
    end === null ||
    options.has('file') ||
    options.has(null) ||
    (isSpread && (sep !== ' ' || end !== '\n'))
  ) {
    return `${printCall(w, call).slice(1, -1)};`;
  }
  const values = call.args.map((arg) =>
    arg.kind === 'starred' ? itemsOf(w, [arg])[0] : shown(w, arg),
  );
  if (isSpread) w.mayShow('printing', call);
  const statement = (word: string, operands: readonly string[]): string =>
    `${[word, ...operands].join(' ')};`;
  if (sep === ' ' && end === '\n') return statement('println', values);
  if (sep === ' ' && end === '' && values.length > 0) return statement('print', values);
  const spaced = values.flatMap((value, at) =>
    at === 0 || sep === '' ? [value] : [quoted(sep), value],
  );
  return statement('echo', end === '' && values.length > 0 ? spaced : [...spaced, quoted(end)]);
}
