import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import {
  fromOrdinal,
  LAST_ORDINAL,
  toOrdinal,
} from '../../../shared/joopathon/library/modules/datetime/calendar';
import { expectLikeCPython, Float } from '../../support/cpython';
import { ENGINES, linkText, runProgram } from '../../support/programs';
import {
  between,
  casesOf,
  damaged,
  each,
  SHOWN_AS_TEXT,
  twinsOf,
  type Row,
} from './tables-of-twins';

const years = fc.oneof(between(1990, 2040), between(1990, 2040), between(1, 9999));
const days = fc.tuple(years, between(1, 12), between(1, 30));
const clocks = fc.tuple(
  between(0, 23),
  between(0, 59),
  fc.constantFrom(0, 7, 59),
  fc.constantFrom(0, 0, 500, 999999),
);
/** In seconds. */
const offsets = fc.option(fc.constantFrom(0, 3600, -19800, 86399, -1));
const moment = fc.tuple(days, clocks, offsets);
const quarters = between(-99, 99).map((int) => new Float(int / 4));
const amounts = fc.oneof(
  between(-3, 3),
  between(-99999, 99999),
  quarters,
  fc.integer().map((int) => new Float(int / 1e7)),
);
const span = fc.tuple(fc.oneof(between(-400, 400), between(-1e9, 1e9)), amounts, amounts);

const PRELUDES = {
  python: `from datetime import *
${SHOWN_AS_TEXT.python}
def zone(seconds): return None if seconds is None else timezone(timedelta(seconds=seconds))
def M(m): return datetime(*m[0], *m[1], zone(m[2]))
def T(t): return timedelta(*t)`,
  joopathon: `from datetime import all;
    ${SHOWN_AS_TEXT.joopathon}
    defun (zone seconds) do ( return (? (is seconds null) null (timezone (timedelta (= seconds seconds)))); );
    defun (M m) do ( return (apply datetime (+ (slice m 0) (slice m 1) (lyst (zone (slice m 2))))); );
    defun (T t) do ( return (apply timedelta t); );`,
};

function expectRows(
  rows: readonly Row[],
  count: number,
  differs?: Parameters<typeof expectLikeCPython>[2],
) {
  expectLikeCPython(twinsOf(rows, PRELUDES), casesOf(rows, count), differs);
}

afterEach(() => vi.unstubAllEnvs());

test("the calendar is the host's, on the first and last day of every month", () => {
  const wrong: number[] = [];
  const host = new Date('0001-01-01T00:00Z');
  const start = host.getTime();
  for (; host.getUTCFullYear() <= 9999; host.setUTCMonth(host.getUTCMonth() + 1)) {
    const ordinal = (host.getTime() - start) / 86_400_000 + 1;
    for (const each of [ordinal, ordinal - 1]) {
      const { year, month, day } = fromOrdinal(each);
      if (toOrdinal(year, month, day) !== each) wrong.push(each);
    }
    const { year, month, day } = fromOrdinal(ordinal);
    if (year !== host.getUTCFullYear() || month !== host.getUTCMonth() + 1 || day !== 1)
      wrong.push(ordinal);
  }
  expect(wrong).toEqual([]);
  expect(toOrdinal(9999, 12, 31)).toBe(LAST_ORDINAL);
});

