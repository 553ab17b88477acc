/** The runtime of an executable, and of a zip whose program may need either engine. */
import { runnableOf } from '../shared/joopathon/runnable';
import { runStandalone } from './standalone';

runStandalone(runnableOf);
