import type { Formatted } from '../../../language/formatting';
import type { Source } from '../../../text/source';
import { layOut } from './layout';
import { readForms } from '../forms';
import { parse } from '../parser/parse';

export function format(source: Source): Formatted {
  const errors = parse(source).diagnostics.filter(({ severity }) => severity === 'error');
  return { text: errors.length > 0 ? null : layOut(source.text, readForms(source)), errors };
}
