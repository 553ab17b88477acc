/**
 * Takes checkpoints of all that can be reached from some roots, and restores them in place, so
 * that objects keep their identities.
 *
 * Each object that has been reached is given a place in a page, and a checkpoint compares the pages
 * with their last images. That is a plain scan, and only a value that has changed is looked at to see
 * if it is a new object. Most kinds of object therefore need no write barrier. Those that have one
 * mark their page as dirty, and a clean page is passed over, both here and on the way back. Dead
 * objects stay in their pages until enough has been added to pay for a full trace.
 */
import { HeapImage, Page } from './heap-image';
import { CHUNK, ignore, type Image, type Reach } from './image';
import type { Layout } from './layouts';
import { Membership, type Tracked } from './membership';

/** What a language tells of its objects. */
export interface Anatomy {
  /** Null for an object that neither changes nor holds anything that does. */
  layoutOf(object: object): Layout | null;
  /** Roughly what such an object takes; 0 if it is code or has a layout. */
  bytesOf(object: object): number;
}

/** So much may be added to even the smallest heap before it is traced. */
const SPARE_BYTES = 2 ** 21;
const SPARE_PAGES = 100;
/** In objects. */
const WORK_BETWEEN_POLLS = 10_000;

export class Heap {
  /** The last that was captured or restored. */
  private base: HeapImage;
  private readonly members = new Membership();
  /** The pages that `members` describes. It is brought up to date only when it is needed. */
  private memberPages: readonly Page[] = [];
  private pageCount = 0;
  /** How far the heap may grow before the next trace. */
  private mostBytes = SPARE_BYTES;
  private mostPages = SPARE_PAGES;
  /** Is told of a capture's progress. */
  private didWork: (objectCount: number) => void = () => {};

  constructor(private readonly anatomy: Anatomy) {
    this.base = new HeapImage(this.bytesOfValue, [], [], null);
  }

  /** A long capture calls `poll` now and then, and may be broken off by what that throws. */
  capture(roots: readonly object[], poll: () => void = () => {}): HeapImage {
    const last = this.base;
    const isTraceDue =
      last.bytesBeyond(null) > this.mostBytes || last.pages.length > this.mostPages;
    const firstNew = this.pageCount;
    let work = 0;
    this.didWork = (objectCount) => {
      if ((work += objectCount) < WORK_BETWEEN_POLLS) return;
      work = 0;
      poll();
    };
    try {
      this.base = this.copy(roots, isTraceDue);
    } catch (thrown) {
      this.members.clear();
      this.memberPages = [];
      throw thrown;
    }

    const { pages } = this.base;
    this.memberPages = pages;
    for (const page of pages) bringToPresent(page, page.number >= firstNew);
    if (isTraceDue) {
      this.mostBytes = SPARE_BYTES + 2 * this.base.bytesBeyond(null);
      this.mostPages = SPARE_PAGES + 2 * pages.length;
    }
    return this.base;
  }

  restore(checkpoint: HeapImage): void {
    const { base } = this;
    const { pages, images } = (this.base = checkpoint);
    let old = 0;
    pages.forEach((page, at) => {
      const { layout, objects, number } = page;
      while (old < base.pages.length && base.pages[old].number < number) old++;
      const isKept = base.pages[old] === page;
      const present = isKept && isClean(page) ? base.images[old] : undefined;
      if (present !== images[at]) layout.restore(objects, images[at], present);
      bringToPresent(page, !isKept);
    });
    this.mostBytes = Math.max(this.mostBytes, SPARE_BYTES + checkpoint.bytesBeyond(null));
    this.mostPages = Math.max(this.mostPages, SPARE_PAGES + pages.length);
  }

