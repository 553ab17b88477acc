import type { Bench, BenchCall } from '../../language/objects';

export const bench: Bench = {
  initializer: '__init__',

  parameterOf(written) {
    const [, sign, name, defaultText] =
      /^\(\s*(=|\*\*?)\s+(\S+?)(?:\s+(.*))?\s*\)$/.exec(written) ?? [];
    if (sign === undefined) return { name: written, kind: 'required' };
    return sign === '=' ? { name, kind: 'optional', defaultText } : { name, kind: 'rest' };
  },

  entryFor(call) {
    const { receiver, name, keepAs } = call;
    const form = `(${[name, ...argumentsOf(call)].join(' ')})`;
    const expression = receiver === null ? form : `(: ${receiver} ${form})`;
    return keepAs === '' ? expression : `set ${keepAs} ${expression};`;
  },
};

/** Once an argument is left out, those after it must go by their names. */
function argumentsOf(call: BenchCall): string[] {
  let hasGap = false;
  return call.arguments.flatMap(({ parameter, text }) => {
    hasGap ||= text === '';
    if (text === '') return [];
    return hasGap && parameter.kind !== 'rest' ? `(= ${parameter.name} ${text})` : text;
  });
}
