import type { Layout } from './layouts';

export const ALL_CHANGES = -1;

/** What all the objects of one page bear. Each full trace begins an era, with new cards. */
export class Card {
  /** An object with a write barrier sets a bit here, which tells roughly what it has changed. */
  changes = ALL_CHANGES;
  /** Whether the page belongs to the checkpoint that the heap last stood at. */
  isPresent = true;
  /** False once one of the objects has been given another. */
  isWhole = true;
  /** During a trace: the page's next card, and how many of its objects have got that. */
  heir: Card | null = null;
  heirCount = 0;

  constructor(
    readonly pageNumber: number,
    readonly era: number,
  ) {}
}

/** For the objects that no checkpoint has met yet. */
export const NO_CARD = new Card(-1, -1);

/** An object that holds its own card, and so need not be looked at until it has changed. */
export interface Tracked {
  card: Card;
}

/** The host refuses a map of more than twice as many. */
const LARGEST_MAP = 2 ** 23;

/** Knows the card of each object. */
export class Cards {
  /** For those that have no room for one. */
  private maps = [new Map<object, Card>()];

  of(object: object, layout: Layout): Card {
    if (layout.isTracked) return (object as Tracked).card;
    const { maps } = this;
    for (let at = 0; at < maps.length; at++) {
      const card = maps[at].get(object);
      if (card !== undefined) return card;
    }
    return NO_CARD;
  }

  /** In place of the one that it has. */
  give(object: object, layout: Layout, old: Card, card: Card): void {
    const { maps } = this;
    old.isWhole = false;
    if (layout.isTracked) (object as Tracked).card = card;
    else if (old !== NO_CARD && maps.length > 1)
      maps.find((map) => map.has(object))!.set(object, card);
    else if (maps[0].set(object, card).size === LARGEST_MAP) maps.unshift(new Map());
  }

  /** Lets go of the objects whose cards are older. */
  keepEra(era: number): void {
    for (const map of this.maps)
      map.forEach((card, object) => card.era < era && map.delete(object));
    this.maps = this.maps.filter((map, at) => at === 0 || map.size > 0);
  }
}