test('lengths of time, dates and times do what they do in CPython', () => {
  const near = fc.tuple(
    fc.tuple(fc.constant(2024), fc.constant(2), between(27, 29)),
    fc.tuple(between(0, 1), fc.constant(0)),
    fc.option(fc.constantFrom(0, 3600)),
  );
  const field = between(-1, 61);
  expectRows(
    [
      ['timedelta(*a)', '(T a)', fc.array(amounts, { maxLength: 7 })],
      [
        'timedelta(weeks=a, minutes=b)',
        '(timedelta (= weeks a) (= minutes b))',
        fc.double().map((x) => new Float(x)),
        amounts,
      ],
      ...each('+ - * / // % < ==', (op) => [`T(a) ${op} T(b)`, `(${op} (T a) (T b))`, span, span]),
      ...each('* / // +', (op) => [`T(a) ${op} b`, `(${op} (T a) b)`, span, amounts]),
      ...each('* /', (op) => [`b ${op} T(a)`, `(${op} b (T a))`, span, amounts]),
      [
        '[-T(a), abs(T(a)), bool(T(a)), T(a).total_seconds(), T(a).days, T(a).seconds, T(a).microseconds]',
        '(lyst (- (T a)) (abs (T a)) (bool (T a)) (: (T a) (total-seconds)) (: (T a) days) (: (T a) seconds) (: (T a) microseconds))',
        span,
      ],
      ...each('+ -', (op) => [
        `[M(a) ${op} T(b), M(a).date() ${op} T(b)]`,
        `(lyst (${op} (M a) (T b)) (${op} (: (M a) (date)) (T b)))`,
        moment,
        span,
      ]),
      ...each('+ -', (op) => [`T(b) ${op} M(a)`, `(${op} (T b) (M a))`, moment, span]),
      ...each('- < <= ==', (op) => [
        `M(a) ${op} M(b)`,
        `(${op} (M a) (M b))`,
        fc.oneof(moment, near),
        near,
      ]),
      ...each('- < ==', (op) => [
        `M(a).timetz() ${op} M(b).timetz()`,
        `(${op} (: (M a) (timetz)) (: (M b) (timetz)))`,
        near,
        near,
      ]),
      ...each('- < ==', (op) => [
        `M(a).date() ${op} M(b)`,
        `(${op} (: (M a) (date)) (M b))`,
        near,
        near,
      ]),
      [
        'len({M(a), M(b), M(a).date(), M(b).date(), M(a).timetz(), M(b).timetz()})',
        '(len (hashset (lyst (M a) (M b) (: (M a) (date)) (: (M b) (date)) (: (M a) (timetz)) (: (M b) (timetz)))))',
        near,
        near,
      ],
      ...each('weekday isoweekday toordinal ctime isoformat time utcoffset tzname dst', (name) => [
        `M(a).${name}()`,
        `(: (M a) (${name}))`,
        moment,
      ]),
      [
        '[getattr(M(a), name) for name in "year month day hour minute second microsecond tzinfo fold".split()]',
        `(lyst ${'year month day hour minute second microsecond tzinfo fold'
          .split(' ')
          .map((name) => `(: (M a) ${name})`)
          .join(' ')})`,
        moment,
      ],
      [
        '[*M(a).isocalendar(), M(a).isocalendar().week, *M(a).timetuple(), M(a).timetuple().tm_yday]',
        '(+ (list (: (M a) (isocalendar))) (lyst (: (M a) (isocalendar) week)) (list (: (M a) (timetuple))) (lyst (: (M a) (timetuple) tm_yday)))',
        moment,
      ],
      [
        'M(a).isoformat(b, timespec=c)',
        '(: (M a) (isoformat b (= timespec c)))',
        moment,
        fc.constantFrom(' ', '😀', ''),
        fc.constantFrom(
          'auto',
          'hours',
          'minutes',
          'seconds',
          'milliseconds',
          'microseconds',
          'days',
        ),
      ],
      [
        'M(a).replace(day=b, minute=c, tzinfo=zone(d))',
        '(: (M a) (replace (= day b) (= minute c) (= tzinfo (zone d))))',
        moment,
        field,
        field,
        offsets,
      ],
      ['date(a, b, c)', '(date a b c)', fc.oneof(years, amounts), between(0, 13), between(26, 32)],
      [
        'time(a, second=b, fold=c)',
        '(time a (= second b) (= fold c))',
        field,
        field,
        between(0, 2),
      ],
      [
        'date.fromisocalendar(a, b, c)',
        '(: date (fromisocalendar a b c))',
        years,
        fc.constantFrom(0, 1, 30, 52, 53, 54),
        between(0, 8),
      ],
      ['datetime.fromordinal(a)', '(: datetime (fromordinal a))', between(0, LAST_ORDINAL + 1)],
      [
        'datetime.combine(M(a), M(b).timetz())',
        '(: datetime (combine (M a) (: (M b) (timetz))))',
        moment,
        moment,
      ],
      [
        'datetime.utcfromtimestamp(a)',
        '(: datetime (utcfromtimestamp a))',
        fc.oneof(
          amounts,
          between(-999, 999).map((int) => new Float(int * 1234567890.1234567)),
        ),
      ],
      [
        '[isinstance(M(a), date), isinstance(M(a).date(), datetime), date.max, time.max, timedelta.min, timezone.max]',
        '(lyst (isinstance (M a) date) (isinstance (: (M a) (date)) datetime) (: date max) (: time max) (: timedelta min) (: timezone max))',
        moment,
      ],
    ],
    80,
  );
});

