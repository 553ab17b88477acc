import fc from 'fast-check';
import { test } from 'vitest';
import { expectLikeCPython } from '../../support/cpython';
import { casesOf, damaged, twinsOf, type Row } from './tables-of-twins';

const text = fc.string({ unit: fc.constantFrom(...'ab"\\\n\x01\x7fé\u2028😀'), maxLength: 3 });
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(null, true, 1, -25, 0.5),
    text,
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(text, tie('value'), { maxKeys: 3 }),
  ),
}));
/** Their keys mostly repeat, in part or in another order, or differ only by an escape. */
const key = fc.constantFrom('"a"', '"ab"', '"b"', '"\\u0061"', '"a\\"b"', '"a\\\\"', '""');
const number = fc.constantFrom(
  ...'0 -0 -0.0 1.0 12.50 0.1 1e2 0.1234567890123456 1234567890123456789'.split(' '),
);
const record = fc
  .array(fc.tuple(key, number), { maxLength: 3 })
  .map((pairs) => `{${pairs.map((pair) => pair.join(':')).join()}}`);
const records = fc.array(record, { minLength: 4 }).map((each) => `[${each.join()}]`);
const indent = fc.constantFrom(null, 0, 2, '\t');
const documents = fc.tuple(value, fc.nat(1)).map(([each, gap]) => JSON.stringify(each, null, gap));

const PRELUDES = {
  python: `from json import *
def shown(x): return x
def fault(text):
    try: return loads(text)
    except JSONDecodeError as e: return [e.pos, e.lineno, e.colno, e.doc, isinstance(e, ValueError)]
class Page:
    text = ""
    def write(self, more): self.text += more
    def read(self): return self.text
def round_trip(x, indent):
    page = Page()
    dump(x, page, indent=indent, sort_keys=True)
    return [page.text, load(page)]`,
  joopathon: `from json import all;
    defun (shown x) do (return x);
    defun (fault text) do (
      try do (return (loads text))
      except JSONDecodeError as e do (return (lyst (: e pos) (: e lineno) (: e colno) (: e doc) (isinstance e ValueError)));
    );
    class Page (var (= text "")) do (defun (write more) do (+= text more); defun (read) do (return text));
    defun (round-trip x indent) (var page) do (
      set page (Page);
      dump x page (= indent indent) (= sort_keys true);
      return (lyst (: page text) (load page));
    );`,
};

test('json writes what CPython writes, and finds a fault where it does', () => {
  const rows: Row[] = [
    [
      'dumps(a, indent=b, sort_keys=c, ensure_ascii=d)',
      '(dumps a (= indent b) (= sort-keys c) (= ensure-ascii d))',
      value,
      indent,
      fc.boolean(),
      fc.boolean(),
    ],
    [
      'dumps(a, indent=b, separators=c)',
      '(dumps a (= indent b) (= separators c))',
      value,
      indent,
      fc.array(text, { minLength: 1, maxLength: 2 }),
    ],
    [
      'dumps(dict.fromkeys(a), sort_keys=True)',
      '(dumps (dict (: k null) for k in a) (= sort-keys true))',
      fc.array(fc.constantFrom(10, 9, 0.5, 'a', null), { maxLength: 3 }),
    ],
    [
      'dumps({"k": [range(2), a]}, default=lambda x: [b, *x], indent=c)',
      '(dumps (dict (: "k" (lyst (range 2) a))) (= default (lambda (x) (lyst b (* x)))) (= indent c))',
      value,
      value,
      indent,
    ],
    [
      'dumps([a, range(2)], default=lambda x: x)',
      '(dumps (lyst a (range 2)) (= default (lambda (x) x)))',
      value,
    ],
    ['round_trip(a, b)', '(round-trip a b)', value, indent],
    ['dumps(loads(a))', '(dumps (loads a))', records],
    [
      'loads(dumps([a * 90, b] * 50, ensure_ascii=c)) == [a * 90, b] * 50',
      '(== (loads (dumps (* (lyst (* a 90) b) 50) (= ensure-ascii c))) (* (lyst (* a 90) b) 50))',
      text,
      value,
      fc.boolean(),
    ],
    ['dumps(a * 90, ensure_ascii=b)', '(dumps (* a 90) (= ensure-ascii b))', text, fc.boolean()],
  ];
  const reading: Row = ['fault(a)', '(fault a)', damaged(documents, '{}[],:"\\u0-.e \n\ufeff')];
  expectLikeCPython(twinsOf([...rows, reading], PRELUDES), [
    ...casesOf(rows, 60),
    ...casesOf([reading], 1500),
  ]);
});
