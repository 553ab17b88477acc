import { isFloat } from '../../code/scalars';
import { CompiledInstance } from './support';
import { isOnly, NUMBER } from '../types/kinds';
import { sharedKeyOf } from './members';
import { truthDeclaration } from './truth';
import type { Writer } from './writer';
import { EQ } from '../../runtime/classes';

/** Declares `CN`, which makes the objects of a class, all with the same properties. */
export function classDeclaration(w: Writer, index: number): string {
  const { unit, inference } = w;
  const { type } = inference.classes[index];
  if (type.kind !== 'class') return '';

  const layout: { key: string; isBare: boolean }[] = [];
  const fields: string[] = [];
  const shared: string[] = [];
  for (const [name, member] of type.members) {
    if (member.kind === 'field') {
      const [key, isBare] = [unit.keyOf(name, member), unit.isBareField(name)];
      const initial = type.initialSlots[member.slot];
      layout[member.slot] = { key, isBare };
      // A first value that nothing can read gives way to one that keeps the field unboxed.
      const isUnseen = initial === null && isOnly(inference.named(name).stored.type.kinds, NUMBER);
      const value =
        isBare && !isFloat(initial) ? 'NaN' : isUnseen ? '0' : w.as(w.constant(initial), isBare);
      fields[member.slot] = `this.${key} = ${value};`;
    } else if (member.kind === 'shared') {
      shared.push(`C${index}.prototype.${sharedKeyOf(name)} = ${w.use(member)};`);
    } else if (member.kind === 'method') {
      const { required, parameters } = inference.program.functions[member.function];
      for (let count = required; count <= parameters.length; count++) {
        const key = unit.methodKeyOf(name, member, count);
        if (key) shared.push(`C${index}.prototype.${key} = f${member.function};`);
      }
    }
  }
  if (inference.hasObjectKeys && !type.hasSystemMethod(EQ)) fields.push('this.keySerial = 0;');
  for (const above of type.ancestors) {
    const flag = unit.flagged.get(above);
    if (flag) shared.push(`C${index}.prototype.${flag} = true;`);
  }
  return [
    `function C${index}() { ${fields.join(' ')} }`,
    `C${index}.prototype = ${w.use(new CompiledInstance(type, layout))};`,
    `${w.use(type)}.create = () => new C${index}();`,
    truthDeclaration(`C${index}.prototype`, type),
    ...shared,
  ].join('\n');
}
