/** Whatever they are given, the readers of numbers, dates and their formats answer or raise. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sampleCases } from '../../support/cpython';
import { linkText, runProgram } from '../../support/programs';

const READERS = [
  '(Decimal a)',
  '(format (Decimal "-1234.5") a)',
  '(Fraction a)',
  '(: date (fromisoformat a))',
  '(: time (fromisoformat a))',
  '(: datetime (fromisoformat a))',
  '(: datetime (strptime a b))',
  '(: datetime (strptime (: (datetime 999 12 31 23) (strftime b)) b))',
];

const PROGRAM = linkText(`from decimal import Decimal;
  from fractions import Fraction;
  from datetime import all;
  import json;
  for (tuple a b) in (: json (loads (input))) do (
    for read in (tuple ${READERS.map((reader) => `(lambda () ${reader})`).join(' ')}) do (
      try do ( println (typeof (read)); ) except Exception as e do ( println (typeof e); );
    );
  );`);

function outcomesOf(cases: [string, string][]): string[] {
  const { output } = runProgram(PROGRAM, 'machine', `${JSON.stringify(cases)}\n`);
  const lines = output.trimEnd().split('\n');
  expect(lines).toHaveLength(cases.length * READERS.length);
  return [...new Set(lines)].sort();
}

const textOf = (...pieces: string[]) =>
  fc.string({ unit: fc.constantFrom(...pieces), maxLength: 7 });

test('random text gives a value or one of the errors that Python has for it', () => {
  const text = textOf(...'07.,_:/+-eTWZ <\n٣😀', '2024-03-31', '18', 'nan');
  const format = textOf(...'%%%YmdjHIpfzZGVuUcx -^9([\\*?|{$\n😀', '%Y', '%d');
  const known =
    'Decimal Fraction InvalidOperation ValueError ZeroDivisionError date datetime str time';
  const cases = sampleCases(fc.tuple(text, format), 3000).filter(
    ([a]) => !/e[-+]?[\d_٣]{5}/.test(a),
  );
  expect(outcomesOf(cases)).toEqual(known.split(' '));
});

test('text that nearly matches for a long way is refused without going back over it', () => {
  const long = (piece: string) => `${piece.repeat(200_000)}!`;
  const cases: [string, string][] = [
    [`${long('1')}!`, '%f%d%j%m'],
    [`1${long(' ')}`, '%H %d %m %S'],
    [`2024-03-31T18:45:00.${long('1')}`, '%c'],
    [long('1_'), long('%% ')],
  ];
  expect(outcomesOf(cases)).toEqual(['InvalidOperation', 'ValueError', 'datetime']);
});

test.each(['(: (date 2024 3 31) (strftime "%s"))', '(pow (Decimal 2) 3 5)'])(
  '%s says that it is left out',
  (call) => {
    const program = linkText(`from decimal import Decimal; from datetime import date;
    try do ( println ${call}; ) except Exception as e do ( println e; );`);
    expect(runProgram(program, 'machine').output).toContain('Joopathon leaves it out');
  },
);
