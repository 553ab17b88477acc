/** Ordinary programs that lean on the library and on containers, where CPython runs mostly C. */
import { raceTwins } from '../twins';

export function run(): void {
  raceTwins('everyday');
}
