import type { Lexicon, ReportedToken } from '../../language/lexer-report';
import { GAINED_BUILT_IN_NAMES } from '../catalog/built-in-names';
import { scalarRepr } from '../code/scalars';
import { explainInvalidToken } from './invalid-tokens';
import { numberValue } from './lexer/literals';
import { findOperator } from './lexer/operators';
import { scan } from './lexer/scanner';
import { Category, isInvalidToken, isNumberToken, type Token } from './lexer/token';

type Label = readonly [category: Category, name: string, code: string];

const GROUPS: Readonly<Record<string, readonly Label[]>> = {
  ALPHA: [
    [Category.Keyword, 'KEYWORD', 'KWD'],
    [Category.BuiltInFunction, 'BLTINFUNC', 'FUN'],
    [Category.SystemFunction, 'SYSFUNC', 'SYS'],
    [Category.Identifier, 'IDENTIFIER', 'ID'],
  ],
  NUMERIC: [
    [Category.Binary, 'BINARY', 'BIN'],
    [Category.Octal, 'OCTAL', 'OCT'],
    [Category.Hexadecimal, 'HEXADECIMAL', 'HEX'],
    [Category.Decimal, 'DECIMAL', 'DEC'],
    [Category.Long, 'LONG', 'LNG'],
    [Category.Float, 'FLOAT', 'FLT'],
  ],
  PUNCT: [
    [Category.Open, 'OPENPAR', 'PAR'],
    [Category.Close, 'CLOSEPAR', 'PAR'],
    [Category.Semicolon, 'SEMICOLON', 'PAR'],
    [Category.LineComment, 'CMTLINE', 'CMT'],
    [Category.BlockComment, 'CMTBLK', 'CMT'],
    [Category.String, 'STRLIT', 'STR'],
    [Category.Operator, 'OPERATOR', 'OP'],
  ],
  INVALID: [
    [Category.BadSymbol, 'ERRSYM', 'ERR'],
    [Category.BadEscape, 'ERRESC', 'ERR'],
    [Category.BadPeriod, 'ERRDOT', 'ERR'],
  ],
};

const LABELS: Label[] = [];
for (const label of Object.values(GROUPS).flat()) LABELS[label[0]] = label;

export const lexicon: Lexicon = {
  groups: Object.entries(GROUPS).map(([name, labels]) => {
    return { name, categories: labels.map(([, category]) => category) };
  }),

  tokens(source) {
    const reported: ReportedToken[] = [];
    for (const token of scan(source)) {
      const row = report(source.text, token);
      reported.push(row);
      if (token.category !== Category.BlockComment) continue;
      reported.push({ ...row, start: token.end - 1, category: null, value: '}' });
    }
    return reported;
  },
};

function report(text: string, token: Token): ReportedToken {
  const { start, end } = token;
  // A released program's report stays as it was, though the editor colours these as built-ins.
  const isGained =
    token.category === Category.BuiltInFunction &&
    GAINED_BUILT_IN_NAMES.includes(text.slice(start, end));
  const [, category, code] = LABELS[isGained ? Category.Identifier : token.category];
  const value = valueOf(text.slice(start, end), token.category);
  const isError = isInvalidToken(token);
  const converted = isError ? complaint(text, token) : conversion(text.slice(start, end), token);
  return { start, end, category, code, value, converted, isError };
}

function valueOf(written: string, category: Category): string {
  if (category === Category.LineComment || category === Category.BlockComment) return written[0];
  if (category === Category.Long) return written.slice(0, -1);
  const lineEnd = written.indexOf('\n');
  return lineEnd < 0 ? written : written.slice(0, lineEnd);
}

function conversion(written: string, token: Token): string {
  if (isNumberToken(token)) return scalarRepr(numberValue(written, token.category));
  if (token.category === Category.Keyword) return findOperator(written)?.symbol ?? '';
  return token.category === Category.Operator ? (findOperator(written)?.keyword ?? '') : '';
}

function complaint(text: string, token: Token): string {
  const { message, hint } = explainInvalidToken(text, token);
  return `${message}; ${hint}`;
}
