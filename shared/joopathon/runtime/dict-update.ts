import { itemsOf, unpack } from './iteration';
import { store, storeAll } from './lookup';
import { andThen, instead, mapLater, type Later } from './pending';
import { Dict } from './tables';
import type { Value } from './values';

/** Adds the entries of a dict, or of anything that gives pairs. It is both `update` and `|=`. */
export function update(self: Dict, pairs: Value = []): Later<null> {
  if (pairs instanceof Dict) return andThen(storeAll(self, pairs), instead, null);
  return andThen(itemsOf(pairs), setEach, self);
}

function setEach(pairs: readonly Value[], self: Dict): Later<null> {
  return andThen(mapLater(pairs, setPair, self), instead, null);
}

function setPair(pair: Value, self: Dict): Later<unknown> {
  return andThen(unpack(pair, 2), setEntry, self);
}

function setEntry([key, value]: readonly Value[], self: Dict): Later<null> {
  return store(self, key, value);
}
