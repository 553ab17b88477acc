import * as v from 'valibot';

const COUNT = v.pipe(v.number(), v.integer(), v.minValue(0));

/** What the user has opened or closed in a diagram of objects. */
export const OPENINGS = v.pipe(
  v.array(v.object({ number: COUNT, start: COUNT, count: COUNT })),
  v.readonly(),
);
