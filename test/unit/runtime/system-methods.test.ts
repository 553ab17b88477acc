import { expect, test } from 'vitest';
import { readBytecode } from '../../../shared/joopathon/bytecode/read';
import { writeBytecode } from '../../../shared/joopathon/bytecode/write';
import { reservedNames } from '../../../shared/joopathon/catalog/names';
import { SYSTEM_METHODS, SystemMethod } from '../../../shared/joopathon/catalog/system-methods';
import { ENGINES, linkText, runProgram } from '../../support/programs';

test('each system method has a member number of its own', () => {
  const methods = [...SYSTEM_METHODS.values()];
  const names = reservedNames();
  expect(methods.map(({ number }) => names[number])).toEqual([...SYSTEM_METHODS.keys()]);
});

test('a name that is not reserved counts only for a public method that takes the call', () => {
  const method = new SystemMethod('__mod__', [224, 'other', 'if-fitting', '']);
  const fitting = { isPrivate: false, isStatic: false, least: 1, most: 1 };
  expect(method.claims(fitting)).toBe(true);
  expect(method.claims({ ...fitting, least: 0, most: Infinity })).toBe(true);
  const misfits = [
    { least: 2, most: 2 },
    { least: 0, most: 0 },
    { isPrivate: true },
    { isStatic: true },
  ];
  for (const misfit of misfits) expect(method.claims({ ...fitting, ...misfit })).toBe(false);
  expect(method.claims(null)).toBe(false);
});

test.each(ENGINES)('%s: a method stored before its name was known stays ordinary', (engine) => {
  const program = linkText(`
    class Box do ( defun (older) do ( return 0; ); );
    println (bool (Box)) (: (Box) (older));
  `);
  // As a release that had no __len__ would have stored it.
  program.names[program.names.indexOf('older')] = '__len__';
  const stored = readBytecode(writeBytecode(program, { debug: true, root: '/' }));
  expect(runProgram(stored.program, engine).output).toBe('true 0\n');
});
