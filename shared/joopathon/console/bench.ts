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

/** After an argument that is left out, the others go by their names. Only a rest cannot. */
function argumentsOf(call: BenchCall): string[] {
  const hasRest = call.arguments.some(({ parameter, text }) => parameter.kind === 'rest' && text);
  let hasGap = false;
  return call.arguments.flatMap(({ parameter, text }) => {
    if (hasRest) return text || (parameter.defaultText ?? []);
    hasGap ||= text === '';
    if (text === '') return [];
    return hasGap ? `(= ${parameter.name} ${text})` : text;
  });
}
