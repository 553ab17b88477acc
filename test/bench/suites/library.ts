/** One program for each of the library's modules whose speed matters. */
import { raceTwins } from '../twins';

export function run(): void {
  raceTwins('library');
}
