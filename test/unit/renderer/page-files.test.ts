import fc from 'fast-check';
import { expect, test } from 'vitest';
import { systemIo } from '../../../electron/host/system/system-io';
import { FileStore } from '../../../renderer/html-distribution/file-store';
import { PageDisk } from '../../../renderer/html-distribution/page-disk';
import { pageFiles } from '../../../renderer/html-distribution/page-files';
import { IoError } from '../../../shared/world/io';
import { temporaryFolder } from '../../support/joop';

type Files = ReturnType<typeof pageFiles>;

function through(io: Files, path: string, mode: 'replace' | 'append' | 'create', text: string) {
  const { file, offset } = io.openToWrite(path, mode);
  io.writeTo(file, io.writeTo(file, offset, text), Uint8Array.of(0xe9, 13, 10));
  io.closeFile(file);
}

const DEEDS: ((io: Files, path: string, other: string) => unknown)[] = [
  (io, path) => io.readFile(path),
  (io, path, other) => io.writeFile(path, other),
  (io, path, other) => io.appendFile(path, `${other}é\n`),
  (io, path) => io.exists(path),
  (io, path) => io.listFolder(path).sort(),
  (io, path) => io.describePath(path).kind,
  (io, path) => io.makeFolder(path),
  (io, path) => io.removePath(path),
  (io, path, other) => io.renamePath(path, other),
  (io, path, other) => io.copyFile(path, other),
  (io, path, other) => through(io, path, 'replace', other),
  (io, path, other) => through(io, path, 'append', other),
  (io, path, other) => through(io, path, 'create', other),
  (io, path) => {
    const { file } = io.openToRead(path);
    const bytes = [...io.readFrom(file, 1)];
    io.closeFile(file);
    return bytes;
  },
];

function outcomeOf(deed: () => unknown) {
  try {
    return deed();
  } catch (error) {
    if (error instanceof IoError) return error.fault;
    throw error;
  }
}

test.skipIf(process.platform !== 'linux')(
  "a page's files act as the disk's, and reach the page",
  () => {
    const path = fc.constantFrom('a', 'b', './a', 'a/b', 'b/a', 'a/b/c');
    const step = fc.tuple(fc.nat(DEEDS.length - 1), path, path, fc.boolean());
    const property = fc.property(fc.array(step, { minLength: 30, maxLength: 60 }), (steps) => {
      const disk = new PageDisk([], () => {});
      const [page, real, copy] = [
        pageFiles(disk, () => {}),
        systemIo(temporaryFolder()),
        new FileStore(),
      ];
      const report = () =>
        structuredClone(disk.takeChanges()).forEach((change) => copy.apply(change));
      for (const [deed, one, other, isReported] of steps) {
        const [got, wanted] = [page, real].map((io) =>
          outcomeOf(() => DEEDS[deed](io, one, other)),
        );
        expect(got).toEqual(wanted);
        if (isReported) report();
      }
      report();
      expect(copy).toEqual(disk.store);
    });
    fc.assert(property, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 100) });
  },
);
