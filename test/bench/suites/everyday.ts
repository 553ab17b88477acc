/** Ordinary programs that lean on the library and on containers, where CPython runs mostly C. */
import { programsIn, raceTwins } from '../twins';

export function run(): void {
  raceTwins(programsIn('everyday'), ['PyPy', 'JavaScript']);
}
