import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ByteReader } from '../../../shared/joopathon/bytecode/byte-reader';
import { ByteWriter } from '../../../shared/joopathon/bytecode/byte-writer';
import { readConstant, writeConstant } from '../../../shared/joopathon/bytecode/constants';
import { unpackSections } from '../../../shared/joopathon/bytecode/container';
import { ProgramTooLarge } from '../../../shared/joopathon/bytecode/format';
import { readBytecode } from '../../../shared/joopathon/bytecode/read';
import { writeBytecode } from '../../../shared/joopathon/bytecode/write';
import { MemoryTree } from '../../../shared/project/memory-tree';
import { toFloat, toInt } from '../../../shared/joopathon/code/scalars';
import { linkFile, runProgram } from '../../support/programs';
import { build, contentOf, FROZEN, runRelease } from './support';

const numbered = (count: number, make: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => make(at)).join('\n');

test('the example of docs/bytecode.md has the bytes that it shows', () => {
  expect(Buffer.from(build('set n 2; println (* n 21);')).toString('hex')).toBe(
    '4a50424302b06313810a02030203150800000000130d636460648000200d001e3a024f800001004a011b028000010100',
  );
});

test('an operator takes one byte, an identifier two, and parentheses none', () => {
  const size = (value: string) =>
    unpackSections(build(`set long-name 1; println ${value};`)).sections.code.length;
  expect(size('(! long-name)') - size('long-name')).toBe(1);
  expect(size('long-name long-name') - size('long-name')).toBe(2);
  expect(size('long-name len') - size('long-name')).toBe(2);
});

test('every constant comes back as it was', () => {
  const scalar = fc.oneof(
    fc.constantFrom(null, true, false, '\ufeffmark'),
    fc.maxSafeInteger(),
    fc.bigInt().map(toInt),
    fc.double().map(toFloat),
    fc.string({ unit: 'binary' }),
  );
  const property = fc.property(scalar, (value) => {
    const out = new ByteWriter();
    writeConstant(out, value);
    expect(readConstant(new ByteReader(out.finish(), 'it'))).toStrictEqual(value);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test.each([false, true])('the bytes do not depend on the folder (debug: %s)', (debug) => {
  const [first, second] = ['/a', '/elsewhere/b'].map((root) => {
    const files = { [`${root}/main.jp`]: 'import part; println 1;', [`${root}/part.jp`]: '? 2;' };
    return writeBytecode(linkFile(`${root}/main.jp`, new MemoryTree(files)), { debug, root });
  });
  expect(first).toEqual(second);
});

describe('a release build', () => {
  test('keeps the names that are data, and no others', () => {
    const program = linkFile(`${FROZEN}/source/main.jp`);
    const content = contentOf(writeBytecode(program, { debug: false, root: FROZEN }));
    const hidden =
      'shapes main Classes Sized UNIT Figure Square Odd-Shape label secret made hidden peek ' +
      'length count table twice next-of gather first second options measure radius fault';
    expect(hidden.split(' ').filter((word) => content.includes(word))).toEqual([]);
    const kept = 'Suit clubs hearts spades Digit Letter mark colour';
    expect(kept.split(' ').filter((word) => !content.includes(word))).toEqual([]);
  });

  test('is not changed by comments, layout or names', () => {
    expect(build('# note\ndefun (longer-name   width) do (\n  return width;\n);')).toEqual(
      build('defun (f x) do ( return x; );'),
    );
  });

  const COLLECTORS = `
    defun (all-of (** more)) do ( return more; );
    defun (plain width) do ( return width; );
    class Bag (var held) do (
      defun (__init__ (** more)) do ( set held more; );
      defun (take (** more)) do ( return more; );
      defun (exact width) do ( return width; );
    );
    class Sack Bag do ( defun (take (** more)) do ( return (: super (take (= width 1))); ); );`;

  test.each([
    '(all-of (= width 1))',
    '(call (slice (lyst all-of) 0) (= width 1))',
    '(: (Bag (= width 1)) held)',
    '(: (call (slice (lyst Sack) 0) (= width 1)) held)',
    '(: (Bag) (take (= width 1)))',
    '(call (: (Bag) take) (= width 1))',
    '(call (compile (quote (lambda (f) (f (= width 1))))) all-of)',
  ])('keeps the keyword that reaches ** in %s', (call) => {
    const program = COLLECTORS.replace(/class Sack.*/, 'class Sack Bag do ();');
    expect(runRelease(`${program} println ${call};`).output).toBe('(dict (: "width" 1))\n');
  });

  test('keeps a keyword that reaches ** through super or a field', () => {
    expect(runRelease(`${COLLECTORS} println (: (Sack) (take));`).output).toContain('"width"');
    const call = 'set b (Bag); set (: b held) all-of; println (: b (held (= depth 1)));';
    expect(runRelease(COLLECTORS + call).output).toContain('"depth"');
  });

  test.each(['(plain (= width 1))', '(: (Bag) (exact (= width 1)))'])(
    'hides the keyword that cannot in %s',
    (call) => {
      const file = build(`${COLLECTORS.replace(/class Sack.*/, '')} println ${call};`);
      expect(contentOf(file)).not.toContain('width');
      expect(runProgram(readBytecode(file).program).output).toBe('1\n');
    },
  );

  test('lets compiled data reach the members and parameters that it names', () => {
    const call = '(call (compile (quote (lambda (b) (: b (exact (= width 4)))))) (Bag))';
    expect(runRelease(`${COLLECTORS} println ${call};`).output).toBe('4\n');
  });
});

describe('limits', () => {
  test('31,000 variables fit, and 33,000 are refused', () => {
    const variables = (count: number) => numbered(count, (at) => `set v${at} ${at};`);
    expect(runRelease(`${variables(31_000)} println v30999;`).output).toBe('30999\n');
    expect(() => build(variables(33_000))).toThrow(ProgramTooLarge);
  });

  test.each([
    ['locals', `defun (f) (var ${numbered(70_000, (at) => `v${at}`)}) do ();`],
    ['functions', numbered(33_000, (at) => `defun (f${at}) do ();`)],
    ['members', `enum Many ${numbered(70_000, (at) => `m${at}`)};`],
  ])('too many %s are refused', (_, text) => {
    expect(() => build(text)).toThrow(/too many identifiers/);
  });

  test('constants are not identifiers, so there may be more of them', () => {
    const text = `println (sum (lyst ${numbered(70_000, String)}));`;
    expect(runRelease(text).output).toBe(`${(69_999 * 70_000) / 2}\n`);
  });

  test('code may nest as deep as source may', () => {
    const text = `${'try do (raise ValueError;) except ValueError do ('.repeat(998)} ? 1; ${');'.repeat(998)}`;
    expect(readBytecode(build(text)).program.functions).toHaveLength(1);
  });

  test('text that deflates extremely well is still read', () => {
    expect(runRelease(`println (len "${'a'.repeat(3_000_000)}");`).output).toBe('3000000\n');
  });
});
