/** From a file or a project folder to byte code and its map. */
import { link } from '../joopathon/resolver/link';
import { ProgramTooLarge } from '../joopathon/bytecode/format';
import { loadBytecode } from '../joopathon/bytecode/load';
import { buildRelease } from '../joopathon/release';
import { writeBytecode, type WriteOptions } from '../joopathon/bytecode/write';
import type { Program } from '../joopathon/code/program';
import { bytecode } from '../joopathon/bytecode-language';
import { languageOf } from '../registry/languages';
import { findEntry } from '../project/entry';
import { baseName, stemOf } from '../project/paths';
import { findProjectRoot, MANIFEST_NAME } from '../project/root';
import { hasErrors, type Diagnostic } from '../text/diagnostic';
import { UnreadableFile, type SourceTree } from '../text/source-tree';
import { gatherAssets, listingOf, type ListedAsset } from './gather-assets';
import { manifestsOfLibraries } from './library-manifests';
import { objectionToPackaging } from './packageable';
import { runtimeNeedsOf, type RuntimeNeeds } from './runtime-needs';

/** The message says why. */
export class CannotPackage extends Error {
  constructor(
    message: string,
    /** Whether the program is at fault, and not what was asked. */
    readonly isProgramFault = false,
  ) {
    super(message);
  }
}

export interface Encoded extends RuntimeNeeds {
  /** The project's, if the program is its main one; else that of the file. */
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Null for a debug build, and for what was a release build already. */
  readonly map: string | null;
  /** The program's own names that a new release build holds, since the program can ask for them. */
  readonly keptNames: readonly string[];
  readonly assets: readonly ListedAsset[];
  /** The files that it was made from. */
  readonly inputs: readonly string[];
  /** In bytes. Null where there is no source. */
  readonly sourceSize: number | null;
}

export interface Encoding {
  readonly diagnostics: readonly Diagnostic[];
  /** Null if the program has errors. */
  readonly encoded: Encoded | null;
}

export interface EncodeOptions {
  readonly debug: boolean;
  onLinked?(): void;
}

/** Throws `UnreadableFile` and `CannotPackage`. */
export function encodeTarget(target: string, files: SourceTree, options: EncodeOptions): Encoding {
  const { entry, manifest, diagnostics: faults } = findEntry(target, files);
  if (entry === null) return { diagnostics: faults, encoded: null };
  const root = findProjectRoot(entry, files);
  const name =
    entry === target ? nameOfFile(entry, root, files) : (manifest?.name ?? baseName(target));

  const objection = objectionToPackaging(entry);
  if (objection !== null) throw new CannotPackage(`packaging ${objection}`);
  if (languageOf(entry) === bytecode) {
    return { diagnostics: [], encoded: { name, ...encodeAgain(entry, files, options) } };
  }
  const { program, diagnostics: ofCode, modules } = link(entry, files);
  if (program === null) return { diagnostics: ofCode, encoded: null };
  const { assets, diagnostics: ofAssets } = gatherAssets(root, files, modules);
  const diagnostics = [...ofCode, ...ofAssets];
  if (hasErrors(ofAssets)) return { diagnostics, encoded: null };
  options.onLinked?.();
  const inputs = [...modules.map(({ source }) => source.path), ...assets.map(({ file }) => file)];
  const carried = { root, assets, manifests: manifestsOfLibraries(root, files) };
  return { diagnostics, encoded: { name, inputs, ...encode(program, carried, options.debug) } };
}

function nameOfFile(entry: string, root: string, files: SourceTree): string {
  try {
    const project = findEntry(root, files);
    return (project.entry === entry ? project.manifest?.name : null) ?? stemOf(entry);
  } catch (error) {
    if (error instanceof UnreadableFile) return stemOf(entry);
    throw error;
  }
}

function encodeAgain(
  path: string,
  files: SourceTree,
  { debug }: EncodeOptions,
): Omit<Encoded, 'name'> {
  const { program, assets, sources } = loadBytecode(path, files);
  const inputs = [path];
  const manifests = sources.filter((source) => baseName(source.path) === MANIFEST_NAME);
  if (program.spans !== null)
    return { inputs, ...encode(program, { root: '', assets, manifests }, debug) };
  if (debug) throw new CannotPackage(`${baseName(path)} is a release build, so it has no source`);
  return {
    inputs,
    ...runtimeNeedsOf(program),
    assets: listingOf(assets),
    bytes: files.readBytes(path)!,
    map: null,
    keptNames: [],
    sourceSize: null,
  };
}

function encode(
  program: Program,
  { root, assets, manifests }: Required<Pick<WriteOptions, 'root' | 'assets' | 'manifests'>>,
  debug: boolean,
): Omit<Encoded, 'name' | 'inputs'> {
  let built: Pick<Encoded, 'bytes' | 'map' | 'keptNames'>;
  try {
    built = debug
      ? {
          bytes: writeBytecode(program, { debug, root, assets, manifests }),
          map: null,
          keptNames: [],
        }
      : buildRelease(program, root, assets);
  } catch (error) {
    if (!(error instanceof ProgramTooLarge)) throw error;
    throw new CannotPackage(`the program cannot be stored as byte code: ${error.message}`, true);
  }
  let sourceSize = 0;
  for (const source of new Set(program.functions.map((code) => code.source!))) {
    sourceSize += new TextEncoder().encode(source.text).length;
  }
  return { ...built, ...runtimeNeedsOf(program), assets: listingOf(assets), sourceSize };
}
