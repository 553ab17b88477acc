import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectLikeCPython, Float, sampleCases } from '../../support/cpython';
import { temporaryFolder } from '../../support/joop';
import { ENGINES, linkText, runProgram } from '../../support/programs';

const textOf = (units: string[], maxLength: number) =>
  fc.string({ unit: fc.constantFrom(...units), maxLength });

const SPECIAL = [',', ',', ';', '"', '"', "'", '\\', ' ', '\n', '\r', '\r\n'];
const text = textOf([...SPECIAL, 'a', 'b', '1', '.', 'é', '😀', '\0'], 9);
const line = fc.tuple(text, fc.constantFrom('', '\n', '\r\n')).map((parts) => parts.join(''));
const options = fc.record(
  {
    delimiter: fc.constantFrom(',', ',', ',', ';', ' ', '\t', 'ab'),
    quotechar: fc.constantFrom('"', '"', "'", null),
    escapechar: fc.constantFrom('\\', null),
    doublequote: fc.boolean(),
    skipinitialspace: fc.boolean(),
    lineterminator: fc.constantFrom('\r\n', '\n\r'),
    quoting: fc.constantFrom(0, 0, 1, 2, 3, 3),
    strict: fc.boolean(),
  },
  { requiredKeys: [] },
);
const field = fc.oneof(text, text, fc.integer(), fc.constantFrom(null, '', new Float(2), 0.1));

const PYTHON_SINK = `import csv
class Sink:
    def __init__(self): self.parts = []
    def write(self, text): self.parts.append(text); return len(text) + 1
`;
const SINK = `import csv;
class Sink (var parts) do (
  defun (__init__) do ( set parts (lyst); );
  defun (write text) do ( : parts (append text); return (+ (len text) 1); );
);`;

describe('as in CPython', () => {
  test('reader', () => {
    const lines = fc.array(fc.oneof(line, textOf(['a', '1', ',', '"', '\\'], 6)), { maxLength: 4 });
    expectLikeCPython(
      {
        python: `import csv
def run(lines, options):
    rows = csv.reader(lines, **options)
    return [[row, rows.line_num] for row in rows]`,
        joopathon: `import csv;
defun (run lines options) (var rows seen) do (
  set rows (: csv (reader lines (** options)));
  set seen (lyst);
  for row in rows do ( : seen (append (lyst row (: rows line-num))); );
  return seen;
);`,
      },
      sampleCases(fc.tuple(lines, options), 4000),
    );
  });

  test('writer', () => {
    const rows = fc.array(fc.array(field, { maxLength: 3 }), { minLength: 1, maxLength: 3 });
    expectLikeCPython(
      {
        python: `${PYTHON_SINK}
def run(rows, options):
    sink = Sink()
    writer = csv.writer(sink, **options)
    return [writer.writerow(rows[0]), writer.writerows(rows), sink.parts]`,
        joopathon: `${SINK}
defun (run rows options) (var sink writer) do (
  set sink (Sink);
  set writer (: csv (writer sink (** options)));
  return (lyst (: writer (writerow (slice rows 0))) (: writer (writerows rows)) (: sink parts));
);`,
      },
      sampleCases(fc.tuple(rows, options), 2000),
    );
  });

  test('DictReader and DictWriter', () => {
    const lines = fc.array(textOf(['a', 'b', ',', ',', '"'], 5), { maxLength: 4 });
    const names = fc.constantFrom(null, ['a', 'b'], ['b'], []);
    expectLikeCPython(
      {
        python: `${PYTHON_SINK}
def run(lines, names, action):
    reader = csv.DictReader(lines, names, "rest", restval="-")
    rows, sink = list(reader), Sink()
    writer = csv.DictWriter(sink, ["a", "b"], "?", extrasaction=action, dialect="unix")
    writer.writeheader()
    writer.writerows({key: value for key, value in row.items() if key != "rest"} for row in rows)
    return [reader.fieldnames, rows, sink.parts]`,
        joopathon: `${SINK}
defun (without-rest row) (var kept) do ( set kept (: row (copy)); : kept (pop "rest" null); return kept; );
defun (run lines names action) (var reader rows sink writer) do (
  set reader (: csv (DictReader lines names "rest" (= restval "-")));
  set rows (list reader);
  set sink (Sink);
  set writer (: csv (DictWriter sink (lyst "a" "b") "?" (= extrasaction action) (= dialect "unix")));
  : writer (writeheader);
  : writer (writerows (map without-rest rows));
  return (lyst (: reader fieldnames) rows (: sink parts));
);`,
      },
      sampleCases(fc.tuple(lines, names, fc.constantFrom('raise', 'ignore', 'IGNORE', 'x')), 600),
    );
  });

  test('Sniffer, on even tables', () => {
    const column = fc.constantFrom(['1', '22', '3.5'], ['ab', 'cd', 'ef'], ['x', 'yy', 'zzz']);
    const sample = fc
      .tuple(
        fc.array(column, { minLength: 2, maxLength: 4 }),
        fc.constantFrom(',', ';', '\t', ', '),
        fc.constantFrom('name', 'id', '7'),
        fc.constantFrom('', '"', "'"),
        fc.constantFrom('\n', '\r\n'),
      )
      .map(([columns, delimiter, title, quote, end]) => {
        const rows = [-1, 0, 1, 2].map((at) => columns.map((cells) => cells[at] ?? title));
        const quoted = (cell: string, at: number) => (at === 0 ? quote + cell + quote : cell);
        return [rows.map((row) => row.map(quoted).join(delimiter) + end).join('')];
      });
    expectLikeCPython(
      {
        python: `import csv
def run(sample):
    dialect = csv.Sniffer().sniff(sample)
    return [list(csv.reader(sample.splitlines(), dialect)), csv.Sniffer().has_header(sample)]`,
        joopathon: `import csv;
defun (run sample) (var sniffer rows) do (
  set sniffer (: csv (Sniffer));
  set rows (: csv (reader (: sample (splitlines)) (: sniffer (sniff sample))));
  return (lyst (list rows) (: sniffer (has-header sample)));
);`,
      },
      sampleCases(sample, 200),
    );
  });
});

