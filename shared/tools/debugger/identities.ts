import type { HeapWalk, Route } from './heap-walk';

/** Stands for one object of the program, however often replays have made it. */
export class Identity {
  number: number | undefined;
  /** Set once it has turned out to be the same as another. */
  mergedInto: Identity | null = null;
}

/** Where an object was at some step. */
export interface Sighting {
  readonly route: Route;
  readonly identity: Identity;
}

/** Knows which of the host's objects are the same object of the program. */
export class Identities {
  private readonly known = new WeakMap<object, Identity>();

  numberOf(object: object): number | undefined {
    const identity = this.known.get(object);
    return identity && resolved(identity).number;
  }

  of(object: object): Identity {
    let identity = this.known.get(object);
    if (!identity) this.known.set(object, (identity = new Identity()));
    return resolved(identity);
  }

  survey(walk: HeapWalk, isLeftOut?: (object: object) => boolean): Sighting[] {
    const sightings: Sighting[] = [];
    walk.all().forEach((route, object) => {
      if (!isLeftOut?.(object)) sightings.push({ route, identity: this.of(object) });
    });
    return sightings;
  }

  /** Takes the objects of a walk for those that were sighted at the same step. */
  recognize(walk: HeapWalk, sightings: readonly Sighting[]): void {
    for (const { route, identity } of sightings) {
      const object = walk.follow(route);
      if (!object) continue;
      const own = this.known.get(object);
      if (own) merge(resolved(own), resolved(identity));
      else this.known.set(object, identity);
    }
  }
}

function resolved(identity: Identity): Identity {
  let last = identity;
  while (last.mergedInto) last = last.mergedInto;
  if (last !== identity) identity.mergedInto = last;
  return last;
}

/** A number that has been shown is never taken away. */
function merge(a: Identity, b: Identity): void {
  if (a === b) return;
  if (a.number === undefined) a.mergedInto = b;
  else if (b.number === undefined) b.mergedInto = a;
}
