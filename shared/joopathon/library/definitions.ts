import type { Implementation, Value } from '../runtime/values';

/** The code behind some names of the catalog, which has already checked the number of arguments. */
export type Definitions = Readonly<Record<string, Implementation | Value>>;

export type Methods = Readonly<Record<string, Implementation>>;
