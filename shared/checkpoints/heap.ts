/**
 * Takes checkpoints of all that can be reached from some roots, and restores them in place, so
 * that objects keep their identities.
 *
 * Each object that has been reached is given a place in a page, and a checkpoint compares the pages
 * with their last images. That is a plain scan, and only a value that has changed is looked at to see
 * if it is a new object. Most kinds of object therefore need no write barrier. Those that have one
 * tell their page's card, and what has not been written is passed over, both here and on the way back. Dead
 * objects stay in their pages until enough has been added to pay for a full trace.
 */
import { ALL_CHANGES } from './cards';
import { Census, type Anatomy } from './census';
import type { Measure } from './columns';
import { HeapImage, type Page } from './heap-image';
import { ignore, type Image, type Reach } from './image';

export interface CaptureOptions {
  /** A long capture calls it now and then, and may be broken off by what it throws. */
  readonly poll?: () => void;
  /**
   * Whether nobody will look at what the roots no longer reach. An old checkpoint keeps its objects
   * alive, so unless the dead ones are emptied, a link of a queue would keep all the later links.
   */
  readonly emptiesDead?: boolean;
}

/** So much may be added to even the smallest heap before it is traced. */
const SPARE_BYTES = 2 ** 21;
const SPARE_PAGES = 100;
const SPARE_OBJECTS = 10_000;
/** A trace that finds next to nothing dead lets a heap of up to this size grow twice as far. */
const SMALL_HEAP_BYTES = 2 ** 26;
/** A trace that may not empty the dead gains less, and is put off so much longer. */
const SLACK = 1.5;

export class Heap {
  /** The last that was captured or restored. */
  private base: HeapImage;
  private readonly census: Census;
  /** How far the heap may grow before the next trace. */
  private mostBytes = SPARE_BYTES;
  private mostPages = SPARE_PAGES;
  private mostNewcomers = SPARE_OBJECTS;
  /** How many objects the last capture found new. It is wasteful to admit as many, and then trace. */
  private lastAdded = 0;

  constructor(private readonly anatomy: Anatomy) {
    this.census = new Census(anatomy);
    this.base = new HeapImage(this.measure, [], [], null);
  }

  capture(roots: readonly object[], { poll, emptiesDead = false }: CaptureOptions = {}): HeapImage {
    const { base, census } = this;
    const slack = emptiesDead ? 1 : SLACK;
    const isTraceDue =
      base.bytesBeyond(null) > slack * this.mostBytes ||
      base.pages.length > slack * this.mostPages ||
      census.newcomerCount + this.lastAdded > slack * this.mostNewcomers;
    census.begin(poll);
    try {
      for (const page of base.pages) census.enlist(page);
      this.base = (isTraceDue ? null : this.grown(roots, slack)) ?? this.traced(roots, emptiesDead);
    } catch (thrown) {
      census.dismissNewcomers();
      throw thrown;
    } finally {
      census.end();
    }
    for (const { card } of this.base.pages) card.changes = 0;
    return this.base;
  }

  restore(checkpoint: HeapImage): void {
    const { base, census } = this;
    const { pages, images } = (this.base = checkpoint);
    for (const { card } of base.pages) card.isPresent = false;
    this.emptyAbandoned(base, checkpoint);
    let old = 0;
    pages.forEach((page, at) => {
      const { layout, objects, number } = page;
      while (old < base.pages.length && base.pages[old].number < number) old++;
      const last = base.pages[old] === page ? base.images[old] : undefined;
      const changes = last ? this.changesIn(page) : ALL_CHANGES;
      if (changes !== 0 || last !== images[at]) layout.restore(objects, images[at], last, changes);
      // Any other objects can do without their cards until the next capture.
      if (layout.isTracked) census.enlist(page);
      page.card.isPresent = true;
      page.card.changes = 0;
    });
    this.mostBytes = Math.max(this.mostBytes, SPARE_BYTES + checkpoint.bytesBeyond(null));
    this.mostPages = Math.max(this.mostPages, SPARE_PAGES + pages.length);
  }

  /** Tests whether an object is in a checkpoint. It may miss one that a trace has since moved. */
  membersOf(checkpoint: HeapImage): (object: object) => boolean {
    for (const page of this.base.pages) this.census.enlist(page);
    return (object) => checkpoint.hasPage(this.census.cardOf(object).pageNumber);
  }

  /** The last checkpoint with what has changed. Null if so much is new that much may be dead. */
  private grown(roots: readonly object[], slack: number): HeapImage | null {
    const { base, census } = this;
    const { newcomerCount } = census;
    roots.forEach(census.admit);
    const images = base.pages.map((page, at) => this.imageOf(page, base.images[at], census.admit));
    if (!census.admitAllReached(slack * this.mostNewcomers)) return null;
    this.lastAdded = census.newcomerCount - newcomerCount;
    const added = census.newPages.map((page) => this.imageOf(page, undefined, ignore));
    return new HeapImage(
      this.measure,
      [...base.pages, ...census.newPages],
      [...images, ...added],
      base,
    );
  }

  private traced(roots: readonly object[], emptiesDead: boolean): HeapImage {
    const { base, census } = this;
    const { pages, deadCount } = census.trace(roots, base.pages, emptiesDead);
    const known = new Map(base.pages.map((page, at) => [page, base.images[at]]));
    const images = pages.map((page) => this.imageOf(page, known.get(page), ignore));
    const image = new HeapImage(this.measure, pages, images, base);
    const [bytes, count] = [image.bytesBeyond(null), image.objectCount];
    const growth = 10 * deadCount < count && bytes < SMALL_HEAP_BYTES ? 4 : 2;
    this.mostBytes = SPARE_BYTES + growth * bytes;
    this.mostPages = SPARE_PAGES + growth * pages.length;
    this.mostNewcomers = SPARE_OBJECTS + (growth - 1) * count;
    this.lastAdded = count + deadCount - base.objectCount;
    return image;
  }

  /** What has been written since the last checkpoint may lead to all that was made since. */
  private emptyAbandoned(from: HeapImage, to: HeapImage): void {
    for (const { layout, objects, card, number } of from.pages) {
      if (!layout.empty || card.changes === 0 || to.hasPage(number)) continue;
      for (const object of objects) layout.empty(object);
    }
  }

  private imageOf(page: Page, old: Image | undefined, reach: Reach): Image {
    const changes = old ? this.changesIn(page) : ALL_CHANGES;
    if (old && changes === 0) return old;
    this.census.didWorkOn(page);
    return page.layout.capture(page.objects, old, reach, changes);
  }

  private changesIn(page: Page): number {
    return page.layout.isTracked && this.census.isEnlisted(page) ? page.card.changes : ALL_CHANGES;
  }

  private readonly measure: Measure = (value) => {
    if (typeof value === 'number') return (value | 0) === value ? 0 : 16;
    if (typeof value === 'string') return value.length > 1 ? 20 + value.length : 0;
    if (typeof value === 'bigint') return bytesOfBigint(value);
    return typeof value === 'object' && value !== null
      ? this.anatomy.bytesOf(value, this.measure)
      : 0;
  };
}

/** The host can tell a bigint's size only by comparing it with another. */
function bytesOfBigint(value: bigint): number {
  let bits = 64;
  while (BigInt.asIntN(bits, value) !== value) bits *= 4;
  return 16 + bits / 16;
}
