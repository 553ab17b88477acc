/**
 * The language server's messages travel as text inside the host's own. Beyond standard LSP, it
 * answers the `joop/…` requests below, for the class browser.
 *
 * A diagnostic's message has its hint on a second line. "Who uses it" is `textDocument/references`,
 * and "who overrides it" `textDocument/implementation`. At a class or a field, the code actions of
 * the kinds `refactor.accessors` and `refactor.abstractMethods` write those methods.
 */
import * as v from 'valibot';
import type { Location, WorkspaceEdit } from 'vscode-languageserver-protocol';
import type { OutlineNode } from '../language/outline';
import { event, NO_PARAMS, request } from './contract';

export const LSP = {
  /**
   * Starts a server for the open project, in place of any other; `initialize` comes next. It reads
   * only that project, and the host tells it of changes on disk.
   */
  start: request('lsp/start', NO_PARAMS),
  send: request('lsp/send', v.object({ message: v.string() })),

  received: event<{ readonly message: string }>('lsp/received'),
  /** The server has died. A switch of project ends it too, without this event. */
  ended: event<{ readonly reason: string }>('lsp/ended'),
};

export type ClassBrowserNode = OutlineNode<Location>;

export interface ModuleOutline {
  readonly uri: string;
  /** Its path from the project's folder, without the extension: `geo/shapes`. */
  readonly name: string;
  readonly languageId: string;
  readonly nodes: readonly ClassBrowserNode[];
}

export interface CustomRequests {
  /**
   * Every file's outline, or only these. A file that is gone is left out. With a token they come as
   * partial results, in which one file's nodes may be spread over several outlines.
   */
  'joop/outline': {
    params: { readonly uris?: readonly string[]; readonly partialResultToken?: string };
    result: ModuleOutline[];
  };
  /** The members that a class inherits, each marked so and with its `origin`. */
  'joop/inherited': {
    params: { readonly uri: string; readonly id: string };
    result: ClassBrowserNode[];
  };
  /**
   * The edit that adds a class to a file, with the import and the abstract methods that it needs.
   * `parentId` is a class or a hedron. A name that will not do is an error that says why.
   */
  'joop/newClass': {
    params: { readonly uri: string; readonly name: string; readonly parentId?: string };
    result: WorkspaceEdit;
  };
}

export interface CustomNotifications {
  /** These files' outlines may have changed, or they have come or gone. */
  'joop/outlineChanged': { readonly uris: readonly string[] };
}

/** The `experimental` capability of a client that wants `joop/outlineChanged`. */
export const OUTLINE_CHANGES = { joopOutlineChanged: true } as const;

/** Starts the id of a change annotation that counts only if some of the one before is accepted. */
export const FOLLOW_UP = 'follow-up';

/** What asks for completion or parameters. The editor needs it before the server has started. */
export const TRIGGER_CHARACTER = ' ';
