// What the handlers of one connection share.

import type {
  CancellationToken,
  ClientCapabilities,
  Connection,
  Location,
  TextDocumentIdentifier,
} from 'vscode-languageserver';
import type { Project, Span } from '../project/project.js';
import { ErrorCodes, LSPErrorCodes, ResponseError } from './constants.js';
import { Positions } from './positions.js';
import { pathOf, type Uris } from './uris.js';

/**
 * How much of the index a request needs. With `some` it waits only while the index is young, so
 * that it is whole in a small workspace and prompt in a large one.
 */
export type Need = 'none' | 'some' | 'all';

interface IndexState {
  readonly isWhole: boolean;
  /** Undefined if there is nothing to wait for. */
  waitFor(need: Need): Promise<unknown> | undefined;
}

export interface Document extends Positions {
  path: string;
}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

export async function unlessCancelled<Result>(
  work: Result | Promise<Result>,
  token: CancellationToken,
): Promise<Result> {
  const cancellation = new Promise((wake) => token.onCancellationRequested(wake));
  await Promise.race([work, cancellation]);
  if (!token.isCancellationRequested) return work;
  throw new ResponseError(LSPErrorCodes.RequestCancelled, 'The request was cancelled.');
}

export class Session {
  capabilities: ClientCapabilities = {};
  /** Of each open script. */
  readonly versions = new Map<string, number>();
  index: IndexState = { isWhole: true, waitFor: () => undefined };
  isShutDown = false;

  constructor(
    readonly connection: Connection,
    readonly project: Project,
    readonly uris: Uris,
  ) {}

  positionsIn(path: string): Positions {
    return new Positions(this.project.textOf(path), this.project.linesOf(path));
  }

  /** For one answer, in which it counts each file's lines once. */
  locator(): (place: Span & { path: string }) => Location {
    const files = new Map<string, { uri: string; positions: Positions }>();
    return (place) => {
      const { path } = place;
      const file = files.get(path) ?? {
        uri: this.uris.uriOf(path),
        positions: this.positionsIn(path),
      };
      files.set(path, file);
      return { uri: file.uri, range: file.positions.rangeOf(place) };
    };
  }

  async wait(need: Need, token: CancellationToken): Promise<void> {
    do await unlessCancelled(this.index.waitFor(need), token);
    while (this.index.waitFor(need));
  }

  /** Makes a handler whose failure costs only its own answer. */
  handler<Params, Result>(
    answer: (params: Params, token: CancellationToken) => Promise<Result>,
  ): (params: Params, token: CancellationToken) => Promise<Result> {
    return async (params, token) => {
      if (this.isShutDown) {
        throw new ResponseError(ErrorCodes.InvalidRequest, 'The server has been shut down.');
      }
      try {
        return await answer(params, token);
      } catch (error) {
        if (error instanceof ResponseError) throw error;
        throw new ResponseError(LSPErrorCodes.RequestFailed, messageOf(error));
      }
    };
  }

  /** Makes a handler for a request about one script. */
  about<Params extends { textDocument: TextDocumentIdentifier }, Result>(
    need: Need | ((document: Document, params: Params) => Need),
    answer: (document: Document, params: Params) => Result | Promise<Result>,
  ): (params: Params, token: CancellationToken) => Promise<Result> {
    return this.handler(async (params: Params, token) => {
      const uri = params?.textDocument?.uri;
      if (typeof uri !== 'string') {
        throw new ResponseError(ErrorCodes.InvalidParams, 'The request has no textDocument.uri.');
      }
      const path = pathOf(uri);
      const isOpen = this.project.isOpen(path);
      const text = isOpen && this.project.textOf(path);
      const needed = typeof need === 'string' ? need : isOpen && need(this.#document(path), params);
      const due = (isOpen && needed) || 'all';
      // Without a pause, no later edit can come between the request and its answer.
      if (token.isCancellationRequested || this.index.waitFor(due)) await this.wait(due, token);
      if (isOpen && this.project.isOpen(path) && text !== this.project.textOf(path)) {
        throw new ResponseError(LSPErrorCodes.ContentModified, 'The script has changed since.');
      }
      return answer(this.#document(path), params);
    });
  }

  #document(path: string): Document {
    this.project.require(path);
    return Object.assign(this.positionsIn(path), { path });
  }
}
