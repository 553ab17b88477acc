import { readFileSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';

/** In bytes. */
const LONGEST = 4096;
const SIGN_OF_MORE =
  /\b(while|until|class|try|with|yield|lambda|input|open|append)\b|\bimport (?!math;)|range \d{4}/;
/** A function's name, and a call of it before the next line that is not indented. */
const RECURSION = /defun \(([^\s)]+)(?:.|\r?\n\s)*?\(\1 /;

/**
 * A guess, before anything is loaded, at whether a program can be proved brief. A wrong one costs
 * some milliseconds and changes nothing else.
 */
export function looksBrief(target: string): boolean {
  try {
    const file = statSync(target).isDirectory() ? join(target, 'main.jp') : target;
    const stats = statSync(file);
    // A pipe could not be read a second time.
    if (!stats.isFile() || stats.size > LONGEST || extname(file) !== '.jp') return false;
    const code = readFileSync(file, 'latin1').replace(/"[^"\n]*"|#.*/g, '');
    return !SIGN_OF_MORE.test(code) && !RECURSION.test(code);
  } catch {
    return false;
  }
}