test('long lists are sorted as in CPython, alone and within tuples', () => {
  const many = (each: fc.Arbitrary<unknown>) => fc.array(each, { minLength: 200, maxLength: 220 });
  const valid = fc.tuple(between(2023, 2024), between(1, 2), between(1, 3));
  const moments = fc.oneof(
    ...[fc.constant(null), fc.constantFrom(0, 86399, -3600), offsets].map((zone) =>
      many(fc.tuple(valid, clocks, zone)),
    ),
  );
  expectRows(
    [
      ['sorted(map(M, a))', '(sorted (map M a))', moments],
      [
        'sorted((M(m).date(), M(m).timetz()) for m in a)',
        '(sorted (tuple (: (M m) (date)) (: (M m) (timetz))) for m in a)',
        moments,
      ],
      [
        'sorted(map(T, a), reverse=True)',
        '(sorted (map T a) (= reverse true))',
        many(fc.tuple(between(-2, 2), amounts)),
      ],
    ],
    6,
  );
});

test('formats are written and read as in CPython', () => {
  const formatOf = (letters: string, flags: string[], between: string[]) =>
    fc
      .array(
        fc.tuple(
          fc.constantFrom(...flags),
          fc.constantFrom(...letters),
          fc.constantFrom(...between),
        ),
        { minLength: 1, maxLength: 5 },
      )
      .map((pieces) => pieces.map((piece) => `%${piece.join('')}`).join(''));
  const written = fc.oneof(
    formatOf('aAbBcCdDeFgGhHIjklmMnpPrRStTuUVwWxXyYfzZ%Q', [''], ['', ' ', '😀']),
    formatOf('aBdeHIjmpSyYT', ['-', '_', '0', '^', '7', '_5'], ['/']),
  );
  const read = fc.oneof(
    formatOf('aAbBdfGHIjmMpSuUVwWyYzZ%', [''], ['', ' ', '.', '(']),
    fc.constantFrom(
      '%c',
      '%x %X',
      '%G-%V-%u',
      '%Y %U %a',
      '%Y %W %w',
      '%Y%j',
      '%I:%M %p',
      '%Y%m%d%H%M%S',
      '%z %Z',
      '%d %e',
      '%',
    ),
  );
  const edits = fc.array(fc.tuple(fc.nat(25), fc.constantFrom('', ' ', '0', '6', ':', 'z')), {
    maxLength: 1,
  });
  const isoDate = fc.stringMatching(
    /^20[0-9]{2}(-[01][0-2]-[0-3][0-9]|0[1-9][12][0-9]|-W[05][1-3](-[17])?|W[05][1-3][17]?)$/,
  );
  const isoTime = fc.stringMatching(
    /^[0-2][0-4](:[0-6][09](:[0-6][09]([.,][0-9]{1,8})?)?|[0-5][09]([0-5][09])?)?(Z|[-+][0-2][0-4](:?30|:00:01(\.5)?)?)?$/,
  );
  const isoBoth = fc
    .tuple(isoDate, fc.constantFrom('T', ' ', '😀'), isoTime)
    .map((parts) => parts.join(''));
  const rows: Row[] = [
    [
      '[M(a).strftime(b), format(M(a).date(), b), M(a).timetz().strftime(b)]',
      '(lyst (: (M a) (strftime b)) (format (: (M a) (date)) b) (: (M a) (timetz) (strftime b)))',
      moment,
      written,
    ],
    [
      'datetime.strptime(M(a).strftime(b), b)',
      '(: datetime (strptime (: (M a) (strftime b)) b))',
      moment,
      read,
    ],
    [
      'datetime.strptime(edited(M(a).strftime(b), c), b)',
      '(: datetime (strptime (edited (: (M a) (strftime b)) c) b))',
      moment,
      read,
      edits,
    ],
    ['date.fromisoformat(a)', '(: date (fromisoformat a))', damaged(isoDate, '0-W😀')],
    ['time.fromisoformat(a)', '(: time (fromisoformat a))', isoTime],
    ['datetime.fromisoformat(a)', '(: datetime (fromisoformat a))', fc.oneof(isoDate, isoBoth)],
    ['datetime.fromisoformat(str(M(a)))', '(: datetime (fromisoformat (str (M a))))', moment],
    [
      'datetime.fromisoformat(a[:])',
      '(: datetime (fromisoformat a))',
      damaged(isoBoth, '0:.+Z 😀'),
    ],
  ];
  const twins = twinsOf(rows, {
    python: `${PRELUDES.python}
def edited(text, edits): return "".join(dict(edits).get(at, letter) for at, letter in enumerate(text))`,
    joopathon: `${PRELUDES.joopathon}
      defun (edited text edits) do (
        return (: "" (join (map (lambda (pair) (apply (: (todict edits) get) pair)) (enumerate text))));
      );`,
  });
  const hasRepeat = (format: unknown) => /%([^%]).*%\1/.test(String(format));
  // CPython raises re.error for a repeated directive, and lets some malformed ISO texts pass.
  expectLikeCPython(
    twins,
    casesOf(rows, 500),
    ([name, , format], ours) =>
      ours === 'raises ValueError' &&
      (String(name).includes('strptime') ? hasRepeat(format) : String(name).endsWith('(a[:])')),
  );
});

