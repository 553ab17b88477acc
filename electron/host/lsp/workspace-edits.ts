/** Puts a service's edits in the form that the editor takes, and has the doubtful ones confirmed. */
import * as lsp from 'vscode-languageserver';
import {
  Refusal,
  type EditGroup,
  type FileEdit,
  type Question,
} from '../../../shared/language/intelligence';
import { baseName } from '../../../shared/project/paths';
import { FOLLOW_UP } from '../../../shared/protocol/lsp';
import { toEdit } from './convert';
import type { ServedFiles } from './served-files';
import type { Session } from './server';

const MOST_PLACES_NAMED = 5;

export function plainEdit(edits: readonly FileEdit[], files: ServedFiles): lsp.WorkspaceEdit {
  const changes: Record<string, lsp.TextEdit[]> = {};
  for (const edit of edits) {
    (changes[files.uriOf(edit.source.path)] ??= []).push(toEdit(edit.source, edit, files));
  }
  return { changes };
}

/** An editor that can hold edits for confirmation gets them all; for another, the server asks. */
export async function confirmedEdit(
  groups: readonly EditGroup[],
  session: Session,
): Promise<lsp.WorkspaceEdit> {
  const { files, client } = session;
  const abilities = client.workspace?.workspaceEdit;
  const isAnnotated = abilities?.documentChanges && abilities.changeAnnotationSupport !== undefined;
  const changeAnnotations: Record<string, lsp.ChangeAnnotation> = {};
  const byPath = new Map<string, lsp.TextEdit[]>();
  const versions = new Map(files.paths().map((path) => [path, files.documentAt(path)?.version]));

  let isAccepted = true;
  for (const [at, { question, edits }] of groups.entries()) {
    let annotationId: string | undefined;
    if (question && isAnnotated) {
      const { label, description, isFollowUp } = question;
      annotationId = `${isFollowUp ? FOLLOW_UP : 'question'}-${at}`;
      changeAnnotations[annotationId] = { label, description, needsConfirmation: true };
    } else if (question) {
      const arises: boolean = isAccepted || !question.isFollowUp;
      isAccepted = arises && (await confirm(question, edits, session));
      if (!isAccepted) continue;
    }
    for (const edit of edits) {
      const list = byPath.get(edit.source.path) ?? [];
      list.push({ ...toEdit(edit.source, edit, files), ...(annotationId && { annotationId }) });
      byPath.set(edit.source.path, list);
    }
  }

  const entries = [...byPath].map(([path, edits]) => {
    return { textDocument: { uri: files.uriOf(path), version: versions.get(path) ?? null }, edits };
  });
  if (abilities?.documentChanges)
    return { documentChanges: entries, ...(isAnnotated && { changeAnnotations }) };
  return {
    changes: Object.fromEntries(entries.map((each) => [each.textDocument.uri, each.edits])),
  };
}

/** With no answer nothing is renamed, since half a rename would break the program. */
async function confirm(
  { label, description, isHarmless }: Question,
  edits: readonly FileEdit[],
  { connection, client }: Session,
): Promise<boolean> {
  const message = `${label} (${listPlaces(edits)})? ${description}`;
  if (client.window?.showMessage === undefined) {
    if (isHarmless) return true;
    throw new Refusal(`Nothing was renamed, as this editor cannot ask: ${message}`);
  }
  const answer = await connection.window
    .showWarningMessage(message, { title: 'Rename' }, { title: 'Leave' })
    .catch(() => undefined);
  if (!answer) throw new Refusal(`Nothing was renamed, as there was no answer to: ${message}`);
  return answer.title === 'Rename';
}

function listPlaces(edits: readonly FileEdit[]): string {
  const places = edits.map(({ source, span }) => {
    return `${baseName(source.path)}:${source.lineAt(span.start)}`;
  });
  const unique = [...new Set(places)];
  const more = unique.length > MOST_PLACES_NAMED ? ', …' : '';
  return unique.slice(0, MOST_PLACES_NAMED).join(', ') + more;
}
