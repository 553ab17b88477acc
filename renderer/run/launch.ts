import * as v from 'valibot';
import { languageOf } from '../../shared/registry/languages';
import { RUN, type Launch } from '../../shared/protocol/run';
import { documents } from '../editor/documents.svelte';
import { host } from '../host';
import { Stored } from '../workbench/stored.svelte';
import { workspace } from '../workbench/workspace.svelte';
import { splitArguments } from './arguments';

export const programArguments = new Stored('project', 'arguments', v.string(), '');
export const targetChoice = new Stored('project', 'target', v.picklist(['entry', 'file']), 'entry');

/** The file in the editor, if it is a program. */
export function activeProgram(): string | null {
  const { active } = documents;
  return active && active.kind !== 'readonly' && languageOf(active.path) ? active.path : null;
}

/**
 * What starts the project: its entry, or null in a folder of loose files. Where the entry is lost
 * or the manifest leads to none, it is the folder, whose launch then fails with the reason.
 */
export function projectTarget(): string | null {
  const { project, lostEntry } = workspace;
  const isBroken = project?.manifestProblems.some(({ severity }) => severity === 'error');
  return isBroken || lostEntry !== null ? workspace.root : (project?.entry ?? null);
}

/** Whether a file is a program in itself, and so cannot be meant as a module of the project. */
export function standsAlone(path: string): boolean {
  const target = projectTarget();
  if (target === null || path === target) return target === null;
  const entry = workspace.project?.entry;
  const isOtherLanguage = entry ? languageOf(path) !== languageOf(entry) : false;
  return path === workspace.requestedFile || !workspace.contains(path) || isOtherLanguage;
}

/** What Run and Debug start. Reactive. */
export function launchTarget(): string | null {
  const active = activeProgram();
  if (active !== null && (targetChoice.value === 'file' || standsAlone(active))) return active;
  return projectTarget();
}

/** A target with the user's arguments and the editor's unsaved text. */
export function launchOf(target: string): Launch {
  const args = splitArguments(programArguments.value);
  return { target, args, buffers: documents.unsavedBuffers(target) };
}

export async function startRun(target: string | null): Promise<void> {
  if (target !== null) await host.request(RUN.start, launchOf(target));
}
