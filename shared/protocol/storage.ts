import * as v from 'valibot';
import { PATH, request, returns } from './contract';

/** A project's root for what is remembered about that project; null for the user's settings. */
const SCOPE = v.nullable(PATH);

/** Each feature keeps any JSON under a key of its own, and validates it on reading. */
export const STORAGE = {
  read: request('storage/read', v.object({ project: SCOPE }), returns<Record<string, unknown>>()),
  write: request(
    'storage/write',
    v.object({
      project: SCOPE,
      key: v.pipe(v.string(), v.regex(/^[a-z][\w.-]*$/i)),
      value: v.unknown(),
    }),
  ),
};
