/** Dicts and hashsets. Their indexes are not copied, but are made to follow the keys that are put back. */
import { Fields } from '../../checkpoints/fields';
import { groupOf, partsOf } from '../../checkpoints/image';
import { bySize, reachAll, Records, type Layout } from '../../checkpoints/layouts';
import { imageOfRows, putRowsBack } from '../../checkpoints/rows';
import type { Key } from '../runtime/hashed-key';
import { isUnique } from '../runtime/keys';
import { Dict, HashSet, type Table } from '../runtime/tables';
import { Tuple } from '../runtime/values';

const NO_FIELDS = ['cells', 'indexes', 'bits'];
/** Keys and values take turns among the cells. */
const STRIDE = 2;
/** If more than this share of its keys differ, a new index costs less than mending the old one. */
const MOST_MENDED = 1 / 4;

const USE_OF_HASHES = new Fields(['usesHashes'], 0);
/** The parts of an image. */
const [FIELDS, CELLS, HASHES] = [0, 1, 2];

function tablesWith(fields: Layout): (cellCount: number) => Layout<Table> {
  return bySize<Table>({
    bytes: 240,
    capture: (tables, last, reach, changes) =>
      groupOf(3, last, (part, old) =>
        part === CELLS
          ? imageOfRows(tables.map(cellsOf), old, reach, STRIDE)
          : (part === FIELDS ? fields : USE_OF_HASHES).capture(tables, old, reach, changes),
      ),
    restore(tables, image, _, changes) {
      const parts = partsOf(image);
      const keys = new KeyChanges();
      fields.restore(tables, parts[FIELDS], undefined, changes);
      putRowsBack(tables.map(cellsOf), parts[CELLS], STRIDE, (row, at) => {
        if (at % STRIDE === 0) keys.note(tables[row], at);
      });
      keys.finish();
      // Last, as to mend the indexes drops the one by hash.
      USE_OF_HASHES.restore(tables, parts[HASHES], undefined, changes);
    },
    trace(table, reach) {
      fields.trace(table, reach);
      reachAll(table.cells, reach);
    },
  });
}

function cellsOf({ cells }: Table): unknown[] {
  return cells;
}

function fieldsLike(sample: Table): Fields {
  return new Fields(
    Object.keys(sample).filter((key) => !NO_FIELDS.includes(key)),
    0,
  );
}

export class TableLayouts {
  private readonly dicts = tablesWith(fieldsLike(new Dict()));
  private readonly sets = tablesWith(fieldsLike(new HashSet()));
  private readonly variants = tablesWith(new Records(NO_FIELDS));

  of({ constructor, cells }: Table): Layout<Table> {
    if (constructor === Dict) return this.dicts(cells.length);
    return (constructor === HashSet ? this.sets : this.variants)(cells.length);
  }
}

class KeyChanges {
  /** By table, the places whose keys are out of its indexes. Null once it has dropped those. */
  private readonly places = new Map<Table, number[] | null>();

  /** The key at a place is about to change. */
  note(table: Table, at: number): void {
    let places = this.places.get(table);
    if (places === null) return;
    if (places === undefined) this.places.set(table, (places = []));
    const key = table.cells.at(at);
    if (places.push(at) > MOST_MENDED * table.size || !hasSteadyHash(key)) {
      this.places.set(table, null);
      table.forgetIndexes();
    } else if (key !== undefined) {
      table.unindex(key, at);
    }
  }

  finish(): void {
    this.places.forEach((places, table) => {
      for (const at of places ?? []) {
        const key = table.cells.at(at);
        if (!hasSteadyHash(key)) return table.forgetIndexes();
        if (key !== undefined) table.index(key, at);
      }
    });
  }
}

/** Whether it can be hashed while other objects have yet to be put back. */
function hasSteadyHash(key: Key | undefined): boolean {
  return typeof key !== 'object' || (key instanceof Tuple ? key.code !== 0 : isUnique(key));
}