function output(text: string, input = '') {
  const [first, second] = ENGINES.map((engine) => runProgram(linkText(text), engine, input));
  expect(first).toEqual(second);
  expect(first.failure).toBeNull();
  return first.output;
}

const FOR_EACH_INPUT = (body: string) => `import csv; import json;
  for sample in (: json (loads (input))) do (
    try do ( ${body} ) except (: csv Error) as error do ( println error; );
  );`;

test('the sniffer finds the delimiter of untidy samples', () => {
  const samples = {
    'Report of 2024\nfull name;sum\nAl B;3,50\nCy D;4,00\n': ';',
    '1,5;2,5\n3,5;4,5\n': ';',
    '\ufeff"a;b",c\r\n"x\r\ny",2\r\n"cut of': ',',
    'a|b c\n1|2 3\n': '|',
    'a b\n1 2\n': ' ',
    'one\ntwo\n': 'no delimiter cuts the rows of the sample into as many fields each',
  };
  const program = FOR_EACH_INPUT('println (: (: (: csv (Sniffer)) (sniff sample)) delimiter);');
  expect(output(program, JSON.stringify(Object.keys(samples)))).toBe(
    `${Object.values(samples).join('\n')}\n`,
  );
});

test('any text is read or sniffed, or refused with an Error', () => {
  const noise = fc.oneof(fc.string({ unit: 'binary' }), textOf([...SPECIAL, 'a', ':', '😀'], 80));
  const samples = [...sampleCases(fc.tuple(noise), 500).flat(), '" '.repeat(200_000)];
  const program = FOR_EACH_INPUT(`set sniffer (: csv (Sniffer));
    list (: csv (reader (: sample (splitlines true)) (: sniffer (sniff sample))));
    println (: sniffer (has-header sample));`);
  const lines = output(program, JSON.stringify(samples)).split('\n');
  expect(lines).toHaveLength(samples.length + 1);
  expect(lines).toContain('true');
});

test('a quote that is left open is named with its lines', () => {
  const program = FOR_EACH_INPUT(': csv (field-size-limit 5); list (: csv (reader sample));');
  expect(output(program, JSON.stringify([['a\n', '"b\n', 'cc\n', 'dd\n']]))).toBe(
    'lines 2 to 4: a field is longer than 5 characters; a quote may have been left open, or else raise field-size-limit\n',
  );
});

describe('a file as a spreadsheet saves it', () => {
  const TABLE = 'Name;Note\r\nCafé €;"two\r\nlines; ""x"""\r\n';
  const ROWS = '(lyst (dict (: "Name" "Café €") (: "Note" "two\\r\\nlines; \\"x\\"")))\n';
  const WINDOWS = Buffer.from(TABLE.replace('€', '\x80'), 'latin1');
  const UTF_16 = Buffer.from(`\ufeff${TABLE}`, 'utf16le');

  test.each([
    ['UTF-8', TABLE, 'null', ROWS],
    ['UTF-8 with a mark', `\ufeff${TABLE}`, 'null', ROWS],
    ['Windows-1252', WINDOWS, '"cp1252"', ROWS],
    ['UTF-16', UTF_16, '"utf-16"', ROWS],
    ['Windows-1252, unannounced', WINDOWS, 'null', /\\xe9 after "Caf"; .*encoding "cp1252"/],
    ['UTF-16, unannounced', UTF_16, 'null', /is in UTF-16; open it with \(= encoding "utf-16"\)/],
    ['UTF-16 with no mark', UTF_16.subarray(2), 'null', /encoding "utf-16-le"/],
  ])('in %s', (_, bytes, encoding, expected) => {
    const path = `${temporaryFolder({ 'a.csv': bytes })}/a.csv`;
    const program = `import csv;
      try do (
        with (open (input) (= newline "") (= encoding ${encoding})) as file do (
          set dialect (: (: csv (Sniffer)) (sniff (: file (read 1024))));
          : file (seek 0);
          println (list (: csv (DictReader file (= dialect dialect))));
        );
      ) except UnicodeDecodeError as error do ( println error; );`;
    expect(output(program, path)).toMatch(expected);
  });
});

test('a reader is an iterator, as are all the others of the library', () => {
  const text = 'from csv import all; print (typeof (reader ())) (typeof (DictReader ()));';
  expect(runProgram(linkText(text)).output).toBe('iterator iterator');
});
