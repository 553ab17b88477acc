/** The requests whose answer is an edit: rename, code actions and formatting. */
import * as lsp from 'vscode-languageserver';
import { Refusal, type EditGroup } from '../../../shared/language/intelligence';
import type { TextEdit } from '../../../shared/text/diagnostic';
import type { Source } from '../../../shared/text/source';
import { formattingEdits } from '../../../shared/text/white-space-edits';
import { askAt, toDiagnostic, toEdit, toOffset, toRange } from './convert';
import { onCustomRequest } from './navigation-requests';
import type { ServedFiles } from './served-files';
import type { Session } from './server';

export function serveEditing(session: Session): void {
  const { connection, files } = session;

  connection.onPrepareRename((params) =>
    explaining(() =>
      askAt(files, params, ({ service, source, path, offset }) => {
        const span = service.prepareRename?.(path, offset);
        return span ? toRange(source, span) : null;
      }),
    ),
  );
  connection.onRenameRequest((params) => {
    const groups = explaining(() =>
      askAt(files, params, ({ service, path, offset }) => {
        return service.rename?.(path, offset, params.newName);
      }),
    );
    return groups ? renameEdit(groups, session) : null;
  });

  connection.onCodeAction((params) => {
    const { only } = params.context;
    const isWanted = ({ kind = '' }: lsp.CodeAction): boolean =>
      !only || only.some((each) => kind === each || kind.startsWith(`${each}.`));
    return codeActions(params, files).filter(isWanted);
  });

  connection.onDocumentFormatting(({ textDocument }) => {
    const path = files.pathOf(textDocument.uri);
    return files.ask(path, (service, source) => {
      const text = service.format?.(path) ?? null;
      if (text === null) return null;
      return formattingEdits(source.text, text).map((edit) => toEdit(source, edit, files));
    });
  });

  onCustomRequest(connection, 'joop/newClass', ({ uri, name, parentId }) =>
    explaining(() => {
      const path = files.pathOf(uri);
      const edit = files.ask(path, (service, source) => {
        const edits = service.newClass?.(path, name, parentId ?? null);
        return edits && fileEdit(source, edits, files);
      });
      if (!edit) throw new Refusal('A class cannot be added to that file.');
      return edit;
    }),
  );
}

/** Passes a refusal on as it is worded. */
function explaining<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, error.message);
  }
}

function fileEdit(
  source: Source,
  edits: readonly TextEdit[],
  files: ServedFiles,
): lsp.WorkspaceEdit {
  const uri = files.uriOf(source.path);
  return { changes: { [uri]: edits.map((edit) => toEdit(source, edit, files)) } };
}

function codeActions(
  { textDocument, range }: lsp.CodeActionParams,
  files: ServedFiles,
): lsp.CodeAction[] {
  const path = files.pathOf(textDocument.uri);
  const actions = files.ask(path, (service, source) => {
    const span = { start: toOffset(source, range.start), end: toOffset(source, range.end) };
    const fixes = service
      .diagnostics(path)
      .filter((finding) => finding.span.start <= span.end && span.start <= finding.span.end)
      .flatMap((finding) =>
        (finding.fixes ?? []).map(({ title, edits }): lsp.CodeAction => {
          const diagnostics = [toDiagnostic(finding, files)];
          return { title, kind: 'quickfix', diagnostics, edit: fileEdit(source, edits, files) };
        }),
      );
    const others = (service.actions?.(path, span) ?? []).map(({ title, kind, edits }) => {
      return { title, kind, edit: fileEdit(source, edits, files) };
    });
    // An import of the very name is a likelier mend than any guess at another.
    const isFix = ({ kind }: lsp.CodeAction): boolean => kind === 'quickfix';
    return [...others.filter(isFix), ...fixes, ...others.filter((each) => !isFix(each))];
  });
  return actions ?? [];
}

/** An editor that can hold edits for confirmation gets them all; for another, the server asks. */
async function renameEdit(
  groups: readonly EditGroup[],
  session: Session,
): Promise<lsp.WorkspaceEdit> {
  const { files, client } = session;
  const abilities = client.workspace?.workspaceEdit;
  const isAnnotated = abilities?.documentChanges && abilities.changeAnnotationSupport !== undefined;
  const changeAnnotations: Record<string, lsp.ChangeAnnotation> = {};
  const byPath = new Map<string, lsp.TextEdit[]>();
  const versions = new Map(files.paths().map((path) => [path, files.documentAt(path)?.version]));

  for (const [at, { question, edits }] of groups.entries()) {
    const annotationId = question && isAnnotated ? `question-${at}` : undefined;
    if (question && annotationId)
      changeAnnotations[annotationId] = { ...question, needsConfirmation: true };
    else if (question && !(await confirm(question, session))) break;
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

async function confirm(
  { label, description }: NonNullable<EditGroup['question']>,
  { connection, client }: Session,
): Promise<boolean> {
  if (client.window?.showMessage === undefined) {
    const message = `Not done, as this editor cannot ask: ${label}. ${description}`;
    await connection.sendNotification(lsp.ShowMessageNotification.type, {
      type: lsp.MessageType.Warning,
      message,
    });
    return false;
  }
  const answer = await connection.window
    .showWarningMessage(`${label}? ${description}`, { title: 'Rename' }, { title: 'Leave' })
    .catch(() => undefined);
  return answer?.title === 'Rename';
}
