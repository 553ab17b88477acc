import { deflateSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { ByteWriter } from '../../../shared/joopathon/bytecode/byte-writer';
import { stampChecksum } from '../../../shared/joopathon/bytecode/checksum';
import { BadBytecode, MAGIC } from '../../../shared/joopathon/bytecode/format';
import { readBytecode } from '../../../shared/joopathon/bytecode/read';
import { writeBytecode } from '../../../shared/joopathon/bytecode/write';
import { Op } from '../../../shared/joopathon/code/op';
import { CodeNode } from '../../../shared/joopathon/code/program';
import { linkText } from '../../support/programs';
import { build, frozenFile, withSections } from './support';

function refusal(file: Uint8Array): string {
  try {
    readBytecode(file);
  } catch (error) {
    if (error instanceof BadBytecode) return error.message;
    throw error;
  }
  return 'accepted';
}

describe('the outside of a file', () => {
  const sample = frozenFile('release.jpbc');

  test('every truncation is named as one', () => {
    const messages = Array.from(sample.subarray(1), (_, at) => refusal(sample.slice(0, at + 1)));
    expect(new Set(messages)).toEqual(new Set(['it is truncated or damaged (it ends too soon)']));
  });

  test('no changed bit goes unnoticed', () => {
    sample.forEach((byte, at) => {
      expect(refusal(sample.with(at, byte ^ (1 << (at % 8))))).not.toBe('accepted');
    });
  });

  test.each([
    ['it is empty', new Uint8Array()],
    ['it is not a Joopathon byte-code file', Buffer.from('println 1;')],
    ['it has format version 3, and this one reads up to 2', sample.with(4, 3)],
    ['its checksum is wrong', Uint8Array.of(...sample, 0)],
    ['the file has bytes left over', stampChecksum(Uint8Array.of(...sample, 0))],
  ])('%s', (message, file) => expect(refusal(file)).toContain(message));

  test.each([
    ['claims too large a size', 2 ** 24, 2 ** 24],
    ['more than 64 MiB', 10, 2 ** 40],
    ['does not inflate to its stated size', 2 ** 24, 100],
    ['does not inflate to its stated size', 10, 100],
  ])('a section that %s', (message, real, claimed) => {
    const deflated = deflateSync(new Uint8Array(real));
    const out = new ByteWriter();
    out.bytes([...MAGIC, 1, 0, 0, 0, 0]);
    out.number(2 * deflated.length + 1);
    out.number(claimed);
    out.bytes([...deflated, 0, 0, 0, 0]);
    expect(refusal(stampChecksum(out.finish()))).toContain(message);
  });
});

describe('code', () => {
  // One constant, one global, one function and no slots.
  const base = build('set x 1;');
  const [ONE, X, STARTUP] = [
    [Op.Constant, 0],
    [0x80, 0],
    [0x80, 1],
  ];
  const KEY = [Op.Keyword, 0, 17, ...ONE];
  const EMPTY = [Op.Block, 0];
  const withStatement = (bytes: number[]) =>
    withSections(base, { code: Uint8Array.from([Op.Block, 1, ...bytes]) });

  test('is refused if it names what this library lacks', () => {
    const names = Uint8Array.of(0, 1, 9, ...Buffer.from('math.zeta'), 0, 0);
    expect(refusal(withSections(build('? len;'), { names }))).toContain(
      'newer version of Joopathon Studio (it uses math.zeta of the library)',
    );
  });

  test('is accepted if it is sound', () => {
    expect(refusal(withStatement([Op.Call, 3, ...X, ...ONE, ...KEY]))).toBe('accepted');
  });

  test.each([
    ['unknown operator 127', [127]],
    ['unknown operator 2', [Op.Local, 0]],
    ['ends too soon', [Op.Not]],
    ['ends too soon', [Op.List, 0xff, 0xff, 0xff, 0xff, 0x7f]],
    ['number that is too large', [Op.List, ...Array(9).fill(0xff), 1]],
    ['bytes left over', [...ONE, ...ONE]],
    ['a constant that does not exist', [Op.Constant, 1]],
    ['a member that does not exist', [Op.Get, 1, 0, ...X]],
    ['an identifier that stands for nothing', [0xff, 0xff]],
    ['newer version of Joopathon Studio (it uses library member 255)', [Op.Get, 0, 255, ...X]],
    ['gives Add the wrong number of operands', [Op.Add, 1, ...ONE]],
    ['has a key without a value', [Op.Dict, 1, ...ONE]],
    ['has a key without a value', [Op.Dict, 3, ...ONE, Op.KeywordSpread, ...X, ...ONE]],
    ['the Spread at site 2 is out of place', [Op.Not, Op.Spread, ...X]],
    ['the Spread at site 2 is out of place', [Op.Assign, Op.Spread, ...X, ...ONE]],
    ['the KeywordSpread at site 2 is out of place', [Op.List, 1, Op.KeywordSpread, ...X]],
    ['the Constant at site 4 is out of place', [Op.Assign, Op.Tuple, 1, Op.Spread, ...ONE, ...ONE]],
    ['two starred targets', [Op.Assign, Op.Tuple, 2, Op.Spread, ...X, Op.Spread, ...X, ...ONE]],
    ['or too early', [Op.Call, 3, ...X, Op.KeywordSpread, ...X, Op.Spread, ...X]],
    ['the Constant at site 3 is out of place', [Op.With, ...X, ...ONE, ...EMPTY]],
    ['the Return at site 2 is out of place', [Op.Not, Op.Return, 0]],
    ['the None at site 1 is out of place', [Op.None]],
    ['the Constant at site 2 is out of place', [Op.Assign, ...ONE, ...ONE]],
    ['the Constant at site 3 is out of place', [Op.While, ...ONE, ...ONE]],
    ['the Keyword at site 2 is out of place', [Op.List, 1, ...KEY]],
    ['the Global at site 2 is out of place', [Op.EnumSet, 1, ...X]],
    ['keyword argument twice, or too early', [Op.Call, 3, ...X, ...KEY, ...ONE]],
    ['keyword argument twice, or too early', [Op.Call, 3, ...X, ...KEY, ...KEY]],
    ['has no targets', [Op.Assign, Op.Tuple, 0, ...ONE]],
    ['has no spelling', [Op.Symbol, 0]],
    ['lacks an except', [Op.Try, 3, ...EMPTY, Op.None, Op.None]],
    ['is outside any loop', [Op.Break]],
    ['is outside any method', [Op.Self]],
    ['is no function of a module', STARTUP],
    ['function 0 is of the wrong kind for its place', [Op.Lambda, 0]],
    ['nested more than 4096 deep', [...Array(100_000).fill(Op.Not), ...ONE]],
  ])('is refused: %s', (message, bytes) => {
    expect(refusal(withStatement(bytes))).toContain(message);
  });
});

describe('definitions are refused', () => {
  const SOURCE = `
    hedron H (const (K 1)) do ();
    class A (var a) do ( defun (m) do ( set a 1; ); );
    class B A (var b) do ( defun (n x y) do ( return (lambda () x); ); );
    enum E (: 1 3) (: 5 7);`;

  // The writer hands what it wrote to the reader, so it reports the reader's verdict.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- each row breaks the types' rules
  test.each<[string, (program: any) => unknown]>([
    ['an earlier class that does not exist', (p) => (p.classes[1].base = p.classes[2].base)],
    ['parent of the wrong kind', (p) => (p.classes[2].hedrons = [1])],
    ['parent of the wrong kind', (p) => (p.classes[1].base = new CodeNode(Op.Class, 0, [], 0))],
    [
      'parent of the wrong kind',
      (p) => (p.classes[1].base = new CodeNode(Op.Library, 0, [], p.library.push('bin') - 1)),
    ],
    ['member that it may not have', (p) => (p.classes[2].fields = p.classes[1].fields)],
    ['member that it may not have', (p) => (p.classes[0].fields[0].kind = 'public')],
    ['is no member of its class', (p) => (p.classes[1].fields = [])],
    ['belongs in two places', (p) => p.classes[2].methods.push(p.classes[1].methods[0])],
    ['belongs nowhere', (p) => (p.classes[1].methods = [])],
    ['do not fit it', (p) => (p.functions[1].hasRest = true)],
    ['repeated or invalid', (p) => p.enums[0].runs.push([3n, 4n])],
    ['belongs nowhere', (p) => (p.modules = [])],
    ['main function', (p) => (p.main = new CodeNode(Op.Function, 0, [], 0))],
  ])('%s', (message, spoil) => {
    const program = linkText(SOURCE);
    spoil(program);
    expect(() => writeBytecode(program, { debug: false, root: '/' })).toThrow(message);
  });
});
