import { Card, Cards, NO_CARD } from './cards';
import { CHUNK, type Measure } from './columns';
import { Page } from './heap-image';
import type { Reach } from './image';
import type { Layout } from './layouts';

/** What a language tells of its objects. */
export interface Anatomy {
  /** Null for an object that neither changes nor holds anything that does. */
  layoutOf(object: object): Layout | null;
  /** Roughly what an object takes; 0 if it is code, or if its layout counts it. */
  bytesOf(object: object, measure: Measure): number;
}

interface Traced {
  readonly pages: readonly Page[];
  /** Of the objects in the old pages. */
  readonly deadCount: number;
}

/** In objects. */
const WORK_BETWEEN_POLLS = 10_000;

/** Finds the objects of a heap, and gives each a place in a page. */
export class Census {
  /** Those that the capture under way has made. */
  newPages: Page[] = [];
  /** How many objects have been admitted since the last trace. */
  newcomerCount = 0;
  private readonly cards = new Cards();
  private era = 0;
  private pageCount = 0;
  private readonly filling = new Map<Layout, Page>();
  /** The objects that have been reached and not yet looked into. */
  private unexplored: object[] = [];
  private layouts: Layout[] = [];
  private poll: (() => void) | undefined;
  private work = 0;

  constructor(private readonly anatomy: Anatomy) {}

  begin(poll: (() => void) | undefined): void {
    this.poll = poll;
    this.work = 0;
  }

  end(): void {
    this.poll = undefined;
    this.forgetNewcomers();
  }

  cardOf(object: object): Card {
    const layout = this.anatomy.layoutOf(object);
    return layout ? this.cards.of(object, layout) : NO_CARD;
  }

  /** Whether all its objects bear its card. */
  isEnlisted({ card }: Page): boolean {
    return card.era === this.era && card.isWhole;
  }

  enlist(page: Page): void {
    if (this.isEnlisted(page)) return;
    this.didWorkOn(page);
    const { cards } = this;
    const { layout, objects, number } = page;
    const card = (page.card = new Card(number, this.era));
    for (const object of objects) cards.give(object, layout, cards.of(object, layout), card);
  }

  /** Gives an object a place, unless it has one. */
  readonly admit: Reach = (object) => {
    const layout = this.anatomy.layoutOf(object);
    if (layout === null) return;
    if (layout.objectsPerPage === 0) return layout.trace(object, this.admit);
    const card = this.cards.of(object, layout);
    if (card.era === this.era && card.isPresent) return;
    if (card.heir !== null && card.era === this.era - 1) {
      card.heirCount++;
      this.cards.give(object, layout, card, card.heir);
    } else {
      this.place(object, layout, card);
    }
    this.unexplored.push(object);
    this.layouts.push(layout);
    this.didWork(1);
  };

  /** Admits all that the admitted lead to. It gives up, and says so, once the newcomers are too many. */
  admitAllReached(mostNewcomers = Infinity): boolean {
    const { unexplored, layouts, admit } = this;
    while (layouts.length > 0 && this.newcomerCount <= mostNewcomers) {
      layouts.pop()!.trace(unexplored.pop()!, admit);
    }
    return this.newcomerCount <= mostNewcomers;
  }

  /** Takes back their places. */
  dismissNewcomers(): void {
    for (const { card } of this.newPages) card.isPresent = false;
    this.forgetNewcomers();
  }

  /** Gives pages that hold just what is alive. Of the old ones it keeps those that are well filled. */
  trace(roots: readonly object[], pages: readonly Page[], emptiesDead: boolean): Traced {
    this.dismissNewcomers();
    const era = ++this.era;
    for (const { card, number } of pages) {
      card.heir = new Card(number, era);
      card.heir.changes = card.changes;
    }
    try {
      roots.forEach(this.admit);
      this.admitAllReached();
      const deadCount = pages.reduce((sum, it) => sum + it.objects.length - it.card.heirCount, 0);
      const kept = pages.filter((page) => this.keepOrDissolve(page, emptiesDead));
      this.cards.keepEra(era);
      this.newcomerCount = 0;
      return { pages: [...kept, ...this.newPages], deadCount };
    } catch (thrown) {
      // Only some of the objects have their new cards.
      this.era++;
      throw thrown;
    }
  }

  didWorkOn({ layout, objects }: Page): void {
    this.didWork(Math.max(objects.length, CHUNK / layout.objectsPerPage));
  }

  private keepOrDissolve(page: Page, emptiesDead: boolean): boolean {
    const { layout, objects, card } = page;
    const heir = card.heir!;
    // The old card must not keep all the later ones.
    card.heir = null;
    if (card.heirCount === objects.length && 4 * objects.length > layout.objectsPerPage) {
      page.card = heir;
      return true;
    }
    this.didWorkOn(page);
    for (const object of objects) {
      const isAlive = card.heirCount > 0 && this.cards.of(object, layout) === heir;
      if (isAlive) this.place(object, this.anatomy.layoutOf(object)!, heir);
      else if (emptiesDead) layout.empty?.(object);
    }
    return false;
  }

  private place(object: object, layout: Layout, old: Card): void {
    let page = this.filling.get(layout);
    if (!page || page.objects.length === layout.objectsPerPage) {
      page = new Page(layout, new Card(this.pageCount++, this.era));
      this.filling.set(layout, page);
      this.newPages.push(page);
    }
    page.objects.push(object);
    this.cards.give(object, layout, old, page.card);
    this.newcomerCount++;
  }

  private forgetNewcomers(): void {
    this.newPages = [];
    this.unexplored = [];
    this.layouts = [];
    this.filling.clear();
  }

  private didWork(objectCount: number): void {
    if ((this.work += objectCount) < WORK_BETWEEN_POLLS) return;
    this.work = 0;
    this.poll?.();
  }
}
