/** One program for each of the library's modules whose speed matters. */
import { programsIn, raceTwins } from '../twins';

export function run(): void {
  raceTwins(programsIn('library'));
}
