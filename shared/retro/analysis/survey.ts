import type { Diagnostic } from '../../text/diagnostic';
import type { Source, Span } from '../../text/source';
import { TEST_FENCE, type Token } from '../source/reader';
import type { Fault } from './checker';
import { Surveyor, type SurveyedToken } from './surveyor';
import type { Definition } from './vocabulary';

/** What the text of a file tells, each list in the order of the text. */
export interface Survey {
  readonly source: Source;
  readonly tokens: readonly SurveyedToken[];
  readonly fences: readonly Token[];
  readonly definitions: readonly Definition[];
  readonly findings: readonly (Fault & Diagnostic)[];
}

/** Test blocks are read as `--tests` would. Their faults harm no ordinary run, so they only warn. */
export function survey(source: Source): Survey {
  const plain = new Surveyor(source.text, false);
  const { fences } = plain.reader;
  let { tokens } = plain;
  let { definitions } = plain.vocabulary;
  let { faults } = plain.checker;

  if (fences.some(({ text }) => text === TEST_FENCE)) {
    const tested = new Surveyor(source.text, true);
    const ordinary = new Set(tokens.map(({ end }) => end));
    const isInTest = ({ end }: Span): boolean => !ordinary.has(end);
    const inTests = tested.tokens.filter(isInTest);
    tokens = [...tokens, ...inTests].sort((a, b) => a.start - b.start);
    definitions = [
      ...definitions,
      ...tested.vocabulary.definitions.filter(({ origin }) => isInTest(origin.name)),
    ].sort((a, b) => a.origin.start - b.origin.start);
    const warnings = tested.checker.faults
      .filter(({ span }) => isInTest(span))
      .map((fault) => ({ ...fault, severity: 'warning' as const }));
    faults = [...faults, ...warnings];
  }

  const findings = faults
    .map((fault) => ({ ...fault, source, span: { start: fault.span.start, end: fault.span.end } }))
    .sort((a, b) => a.span.start - b.span.start);
  return { source, tokens, fences, definitions, findings };
}
