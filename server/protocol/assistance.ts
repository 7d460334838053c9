// Requests for help with writing: hovers, completions and signatures.

import type {
  CompletionItem,
  SignatureHelp,
  TextDocumentPositionParams,
} from 'vscode-languageserver';
import { type Completion, completions } from '../completion/index.js';
import { hover } from '../features/hover.js';
import { signatureHelp } from '../features/signature-help.js';
import type { Description } from '../meaning/describe.js';
import type { Project } from '../project/project.js';
import { CompletionItemTag } from './constants.js';
import { ITEM_KINDS } from './kinds.js';
import { toMarkup } from './markup.js';
import type { Document, Need, Session } from './session.js';

type Feature = (project: Project, path: string, index: number) => unknown;

/** What has an answer without the rest of the index does not wait for it. */
const needOf =
  ({ project, index }: Session, feature: Feature) =>
  (document: Document, { position }: TextDocumentPositionParams): Need =>
    index.isWhole || feature(project, document.path, document.indexOf(position)) ? 'none' : 'some';

export function serveAssistance(session: Session): void {
  const { connection, project } = session;

  connection.onHover(
    session.about(needOf(session, hover), (document, { position }) => {
      const found = hover(project, document.path, document.indexOf(position));
      const formats = session.capabilities.textDocument?.hover?.contentFormat;
      return found && { contents: toMarkup(found, formats), range: document.rangeOf(found) };
    }),
  );

  serveCompletion(session);
  serveSignatures(session);
}

function serveCompletion(session: Session): void {
  const { connection, project } = session;
  let latest: Completion[] = [];

  connection.onCompletion(
    session.about('some', async (document, { position, context }) => {
      const endIndex = document.indexOf(position);
      latest = await completions(project, document.path, endIndex, context?.triggerCharacter);
      const items = latest.map(
        ({ label, kind, detail, insertion = label, startIndex, isObsolete }, place) => {
          const range = document.rangeOf({ startIndex, endIndex });
          return {
            label,
            kind: ITEM_KINDS[kind],
            detail,
            tags: isObsolete ? [CompletionItemTag.Deprecated] : undefined,
            sortText: String(place).padStart(5, '0'),
            textEdit: { range, newText: insertion },
          } satisfies CompletionItem;
        },
      );
      // After a space only values are offered, and the next letter may start something else.
      const isIncomplete = !session.index.isWhole || context?.triggerCharacter === ' ';
      return { isIncomplete: isIncomplete && items.length > 0, items };
    }),
  );

  connection.onCompletionResolve(
    session.handler(async (item) => {
      const completion = latest[Number(item.sortText)];
      const description = completion?.label === item.label ? completion.describe?.() : undefined;
      const { completionItem } = session.capabilities.textDocument?.completion ?? {};
      const formats = completionItem?.documentationFormat;
      return description ? { ...item, documentation: toMarkup(description, formats) } : item;
    }),
  );
}

function serveSignatures(session: Session): void {
  session.connection.onSignatureHelp(
    session.about(
      needOf(session, signatureHelp),
      (document, { position }): SignatureHelp | undefined => {
        const help = signatureHelp(session.project, document.path, document.indexOf(position));
        if (!help) return undefined;
        const { signatureInformation } = session.capabilities.textDocument?.signatureHelp ?? {};
        const takesOffsets = signatureInformation?.parameterInformation?.labelOffsetSupport;
        const render = (description: Description | undefined) =>
          description?.paragraphs.length
            ? toMarkup(description, signatureInformation?.documentationFormat)
            : undefined;

        const signatures = help.signatures.map(({ label, parameters, ...signature }) => ({
          label,
          documentation: render(signature.description),
          // Left out, it would mean the first. One past the last marks none in every editor.
          activeParameter: signature.activeParameter ?? parameters.length,
          parameters: parameters.map(({ start, end, description }) => ({
            label: takesOffsets ? ([start, end] as [number, number]) : label.slice(start, end),
            documentation: render(description),
          })),
        }));
        const { activeSignature } = help;
        const { activeParameter } = signatures[activeSignature] ?? {};
        return { signatures, activeSignature, activeParameter };
      },
    ),
  );
}
