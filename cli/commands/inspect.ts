import type { Command } from 'commander';
import { absolutePath, diskTree } from '../../electron/host/system/disk';
import { OutputBuffer } from '../../electron/host/system/output-buffer';
import {
  listCode,
  summaryOf,
  type ListingRow,
  type Summary,
} from '../../shared/joopathon/bytecode/inspect';
import { loadBytecode } from '../../shared/joopathon/bytecode/load';

export function define(joop: Command): void {
  joop
    .command('inspect')
    .description('show the sections, sizes and code tree of a byte-code file')
    .argument('<file>', 'a .jpbc or .jptx file')
    .action((file: string) => {
      const bytecode = loadBytecode(absolutePath(file), diskTree);
      const out = new OutputBuffer();
      out.write(formatSummary(summaryOf(bytecode)));
      out.write(`\n${'site'.padStart(6)}  ${'bytes'.padEnd(12)} code tree\n`);
      listCode(bytecode, (row) => out.write(`${formatRow(row).trimEnd()}\n`));
      out.flush();
    });
}

function formatSummary({ version, isDebug, checksum, size, sections }: Summary): string {
  const line = (name: string, ...sizes: (string | number)[]): string =>
    `${name.padEnd(12)}${sizes.map((each) => String(each).padStart(10)).join('')}\n`;
  return [
    `Joopathon byte code, format version ${version}, ${isDebug ? 'debug' : 'release'} build, `,
    `${size} bytes, checksum ${checksum}\n\n`,
    line('section', 'stored', 'inflated'),
    ...sections.map((section) => line(section.name, section.stored, section.size)),
  ].join('');
}

function formatRow({ kind, site, bytes, level, word, detail }: ListingRow): string {
  if (kind === 'heading') return `\n${word}: ${detail}`;
  return `${String(site).padStart(6)}  ${bytes.padEnd(12)} ${'  '.repeat(level)}${word} ${detail}`;
}
