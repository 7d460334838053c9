import type { Backend, RuntimeParser, RuntimeQuery, RuntimeTree } from '../runtime/backend.js';
import type { CodePageDetector } from '../text/code-pages.js';
import { messageOf, PoshError } from '../text/errors.js';
import { Kinds } from '../syntax/kinds.js';
import { Snapshot } from '../syntax/snapshot.js';

const KEPT_QUERIES = 16;

/**
 * Tree-sitter may recover from an error otherwise in a reparse. Up to this length, where it takes
 * about a millisecond, a broken text is parsed afresh, so that earlier edits leave no trace.
 */
const LONGEST_FRESH_PARSE = 16_000;

/** One parser of one back end, shared by all the scripts that it has parsed. */
export class Engine {
  private parser: RuntimeParser;
  readonly kinds: Kinds;
  private readonly queries = new Map<string, RuntimeQuery>();

  constructor(
    readonly backend: Backend,
    readonly detectCodePages?: CodePageDetector,
  ) {
    this.parser = backend.createParser();
    this.kinds = new Kinds(backend);
  }

  parse(text: string, timeoutMs = Infinity, oldTree?: RuntimeTree): RuntimeTree {
    const tree = this.parseOnce(text, timeoutMs, oldTree);
    if (!oldTree || text.length > LONGEST_FRESH_PARSE || !tree.rootNode.hasError) return tree;
    tree.delete?.();
    return this.parseOnce(text, timeoutMs);
  }

  private parseOnce(text: string, timeoutMs: number, oldTree?: RuntimeTree): RuntimeTree {
    const deadline = performance.now() + timeoutMs;
    const options =
      timeoutMs === Infinity ? undefined : { progressCallback: () => performance.now() > deadline };
    const tree = this.parser.parse(text, oldTree, options);
    if (tree) return tree;
    // A parser that was stopped would resume where it was.
    this.parser.delete?.();
    this.parser = this.backend.createParser();
    throw new PoshError(
      'timeout',
      `Parsing took longer than the limit of ${timeoutMs} ms. The option timeoutMs raises it.`,
    );
  }

  readonly parseFragment = (text: string, timeoutMs?: number): Snapshot => {
    const tree = this.parse(text, timeoutMs);
    try {
      return Snapshot.of({ text, root: tree.rootNode, kinds: this.kinds });
    } finally {
      tree.delete?.();
    }
  };

  /** Compiling takes far longer than matching, so the latest queries are kept. */
  query(source: string): RuntimeQuery {
    const query = this.queries.get(source) ?? this.compile(source);
    this.queries.delete(source);
    this.queries.set(source, query);
    for (const [oldSource, old] of [...this.queries].slice(0, -KEPT_QUERIES)) {
      this.queries.delete(oldSource);
      old.delete?.();
    }
    return query;
  }

  private compile(source: string): RuntimeQuery {
    try {
      return this.backend.createQuery(source);
    } catch (cause) {
      throw new PoshError('invalid-query', `The query is not valid: ${messageOf(cause)}`, {
        cause,
      });
    }
  }
}
