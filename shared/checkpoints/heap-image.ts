import type { Card } from './cards';
import type { Measure } from './columns';
import { bytesOf, type Image } from './image';
import type { Layout } from './layouts';

/** Some objects that are copied together. */
export class Page {
  readonly objects: object[] = [];

  constructor(
    readonly layout: Layout,
    /** The last that its objects were given. */
    public card: Card,
  ) {}

  /** Later pages have higher numbers. */
  get number(): number {
    return this.card.pageNumber;
  }
}

const PAGE_BYTES = 200;

/** A checkpoint: the pages of a heap, and what the objects of each held. */
export class HeapImage {
  private readonly totalBytes: number;
  /** What it adds to the image that it was made from, which it must not keep alive. */
  private readonly addedBytes: number;
  private readonly parent: symbol | undefined;
  private readonly identity = Symbol();

  constructor(
    private readonly measure: Measure,
    /** By rising number. */
    readonly pages: readonly Page[],
    /** One for each page. */
    readonly images: readonly Image[],
    parent: HeapImage | null,
  ) {
    this.parent = parent?.identity;
    this.addedBytes = parent ? this.measureBeyond(parent) : 0;
    this.totalBytes = parent ? parent.totalBytes + this.addedBytes - parent.measureBeyond(this) : 0;
  }

  get objectCount(): number {
    return this.pages.reduce((sum, { objects }) => sum + objects.length, 0);
  }

  /** Roughly the memory that it keeps in use, the objects included, beyond what another one does. */
  bytesBeyond(other: HeapImage | null): number {
    const listBytes = 16 * this.pages.length;
    if (other === null) return listBytes + this.totalBytes;
    return (
      listBytes + (other.identity === this.parent ? this.addedBytes : this.measureBeyond(other))
    );
  }

  /** A page at a time. Some of them may be dead. */
  objectsWhere(isWanted: (layout: Layout) => boolean): (readonly object[])[] {
    return this.pages.filter(({ layout }) => isWanted(layout)).map(({ objects }) => objects);
  }

  hasPage(number: number): boolean {
    const { pages } = this;
    let low = 0;
    for (let high = pages.length; low < high;) {
      const middle = (low + high) >> 1;
      if (pages[middle].number < number) low = middle + 1;
      else high = middle;
    }
    return pages[low]?.number === number;
  }

  private measureBeyond({ pages, images }: HeapImage): number {
    let bytes = 0;
    let old = 0;
    this.pages.forEach((page, at) => {
      while (old < pages.length && pages[old].number < page.number) old++;
      const image = pages[old] === page ? images[old] : undefined;
      if (!image) bytes += PAGE_BYTES + page.objects.length * page.layout.bytes;
      bytes += bytesOf(this.images[at], image, this.measure);
    });
    return bytes;
  }
}
