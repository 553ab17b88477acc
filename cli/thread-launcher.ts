/** The first file of a program's thread. */
import { chunkLoader } from './chunk-loader';

chunkLoader('program')('./main.cjs');