test.each(['America/New_York', 'Australia/Lord_Howe'])(
  'local time in %s is as in CPython, also as the clocks change',
  (zone) => {
    vi.stubEnv('TZ', zone);
    const changes = [1710054000, 1730613600, 1712415600, 1728142200];
    const stamp = fc.oneof(
      fc.integer(),
      fc
        .tuple(fc.constantFrom(...changes), between(-8, 8))
        .map(([change, step]) => change + 900 * step),
    );
    const days = fc.constantFrom([2024, 3, 10], [2024, 11, 3], [2024, 4, 7], [2024, 10, 6]);
    const wall = fc.tuple(
      days,
      fc.tuple(between(0, 3), fc.constantFrom(0, 15, 45)),
      fc.constant(null),
    );
    expectRows(
      [
        [
          '[datetime.fromtimestamp(a), datetime.fromtimestamp(a).fold, date.fromtimestamp(a)]',
          '(lyst (: datetime (fromtimestamp a)) (: datetime (fromtimestamp a) fold) (: date (fromtimestamp a)))',
          stamp,
        ],
        [
          'datetime.fromtimestamp(a, zone(b)).astimezone(zone(c))',
          '(: datetime (fromtimestamp a (zone b)) (astimezone (zone c)))',
          stamp,
          offsets,
          offsets,
        ],
        [
          'M(a).replace(fold=b).timestamp()',
          '(: (M a) (replace (= fold b)) (timestamp))',
          wall,
          between(0, 1),
        ],
      ],
      150,
    );
  },
);

test('now and today come from the world, and objects show as they are written', () => {
  vi.stubEnv('TZ', 'Europe/Berlin');
  const program = linkText(`from datetime import all;
    import (as time clock);
    set gap (- (: datetime (now) (timestamp)) (: clock (time)));
    println (< (abs gap) 60) (<= (: date (today)) (: datetime (now) (date)));
    println (lyst (: (datetime 2024 7 1 12) (astimezone)) (time 1 2 3 (= tzinfo UTC)) (date 1 2 3) (timedelta -1 5) (timedelta));`);
  for (const engine of ENGINES) {
    expect(runProgram(program, engine).output).toBe(
      'true true\n(lyst (datetime 2024 7 1 12 0 (= tzinfo (timezone (timedelta (= seconds 7200)) "CEST")))' +
        ' (time 1 2 3 (= tzinfo (: timezone utc))) (date 1 2 3) (timedelta (= days -1) (= seconds 5)) (timedelta 0))\n',
    );
  }
});
