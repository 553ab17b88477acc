/** `match` becomes `switch` where it only compares with values, and a chain of `if` otherwise. */
import type { Expression, Match, Name, Pattern } from '../python/tree';
import { target } from './assignments';
import { accessorName } from './class-layout';
import { expression } from './expressions';
import { nested } from './statements';
import { block, form, joined, step } from './text';
import { refuse, type Writer } from './writer';

interface Test {
  readonly conditions: string[];
  readonly captures: [Name, string][];
}

function valuesOf(pattern: Pattern): Expression[] | null {
  if (pattern.kind === 'equal') return [pattern.value];
  const all = pattern.kind === 'either' ? pattern.patterns.map(valuesOf) : [null];
  return all.includes(null) ? null : (all as Expression[][]).flat();
}

function isWildcard(pattern: Pattern): boolean {
  return pattern.kind === 'capture' && pattern.target === null && pattern.pattern === null;
}

export function writeMatch(w: Writer, { subject, cases }: Match): string[] {
  const text = expression(w, subject);
  if (
    cases.every(
      ({ pattern, guard }, at) => !guard && (valuesOf(pattern) || (at > 0 && isWildcard(pattern))),
    )
  ) {
    const arms = cases.map(({ pattern, body }) => {
      const values = valuesOf(pattern)?.map((value) => expression(w, value));
      const head = values
        ? `case ${values.length > 1 ? form('tuple', ...values) : values[0]}`
        : 'else';
      return `${head} ${block(nested(w, body))}`;
    });
    return [`switch ${text} ${arms.join(' ')};`];
  }

  const held = w.temporary('subject');
  const arms = cases.map(({ pattern, guard, body }, at) => {
    const test: Test = { conditions: [], captures: [] };
    addPattern(w, pattern, held, test);
    const standIns = new Map(test.captures.map(([{ id }, value]) => [id, value]));
    if (guard) test.conditions.push(w.within({ standIns }, () => expression(w, guard)));
    const captures = test.captures.map(([name, value]) => `set ${target(w, name)} ${value};`);
    const isLast = at > 0 && at === cases.length - 1 && test.conditions.length === 0;
    const head = isLast ? 'else' : `${at === 0 ? 'if' : 'elif'} ${joined('and', test.conditions)}`;
    return `${head} ${block([...captures, ...nested(w, body)])}`;
  });
  return [`set ${held} ${text};`, `${arms.join(' ')};`];
}

function addPattern(w: Writer, pattern: Pattern, subject: string, test: Test): void {
  const { conditions, captures } = test;
  const isA = (type: string): number =>
    conditions.push(form(w.builtIn('isinstance'), subject, type));
  switch (pattern.kind) {
    case 'equal':
      conditions.push(
        form(
          pattern.value.kind === 'constant' ? 'is' : '==',
          subject,
          expression(w, pattern.value),
        ),
      );
      break;
    case 'capture':
    case 'capture-rest':
      if (pattern.kind === 'capture' && pattern.pattern)
        addPattern(w, pattern.pattern, subject, test);
      if (pattern.target) captures.push([pattern.target, subject]);
      break;
    case 'either':
      addAlternatives(w, pattern.patterns, subject, test);
      break;
    case 'sequence':
      isA(form('tuple', w.builtIn('list'), w.builtIn('totuple')));
      addItems(w, pattern.patterns, subject, test);
      break;
    case 'mapping': {
      isA(w.builtIn('todict'));
      const keys = pattern.keys.map((key) => expression(w, key));
      keys.forEach((key, at) => {
        conditions.push(form('in', key, subject));
        addPattern(w, pattern.patterns[at], form('slice', subject, key), test);
      });
      const rest = `(dict (: rest-key (slice ${subject} rest-key)) for rest-key in ${subject} if (not (in rest-key ${form('lyst', ...keys)})))`;
      if (pattern.target) captures.push([pattern.target, rest]);
      break;
    }
    case 'instance': {
      const path = w.program.pathOf(pattern.type);
      isA(
        path === 'int'
          ? form('tuple', w.builtIn('int'), w.builtIn('bool'))
          : expression(w, pattern.type),
      );
      const model = w.program.classOf(pattern.type);
      const listed = model?.scope.variables.get('__match_args__')?.bindings[0].value;
      const positions =
        listed?.kind === 'tuple'
          ? listed.items.map((item) => (item.kind === 'text' ? item.value : ''))
          : model?.origin && 'fields' in model.origin
            ? model.origin.fields.map(({ name }) => name)
            : [];
      pattern.patterns.forEach((inner, at) => {
        const name = pattern.names[at] ?? positions.at(at);
        if (name === undefined && model)
          refuse(inner, 'a pattern by position for this class', 'name the field');
        const whole = path === '' ? form('slice', subject, String(at)) : subject;
        const member =
          name &&
          (w.program.properties.has(name)
            ? form(accessorName(w, 'get', name))
            : w.names.member(name));
        addPattern(w, inner, member ? step(subject, member) : whole, test);
      });
    }
  }
}

function addAlternatives(
  w: Writer,
  patterns: readonly Pattern[],
  subject: string,
  { conditions, captures }: Test,
): void {
  const tests = patterns.map((each) => {
    const test: Test = { conditions: [], captures: [] };
    addPattern(w, each, subject, test);
    return { holds: joined('and', test.conditions), captures: test.captures };
  });
  conditions.push(
    joined(
      'or',
      tests.map(({ holds }) => holds),
    ),
  );
  for (const [name] of tests[0].captures) {
    const cases = tests.map((test) =>
      form('case', test.holds, test.captures.find(([{ id }]) => id === name.id)?.[1] ?? 'null'),
    );
    captures.push([name, form('cquest', ...cases)]);
  }
}

function addItems(w: Writer, patterns: readonly Pattern[], subject: string, test: Test): void {
  const rest = patterns.findIndex(({ kind }) => kind === 'capture-rest');
  const length = form(w.builtIn('len'), subject);
  test.conditions.push(
    rest < 0
      ? form('==', length, String(patterns.length))
      : form('>=', length, String(patterns.length - 1)),
  );
  patterns.forEach((pattern, at) => {
    const fromEnd = at - patterns.length;
    const run = form(
      w.builtIn('list'),
      form('slice', subject, String(at), fromEnd === -1 ? 'all' : String(fromEnd + 1)),
    );
    addPattern(
      w,
      pattern,
      at === rest ? run : form('slice', subject, String(rest >= 0 && at > rest ? fromEnd : at)),
      test,
    );
  });
}
