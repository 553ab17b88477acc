/** Arguments for the modules of numbers and dates. See `ARGUMENTS` in `library-calls.ts`. */
import { WIDE_CHARACTER } from './constants';

const decimal = (text: string) => `(: the-decimal (Decimal "${text}"))`;
const dated = (call: string) => `(: the-datetime ${call})`;

const DECIMALS = [decimal('1.50'), decimal('-0.3'), '2', '2.0'];
const ZONES = [
  dated('UTC'),
  dated(`(timezone ${dated('(timedelta 0.25)')} "${WIDE_CHARACTER}")`),
  'null',
];

export const NUMBER_ARGUMENTS: Record<string, string[][]> = {
  'Decimal:value create-decimal:value': [['"1.50"', '"-7e2"', '"NaN"', '12', '0.5']],
  'Decimal:other Decimal:exp Context:x Context:other Context:exp third': [DECIMALS],
  'from-float:x create-decimal-from-float:x': [['0.1', '2.0', '3']],
  'context ctx': [['(: the-decimal (getcontext))', '(: the-decimal BasicContext)']],
  rounding: [['"ROUND_UP"', '"ROUND_HALF_EVEN"']],
  'prec Emax max-denominator quantiles:n': [['3', '20']],
  'Emin capitals clamp fold': [['0']],
  'decimal:flags traps': [['(lyst)', '(lyst (: the-decimal Inexact))']],
  'numerator denominator from-decimal:x': [['3', '-4', '6', '0']],
  'statistics:data statistics:x statistics:y': [['(lyst 1 2)', '(tuple 0.5 2.0)', '(lyst 4 1.0)']],
  xbar: [['1', '0.5']],
  'quantiles:method': [['"inclusive"']],
  'year month day week hour minute second microsecond fromordinal:n': [['1', '2', '7']],
  'timestamp days timedelta:seconds microseconds milliseconds minutes hours weeks': [
    ['1', '-0.5', '2.0'],
  ],
  'tz tzinfo': [ZONES],
  'timezone:offset': [[dated('(timedelta -0.5)')]],
  'timezone:name isoformat:sep': [['"a"', `"${WIDE_CHARACTER}"`]],
  timespec: [['"minutes"', '"auto"']],
  'strftime:format': [[`"%c %Z${WIDE_CHARACTER}"`]],
  'fromisoformat:text strptime:text': [
    ['"2024-03-31"', '"1845"', `"20240331${WIDE_CHARACTER}18Z"`],
  ],
  'strptime:format': [['"%Y-%m-%d"', '"%H%M"']],
  'combine:date': [[dated('(date 2024 3 31)')]],
  'combine:time': [[dated('(time 18 45)')]],
};
