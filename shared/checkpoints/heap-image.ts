import { bytesOf, type Image } from './image';
import type { Layout } from './layouts';

/** What an object with a write barrier tells of each change. */
export class Card {
  isDirty = true;
}

/** It is the card of its objects, if they have one, for as long as it belongs to the present. */
export class Page extends Card {
  readonly objects: object[] = [];

  constructor(
    /** Later pages have higher numbers. */
    readonly number: number,
    readonly layout: Layout,
  ) {
    super();
  }
}

const PAGE_BYTES = 200;

type Measure = (value: unknown) => number;

/** A checkpoint: the pages of a heap, and what the objects of each held. */
export class HeapImage {
  private readonly totalBytes: number;
  /** What it adds to the image that it was made from, which it must not keep alive. */
  private readonly addedBytes: number;
  private readonly parent: symbol | undefined;
  private readonly identity = Symbol();

  constructor(
    private readonly bytesOfValue: Measure,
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

  private measureBeyond({ pages, images }: HeapImage): number {
    let bytes = 0;
    let old = 0;
    this.pages.forEach((page, at) => {
      while (old < pages.length && pages[old].number < page.number) old++;
      const image = pages[old] === page ? images[old] : undefined;
      if (!image) bytes += PAGE_BYTES + page.objects.length * page.layout.bytes;
      bytes += bytesOf(this.images[at], image, this.bytesOfValue);
    });
    return bytes;
  }
}
