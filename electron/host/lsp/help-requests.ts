/** Completion, hover and signature help. */
import * as lsp from 'vscode-languageserver';
import type { Completion } from '../../../shared/language/intelligence';
import { askAt, toRange } from './convert';
import type { Session } from './server';

const ITEM_KINDS: Readonly<Record<Completion['kind'], lsp.CompletionItemKind>> = {
  class: lsp.CompletionItemKind.Class,
  hedron: lsp.CompletionItemKind.Interface,
  enum: lsp.CompletionItemKind.Enum,
  'enum-member': lsp.CompletionItemKind.EnumMember,
  function: lsp.CompletionItemKind.Function,
  variable: lsp.CompletionItemKind.Variable,
  constant: lsp.CompletionItemKind.Constant,
  method: lsp.CompletionItemKind.Method,
  field: lsp.CompletionItemKind.Field,
  'class-variable': lsp.CompletionItemKind.Property,
  group: lsp.CompletionItemKind.Folder,
  module: lsp.CompletionItemKind.Module,
  keyword: lsp.CompletionItemKind.Keyword,
  snippet: lsp.CompletionItemKind.Snippet,
};

export function serveHelp({ connection, files, client }: Session): void {
  const abilities = client.textDocument;
  const takesSnippets = abilities?.completion?.completionItem?.snippetSupport === true;
  const takesOneRange = abilities?.completion?.completionList?.itemDefaults?.includes('editRange');

  connection.onCompletion((params) =>
    askAt(files, params, ({ service, source, path, offset }): lsp.CompletionList | null => {
      const isUnasked = params.context?.triggerKind === lsp.CompletionTriggerKind.TriggerCharacter;
      const found = service.completions(path, offset, isUnasked);
      if (found === null) return null;
      const range = toRange(source, found.span);
      const offered = found.items.filter(({ kind }) => takesSnippets || kind !== 'snippet');
      const items = offered.map((item, rank): lsp.CompletionItem => {
        const snippet = takesSnippets ? item.snippet : undefined;
        return {
          label: item.label,
          kind: ITEM_KINDS[item.kind],
          detail: item.detail,
          documentation: item.documentation,
          sortText: String(rank).padStart(6, '0'),
          insertTextFormat: snippet === undefined ? undefined : lsp.InsertTextFormat.Snippet,
          ...(takesOneRange
            ? { textEditText: snippet }
            : { textEdit: { range, newText: snippet ?? item.label } }),
        };
      });
      return {
        isIncomplete: found.isIncomplete ?? false,
        items,
        ...(takesOneRange && { itemDefaults: { editRange: range } }),
      };
    }),
  );

  connection.onHover((params) =>
    askAt(files, params, ({ service, source, path, offset }): lsp.Hover | null => {
      const hover = service.hover(path, offset);
      if (hover === null) return null;
      const { code, notes, span } = hover;
      const isMarkdown = abilities?.hover?.contentFormat?.includes('markdown');
      const paragraphs = isMarkdown
        ? [`\`\`\`${files.languageOf(path)?.id}\n${code}\n\`\`\``, ...notes.map(escapeMarkdown)]
        : [code, ...notes];
      const kind = isMarkdown ? 'markdown' : 'plaintext';
      return { contents: { kind, value: paragraphs.join('\n\n') }, range: toRange(source, span) };
    }),
  );

  connection.onSignatureHelp((params) =>
    askAt(files, params, ({ service, path, offset }): lsp.SignatureHelp | null => {
      const help = service.signature?.(path, offset);
      if (!help) return null;
      const { label, documentation, active } = help;
      const takesOffsets =
        abilities?.signatureHelp?.signatureInformation?.parameterInformation?.labelOffsetSupport;
      const parameters = help.parameters.map(({ start, end }): lsp.ParameterInformation => {
        return { label: takesOffsets ? [start, end] : label.slice(start, end) };
      });
      // To an editor, no number, or one past the last, means the first parameter if there is one.
      if (active === null)
        return { signatures: [{ label, documentation, parameters: [] }], activeSignature: 0 };
      return {
        signatures: [{ label, documentation, parameters }],
        activeSignature: 0,
        activeParameter: active,
      };
    }),
  );
}

/** A comment is text: of Markdown, only its backticks keep their meaning. */
function escapeMarkdown(text: string): string {
  return text.replace(/`[\w\p{L}-]+`|[\\`*_[\]<>#|~&!]/gu, (m) => (m.length > 1 ? m : `\\${m}`));
}
