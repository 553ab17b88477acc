/** The requests whose answer is an edit: renames, moves, code actions and formatting. */
import * as lsp from 'vscode-languageserver';
import { advised } from '../../../shared/language/advice';
import { Refusal, type FileEdit } from '../../../shared/language/intelligence';
import type { TextEdit } from '../../../shared/text/diagnostic';
import type { Source } from '../../../shared/text/source';
import { formattingEdits } from '../../../shared/text/white-space-edits';
import { askAt, toDiagnostic, toEdit, toOffset, toRange } from './convert';
import { onCustomRequest } from './navigation-requests';
import type { ServedFiles } from './served-files';
import type { Session } from './server';
import { confirmedEdit, plainEdit } from './workspace-edits';

export function serveEditing(session: Session): void {
  const { connection, client, files } = session;

  connection.onPrepareRename((params) =>
    explaining(() =>
      askAt(files, params, ({ service, source, path, offset }) => {
        const span = service.prepareRename?.(path, offset);
        return span ? toRange(source, span) : null;
      }),
    ),
  );
  connection.onRenameRequest(async (params) => {
    try {
      const groups = askAt(files, params, ({ service, path, offset }) => {
        return service.rename?.(path, offset, params.newName);
      });
      return groups ? await confirmedEdit(groups, session) : null;
    } catch (error) {
      throw explained(error);
    }
  });
  connection.workspace.onWillRenameFiles(({ files: renamed }) => {
    const moves = renamed.map(({ oldUri, newUri }) => {
      return { from: files.pathOf(oldUri), to: files.pathOf(newUri) };
    });
    const edits = explaining(() => files.followMoves(moves));
    return edits.length > 0 ? plainEdit(edits, files) : null;
  });

  connection.onCodeAction(async (params) => {
    const { only } = params.context;
    const isWanted = ({ kind = '' }: lsp.CodeAction): boolean =>
      !only || only.some((each) => kind === each || kind.startsWith(`${each}.`));
    const showsDisabled = client.textDocument?.codeAction?.disabledSupport === true;
    return (await codeActions(params, files)).filter((action) => {
      return isWanted(action) && (showsDisabled || action.disabled === undefined);
    });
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

function explaining<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw explained(error);
  }
}

/** Passes a refusal on as it is worded. */
function explained(error: unknown): unknown {
  if (!(error instanceof Refusal)) return error;
  return new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, error.message);
}

function fileEdit(
  source: Source,
  edits: readonly TextEdit[],
  files: ServedFiles,
  consequences: readonly FileEdit[] = [],
): lsp.WorkspaceEdit {
  return plainEdit([...edits.map((edit) => ({ ...edit, source })), ...consequences], files);
}

async function codeActions(
  { textDocument, range }: lsp.CodeActionParams,
  files: ServedFiles,
): Promise<lsp.CodeAction[]> {
  const path = files.pathOf(textDocument.uri);
  const actions = await files.ask(path, async (service, source) => {
    const span = { start: toOffset(source, range.start), end: toOffset(source, range.end) };
    const found = service
      .diagnostics(path)
      .filter((finding) => finding.span.start <= span.end && span.start <= finding.span.end);
    const others = (service.actions?.(path, span) ?? []).map((action): lsp.CodeAction => {
      const { title, kind, edits, consequences, obstacle } = action;
      if (obstacle !== undefined) return { title, kind, disabled: { reason: obstacle } };
      return { title, kind, edit: fileEdit(source, edits, files, consequences) };
    });
    const fixes = (await advised(found, files.languageOf(path))).flatMap((finding) =>
      (finding.fixes ?? []).map(({ title, edits }): lsp.CodeAction => {
        const diagnostics = [toDiagnostic(finding, files)];
        return { title, kind: 'quickfix', diagnostics, edit: fileEdit(source, edits, files) };
      }),
    );
    // An import of the very name is a likelier mend than any guess at another.
    const isFix = ({ kind }: lsp.CodeAction): boolean => kind === 'quickfix';
    return [...others.filter(isFix), ...fixes, ...others.filter((each) => !isFix(each))];
  });
  return actions ?? [];
}
