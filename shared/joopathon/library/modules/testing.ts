import { define, withRuntime } from '../../runtime/rows';
import { needString } from '../../runtime/type-name';
import type { Value } from '../../runtime/values';
import { closeTo } from './testing/closeness';
import { EXPECTATION, raises } from './testing/raises';
import {
  CAPTURED_OUTPUT,
  CapturedOutput,
  GIVEN_INPUT,
  GivenInput,
  TEMPORARY_FOLDER,
  TemporaryFolder,
} from './testing/surroundings';

export const notes = `
This module is Joopathon's own. [Tests](tools.md#helpers-for-tests) shows it in use.`;

export default [
  define(
    '(raises type [f] arguments… =containing)',
    [EXPECTATION, 'any'],
    'pure',
    'Fails unless a with block, or a call of f, raises this class, with that text in its message. ' +
      'Given f, it returns the exception.',
    raises,
  ),
  define(
    '(close-to actual expected =rel-tol =abs-tol)',
    'bool',
    'pure',
    'Whether two numbers, or all those in two lists, tuples or dicts, differ by no more than a ' +
      'tolerance. Unless given, rel-tol is 1e-9 and abs-tol is 1e-12.',
    closeTo,
  ),
  define(
    '(temporary-folder)',
    TEMPORARY_FOLDER,
    'pure',
    'In a with, gives the path of a new folder, and then removes it with all that it holds.',
    withRuntime((runtime) => new TemporaryFolder(runtime)),
  ),
  define(
    '(given-input text)',
    GIVEN_INPUT,
    'pure',
    'In a with, input and sys.stdin read this text, and then find that the input has ended.',
    withRuntime((runtime, text: Value) => new GivenInput(runtime, needString(text, 'the input'))),
  ),
  define(
    '(captured-output)',
    CAPTURED_OUTPUT,
    'pure',
    'In a with, keeps all that is printed, and shows none of it.',
    withRuntime((runtime) => new CapturedOutput(runtime)),
  ),
];
