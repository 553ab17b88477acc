import { iterate, unpack } from './iteration';
import { store, storeAll } from './lookup';
import { andThen, instead, type Later } from './pending';
import { Dict } from './tables';
import type { Value } from './values';
import { Walk } from './walk';

/** Adds the entries of a dict, or of anything that gives pairs. It is both `update` and `|=`. */
export function update(self: Dict, pairs: Value = []): Later<null> {
  if (pairs instanceof Dict) return andThen(storeAll(self, pairs), instead, null);
  return new Updating(self, pairs);
}

/** Code that gives the pairs sees the dict grow. */
class Updating extends Walk<null, null> {
  constructor(
    private readonly dict: Dict,
    pairs: Value,
  ) {
    super(iterate(pairs));
  }

  ask(pair: Value): Later<null> {
    return andThen(unpack(pair, 2), setEntry, this.dict);
  }

  take(): boolean {
    return true;
  }

  finish(): null {
    return null;
  }
}

function setEntry(pair: readonly Value[], self: Dict): Later<null> {
  return store(self, pair[0], pair[1]);
}
