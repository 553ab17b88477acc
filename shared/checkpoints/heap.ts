/**
 * Takes checkpoints of all that can be reached from some roots, and restores them in place, so
 * that objects keep their identities.
 *
 * The running program pays nothing for this: there is no write barrier. Instead each object that
 * has been reached is given a place in a page, and a checkpoint compares every page with its last
 * image. That is a plain scan, and only a value that has changed is looked at to see if it is a new
 * object. Dead objects stay in their pages until enough has been added to pay for a full trace.
 */
import { bytesOf, ignore, type Image, type Reach } from './image';
import type { Layout } from './layouts';
import { Membership } from './membership';

/** What a language tells of its objects. */
export interface Anatomy {
  /** Null for an object that neither changes nor holds anything that does. */
  layoutOf(object: object): Layout | null;
  /** Roughly what such an object takes; 0 if it is code or has a layout. */
  bytesOf(object: object): number;
}

interface Page {
  /** Later pages have higher numbers. */
  readonly number: number;
  readonly layout: Layout;
  readonly objects: readonly object[];
}

const PAGE_BYTES = 200;
/** So much may be added to even the smallest heap before it is traced. */
const SPARE_BYTES = 2 ** 21;
const SPARE_PAGES = 100;

export class HeapImage {
  constructor(
    private readonly bytesOfValue: (value: unknown) => number,
    /** By rising number. */
    readonly pages: readonly Page[],
    /** One for each page. */
    readonly images: readonly Image[],
  ) {}

  /** Roughly the memory that it keeps in use, the objects included, beyond what another one does. */
  bytesBeyond(earlier: HeapImage | null): number {
    const pages = earlier?.pages ?? [];
    let bytes = 0;
    let old = 0;
    this.pages.forEach((page, at) => {
      while (old < pages.length && pages[old].number < page.number) old++;
      const image = pages[old] === page ? earlier!.images[old] : undefined;
      if (!image) bytes += PAGE_BYTES + page.objects.length * page.layout.bytes;
      bytes += 16 + bytesOf(this.images[at], image, this.bytesOfValue);
    });
    return bytes;
  }

  /** Some of these may be dead. */
  *objectsWhere(isWanted: (layout: Layout) => boolean): Generator<readonly object[]> {
    for (const { layout, objects } of this.pages) if (isWanted(layout)) yield objects;
  }
}

export class Heap {
  /** The last that was captured or restored. */
  private base: HeapImage;
  private readonly members = new Membership();
  /** The pages that `members` describes. It is brought up to date only when it is needed. */
  private memberPages: readonly Page[] = [];
  private pageCount = 0;
  /** How much more may be added before the next trace. */
  private bytesLeft = SPARE_BYTES;
  private mostPages = SPARE_PAGES;

  constructor(private readonly anatomy: Anatomy) {
    this.base = new HeapImage(this.bytesOfValue, [], []);
  }

  capture(roots: readonly object[]): HeapImage {
    const last = this.base;
    const isTraceDue = this.bytesLeft < 0 || last.pages.length > this.mostPages;
    if (isTraceDue) this.members.clear();
    else this.updateMembers();

    let found: object[] = [];
    const reach: Reach = (object) => {
      const layout = this.anatomy.layoutOf(object);
      if (layout !== null && this.members.add(object, layout)) found.push(object);
    };
    const traceFound = (): void => {
      for (const object of found) this.anatomy.layoutOf(object)!.trace(object, reach);
    };
    roots.forEach(reach);
    if (isTraceDue) traceFound();
    const pages: Page[] = [];
    const images: Image[] = [];
    last.pages.forEach((page, at) => {
      if (isTraceDue && !this.isWorthKeeping(page)) return;
      pages.push(page);
      images.push(page.layout.capture(page.objects, last.images[at], reach));
    });
    if (isTraceDue) found = this.outside(pages, found);
    else traceFound();

    for (const page of this.pagesFor(found)) {
      pages.push(page);
      images.push(page.layout.capture(page.objects, undefined, ignore));
    }
    this.memberPages = pages;
    this.base = new HeapImage(this.bytesOfValue, pages, images);
    if (isTraceDue) {
      this.bytesLeft = SPARE_BYTES + this.base.bytesBeyond(null);
      this.mostPages = SPARE_PAGES + 2 * pages.length;
    } else {
      this.bytesLeft -= this.base.bytesBeyond(last);
    }
    return this.base;
  }

  restore(checkpoint: HeapImage): void {
    const { pages, images } = (this.base = checkpoint);
    pages.forEach(({ layout, objects }, at) => layout.restore(objects, images[at]));
    this.mostPages = Math.max(this.mostPages, SPARE_PAGES + pages.length);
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
      if (!had.has(page)) for (const object of page.objects) members.add(object, page.layout);
    }
  }

  private isWorthKeeping({ layout, objects }: Page): boolean {
    const isWellFilled = 4 * objects.length > layout.objectsPerPage;
    return isWellFilled && objects.every((object) => this.members.has(object, layout));
  }

  /** Those of the members that are in none of the pages. */
  private outside(pages: readonly Page[], all: readonly object[]): object[] {
    const { anatomy, members } = this;
    for (const { layout, objects } of pages) for (const it of objects) members.delete(it, layout);
    return all.filter((object) => !members.add(object, anatomy.layoutOf(object)!));
  }

  private pagesFor(objects: readonly object[]): Page[] {
    const pages: Page[] = [];
    const filling = new Map<Layout, object[]>();
    for (const object of objects) {
      const layout = this.anatomy.layoutOf(object)!;
      let alike = filling.get(layout);
      if (!alike || alike.length === layout.objectsPerPage) {
        filling.set(layout, (alike = []));
        pages.push({ number: this.pageCount++, layout, objects: alike });
      }
      alike.push(object);
    }
    return pages;
  }
}

/** The host can tell a bigint's size only by comparing it with another. */
function bytesOfBigint(value: bigint): number {
  let bits = 64;
  while (BigInt.asIntN(bits, value) !== value) bits *= 4;
  return 16 + bits / 16;
}