  /** It changes nothing but the members. */
  private copy(roots: readonly object[], isTraceDue: boolean): HeapImage {
    const last = this.base;
    this.updateMembers();
    const newcomers = new Pager(() => this.pageCount++);
    const imageOf = (page: Page, old: Image | undefined, reach: Reach): Image => {
      if (old && isClean(page)) return old;
      this.didWork(page.layout.objectsPerPage > 1 ? page.objects.length : CHUNK);
      return page.layout.capture(page.objects, old, reach);
    };
    const images = this.explore(newcomers, (reach) => {
      roots.forEach(reach);
      return last.pages.map((page, at) => imageOf(page, last.images[at], reach));
    });
    let pages = [...last.pages, ...newcomers.pages];

    const known = new Map(isTraceDue ? last.pages.map((page, at) => [page, images[at]]) : []);
    if (isTraceDue) {
      this.members.clear();
      this.explore(null, (reach) => roots.forEach(reach));
      pages = this.withoutDead(pages);
    }
    const all = pages.map(
      (page, at) => (isTraceDue ? known.get(page) : images[at]) ?? imageOf(page, undefined, ignore),
    );
    return new HeapImage(this.bytesOfValue, pages, all, last);
  }

  private readonly bytesOfValue = (value: unknown): number => {
    if (typeof value === 'number') return (value | 0) === value ? 0 : 16;
    // The names of fields are short, and shared.
    if (typeof value === 'string') return value.length > 8 ? 16 + value.length : 8;
    if (typeof value === 'bigint') return bytesOfBigint(value);
    return typeof value === 'object' && value !== null ? this.anatomy.bytesOf(value) : 0;
  };

  private updateMembers(): void {
    const { base, members, memberPages } = this;
    if (memberPages === base.pages) return;
    const [had, has] = [new Set(memberPages), new Set(base.pages)];
    for (const page of memberPages) {
      if (!has.has(page)) for (const object of page.objects) members.delete(object, page.layout);
    }
    for (const page of base.pages) {
      if (had.has(page)) continue;
      this.didWork(page.objects.length);
      for (const object of page.objects) members.add(object, page.layout);
    }
  }

  /** Makes members of the objects that `start` reaches, and of all that those lead to. */
  private explore<T>(newcomers: Pager | null, start: (reach: Reach) => T): T {
    const { anatomy, members } = this;
    const objects: object[] = [];
    const layouts: Layout[] = [];
    const reach: Reach = (object) => {
      const layout = anatomy.layoutOf(object);
      if (layout === null || !members.add(object, layout)) return;
      this.didWork(1);
      newcomers?.add(object, layout);
      objects.push(object);
      layouts.push(layout);
    };
    const result = start(reach);
    for (let layout; (layout = layouts.pop());) layout.trace(objects.pop()!, reach);
    return result;
  }

  /** Keeps the pages that are well filled with members. All other members get new ones. */
  private withoutDead(pages: readonly Page[]): Page[] {
    const moved = new Pager(() => this.pageCount++);
    const kept = pages.filter(({ layout, objects }) => {
      this.didWork(objects.length);
      const live = objects.filter((object) => this.members.has(object, layout));
      if (live.length === objects.length && 4 * live.length > layout.objectsPerPage) return true;
      for (const object of live) moved.add(object, this.anatomy.layoutOf(object)!);
      return false;
    });
    return [...kept, ...moved.pages];
  }
}

/** Puts objects into new pages. */
class Pager {
  readonly pages: Page[] = [];
  private readonly filling = new Map<Layout, Page>();

  constructor(private readonly nextNumber: () => number) {}

  add(object: object, layout: Layout): void {
    let page = this.filling.get(layout);
    if (!page || page.objects.length === layout.objectsPerPage) {
      page = new Page(this.nextNumber(), layout);
      this.filling.set(layout, page);
      this.pages.push(page);
    }
    page.objects.push(object);
  }
}

/** Its objects have just been copied or put back. */
function bringToPresent(page: Page, isNewHere: boolean): void {
  page.isDirty = false;
  if (!isNewHere || !page.layout.isTracked) return;
  for (const object of page.objects) (object as Tracked).card = page;
}

function isClean({ layout, isDirty }: Page): boolean {
  return layout.isTracked === true && !isDirty;
}

/** The host can tell a bigint's size only by comparing it with another. */
function bytesOfBigint(value: bigint): number {
  let bits = 64;
  while (BigInt.asIntN(bits, value) !== value) bits *= 4;
  return 16 + bits / 16;
}
