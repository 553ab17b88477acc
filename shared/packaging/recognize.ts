/** Tells what the packager wrote, in this release or an earlier one, from the user's own files. */
import { LIBRARY_MAGIC, MAGIC } from '../joopathon/bytecode/format';
import { FORMAT_EXTENSIONS } from './formats';
import { PAGE_DATA_ID } from './page-data';

/** How much of a file's start `isPackaged` needs. */
export const TELLING_BYTES = 8192;

const MAGICS = [MAGIC, LIBRARY_MAGIC].map((magic) => String.fromCharCode(...magic));
const BYTECODE = new RegExp(`^(${MAGICS.join('|')})[^\\s\\P{Cc}]`, 'u');
const MAP = /^\s*\{\s*"format":\s*"joopathon-map"/;
const PAGE = new RegExp(
  `^<!doctype html>[^]*<script type="application/json" id="${PAGE_DATA_ID}">\\{"name":.*,"bytecode":"`,
);
/** The first entry has the packager's fixed date, and the launchers and the runtime come first. */
const ZIP = /^PK[^]{8}\0\0!\([^]*\.cmd[^]*\.cjs/;

/** Takes a file's text, or its bytes as Latin-1. */
export function isPackaged(content: string): boolean {
  const start = content.slice(0, TELLING_BYTES);
  return [BYTECODE, MAP, PAGE, ZIP].some((pattern) => pattern.test(start));
}

/** The launchers and runtimes that unpacked zips have left among a folder's files. */
export function unpackedAmong(names: readonly string[]): string[] {
  const { bytecode } = FORMAT_EXTENSIONS;
  const present = new Set(names);
  return names
    .filter((name) => name.endsWith(bytecode))
    .map((name) => ['', '.cmd', '.cjs'].map((end) => name.slice(0, -bytecode.length) + end))
    .filter((parts) => parts.every((part) => present.has(part)))
    .flat();
}
