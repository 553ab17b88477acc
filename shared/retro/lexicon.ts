import type { Lexicon, ReportedToken } from '../language/lexer-report';
import type { Diagnostic } from '../text/diagnostic';
import { survey } from './analysis/survey';
import type { SurveyedToken } from './analysis/surveyor';
import { builtInEntries } from './analysis/vocabulary';
import { CODE_FENCE, type Token } from './source/reader';

const OWN_PREFIX = 'own-prefix';
const OWN_CLASS = 'own-class';
const UNKNOWN = 'class-unknown';
const LINE_COMMENT = 'line-comment';
const CODE_BOUNDARY = 'code-fence';
const TEST_BOUNDARY = 'test-fence';
const ERROR = 'error';

const PREFIXES = [...builtInEntries().keys()].filter((name) => name.startsWith('prefix:'));
const CLASSES = ['class:word', 'class:primitive', 'class:macro', 'class:data'];

export const lexicon: Lexicon = {
  groups: [
    { name: 'Prefixed tokens', categories: [...PREFIXES, OWN_PREFIX] },
    { name: 'Words', categories: [...CLASSES, OWN_CLASS, UNKNOWN] },
    { name: 'Other', categories: [LINE_COMMENT, CODE_BOUNDARY, TEST_BOUNDARY, ERROR] },
  ],

  tokens(source) {
    const { tokens, fences, findings } = survey(source);
    const errors = new Map(
      findings.filter(({ severity }) => severity === 'error').map((it) => [it.span.start, it]),
    );
    const rows = tokens.map((token) => {
      const error = errors.get(token.start);
      return error ? errorRow(token, error) : tokenRow(token);
    });
    return [...rows, ...fences.map(fenceRow)].sort((a, b) => a.start - b.start);
  },
};

function row(token: Token, code: string, category: string, converted = ''): ReportedToken {
  const { start, end, text: value } = token;
  return { start, end, category, code, value, converted, isError: category === ERROR };
}

function tokenRow(token: SurveyedToken): ReportedToken {
  const { prefix, word } = token;
  if (prefix) return row(token, 'PFX', prefix.origin ? OWN_PREFIX : prefix.name, prefix.name);
  if (token.isComment) return row(token, 'CMT', LINE_COMMENT);
  if (!word) return row(token, 'WRD', UNKNOWN);
  return row(token, 'WRD', CLASSES.includes(word.handler) ? word.handler : OWN_CLASS, word.handler);
}

function fenceRow(fence: Token): ReportedToken {
  return row(fence, 'FEN', fence.text === CODE_FENCE ? CODE_BOUNDARY : TEST_BOUNDARY);
}

function errorRow(token: Token, { message, hint }: Diagnostic): ReportedToken {
  return row(token, 'ERR', ERROR, hint === undefined ? message : `${message}; ${hint}`);
}
