import { TextBuilder } from '../../../../text/text-builder';
import { call, isCallable } from '../../../runtime/calls';
import type { Engine, Later } from '../../../runtime/pending';
import { isStr, textOf, toStr } from '../../../runtime/strings';
import { needString, wrongType } from '../../../runtime/type-name';
import { Tuple, type Value } from '../../../runtime/values';
import { Walk } from '../../../runtime/walk';
import type { Found } from './found';
import type { Match } from './match';
import type { MatchCursor } from './match-cursor';
import { expand, hostTemplate, parseTemplate, type Template } from './template';

export function substitute(
  matches: MatchCursor,
  replacement: Value,
  isCounted: boolean,
): Later<Value> {
  const substitution = new Substitution(matches, replacement, isCounted);
  if (isCallable(replacement)) return substitution;
  if (!isStr(replacement)) return wrongType('the replacement', 'a str or a function', replacement);
  const template = parseTemplate(textOf(replacement), matches.pattern.tree);
  const replaced = isCounted ? null : replaceAtOnce(matches, template);
  if (replaced !== null) return toStr(replaced);
  for (let found; (found = matches.nextFound());) {
    substitution.replace(found, expand(template, found));
  }
  return substitution.finish();
}

function replaceAtOnce({ pattern, subject, most }: MatchCursor, template: Template): string | null {
  const replacement = most === Infinity ? hostTemplate(template) : null;
  if (replacement === null) return null;
  return pattern.matcher.atOnce(subject, (text, expression) =>
    text.replace(expression, replacement),
  );
}

/** The text so far. As pending work, it asks a function for each replacement. */
class Substitution extends Walk<Value, Value> {
  private readonly text = new TextBuilder();
  private done = 0;

  constructor(
    private readonly matches: MatchCursor,
    private readonly replacement: Value,
    private readonly isCounted: boolean,
  ) {
    super(matches);
  }

  replace({ index, 0: matched }: Found, replacement: string): void {
    this.text.add(this.matches.subject.text.slice(this.done, index) + replacement);
    this.done = index + matched.length;
  }

  ask(match: Value, engine: Engine): Later<Value> {
    const run = engine.compiled(this.replacement, 1);
    return run ? run(engine.depth, match) : call(this.replacement, [match]);
  }

  take(answer: Value, match: Value): boolean {
    this.replace((match as Match).found, needString(answer ?? '', 'what replaces a match'));
    return true;
  }

  finish(): Value {
    const { subject, count } = this.matches;
    const result =
      count === 0 ? subject.whole : toStr(this.text.finish() + subject.text.slice(this.done));
    return this.isCounted ? new Tuple([result, count]) : result;
  }
}
