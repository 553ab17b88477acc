import type { Declaration, Name, Parameters } from '../tree';
import { declaration, isPresent, name, section } from './atoms';
import type { Cursor } from './cursor';
import { close } from './unexpected';

export const NO_PARAMETERS: Parameters = { parameters: [], rest: null, keywordRest: null };

const PARAMETER_ORDER = 'the order is `(f plain (= optional 1) (* rest) (** options))`';

/** The parameters of a header or a lambda, with the `)` that ends them. */
export function parameters(cursor: Cursor): Parameters {
  const named = parameterList(cursor);
  const rest = starred(cursor, '*');
  const keywordRest = starred(cursor, '**');
  close(cursor, PARAMETER_ORDER);
  return { parameters: named, rest, keywordRest };
}

function parameterList(cursor: Cursor): Declaration[] {
  const found: Declaration[] = [];
  while (!cursor.atEnd && !cursor.atForm('*') && !cursor.atForm('**')) {
    const { token } = cursor;
    if (token.word === 'self') {
      const hint = 'leave it out: every method has `self` already';
      cursor.report({ span: token, message: '`self` is not written as a parameter', hint });
    }
    const parameter = declaration(cursor);
    if (cursor.token === token) break;
    if (parameter.value === null && found.at(-1)?.value) {
      const message = 'a parameter without a default cannot follow one that has a default';
      cursor.report({ span: parameter, message, hint: PARAMETER_ORDER });
    }
    if (isPresent(parameter.name)) found.push(parameter);
  }
  return found;
}

function starred(cursor: Cursor, stars: string): Name | null {
  return section(cursor, stars, () => [name(cursor)]).find(isPresent) ?? null;
}
