/** Loaded only when needed, since the library builds its tables as it loads, which takes long. */
export { deflateSync, inflateSync } from 'fflate/browser';
