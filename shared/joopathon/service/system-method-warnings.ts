/** Methods that look as if the language would call them, when it will not. */
import { RENAMED_SYSTEM_METHODS } from '../catalog/python-names';
import { SYSTEM_METHODS, type MethodHeading, type SystemMethod } from '../catalog/system-methods';
import type { Method } from '../resolver/symbols/bindings';
import { suggest, type Reporter } from '../resolver/symbols/reporter';
import type { Analysis } from './analysis';

/** Python's names, each with the one that serves here. */
const NEAREST = new Map([
  ...RENAMED_SYSTEM_METHODS,
  ['__ne__', '__eq__'],
  ['__iadd__', '__add__'],
  ['__isub__', '__sub__'],
  ['__imul__', '__mul__'],
]);

export function reportUncalledSystemMethods({ module }: Analysis, reporter: Reporter): void {
  for (const member of module.classes.flatMap((type) => [...type.members.values()])) {
    if (member.kind !== 'method' || !member.name.startsWith('__')) continue;
    const system = SYSTEM_METHODS.get(member.name);
    if (system) reportMisfit(member, system, reporter);
    else reportUnknown(member, reporter);
  }
}

function reportUnknown({ node: { name } }: Method, reporter: Reporter): void {
  const nearest = NEAREST.get(name.text);
  const advice = nearest
    ? { hint: `the nearest that it does call is \`${nearest}\`` }
    : suggest(name, SYSTEM_METHODS.keys());
  reporter.warning(name, `the language never calls \`${name.text}\``, advice);
}

function reportMisfit(method: Method, system: SystemMethod, reporter: Reporter): void {
  if (system.claims(headingOf(method))) return;
  const [reason, hint] = method.isPrivate
    ? ['it is private', 'declare it with `defun`']
    : method.isStatic
      ? ['it is static', 'remove `(decor static)`']
      : [
          'its parameters do not fit',
          `write the header as \`${system.usage}\`; \`self\` is implicit`,
        ];
  const message = `\`${method.name}\` stays an ordinary method, because ${reason}`;
  reporter.warning(method.node.name, message, { hint });
}

function headingOf({ isPrivate, isStatic, node: { parameters, rest } }: Method): MethodHeading {
  const least = parameters.filter(({ value }) => value === null).length;
  return { isPrivate, isStatic, least, most: rest ? Infinity : parameters.length };
}
