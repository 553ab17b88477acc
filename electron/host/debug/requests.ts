import * as v from 'valibot';

/** A request cannot be met. The message says why, in the user's terms. */
export class RequestError extends Error {}

/** Takes a request's arguments, and gives its response's body. */
export type Handler = (args: unknown) => unknown;
export type Handlers = Readonly<Record<string, Handler>>;

export function withArguments<Entries extends v.ObjectEntries>(
  entries: Entries,
  handle: (args: v.InferOutput<v.ObjectSchema<Entries, undefined>>) => unknown,
): Handler {
  const schema = v.object(entries);
  return (args) => {
    const parsed = v.safeParse(schema, args ?? {});
    if (parsed.success) return handle(parsed.output);
    const [issue] = parsed.issues;
    const name = v.getDotPath(issue) ?? 'arguments';
    const fault = issue.input === undefined ? 'is missing' : `cannot be ${issue.received}`;
    throw new RequestError(`The argument "${name}" ${fault}.`);
  };
}

/** Some clients send null for what they leave out. */
export function maybe<Schema extends v.GenericSchema>(
  schema: Schema,
): v.GenericSchema<unknown, v.InferOutput<Schema> | undefined> {
  return v.pipe(
    v.nullish(schema),
    v.transform((value) => value ?? undefined),
  );
}

export const COUNT = v.pipe(v.number(), v.integer(), v.minValue(0));
export const TEXT = maybe(v.string());
export const FLAG = maybe(v.boolean());
export const SOURCE = v.object({ path: TEXT, sourceReference: maybe(COUNT) });

export type SourceArgument = v.InferOutput<typeof SOURCE>;
