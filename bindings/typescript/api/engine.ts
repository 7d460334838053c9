import type {
  Backend,
  RuntimeParser,
  RuntimeProgress,
  RuntimeQuery,
  RuntimeTree,
} from '../runtime/backend.js';
import { Kinds } from '../syntax/kinds.js';
import { Snapshot } from '../syntax/snapshot.js';
import type { CodePageDetector } from '../text/code-pages.js';
import { messageOf, PoshError } from '../text/errors.js';
import { Effort } from './effort.js';

const KEPT_QUERIES = 16;

/**
 * Tree-sitter may recover from an error otherwise in a reparse. Up to this length, where it takes
 * about a millisecond, a broken text is parsed afresh, so that earlier edits leave no trace.
 */
const LONGEST_FRESH_PARSE = 16_000;

/** Both runtimes report their progress in bytes of UTF-16. */
const indexOf = (progress: RuntimeProgress): number =>
  (typeof progress === 'number' ? progress : progress.currentOffset) >>> 1;

/** One parser of one back end, shared by all the scripts that it has parsed. */
export class Engine {
  private parser: RuntimeParser;
  readonly kinds: Kinds;
  private readonly queries = new Map<string, RuntimeQuery>();
  private readonly stops = new WeakMap<RuntimeTree, number>();
  private deadline = Infinity;
  private effort = new Effort(0);

  constructor(
    readonly backend: Backend,
    readonly detectCodePages?: CodePageDetector,
  ) {
    this.parser = backend.createParser();
    this.kinds = new Kinds(backend);
  }

  /** Where reading stopped, if a tree holds only the start of its text. */
  stopOf(tree: RuntimeTree): number | undefined {
    return this.stops.get(tree);
  }

  parse(text: string, timeoutMs = Infinity, oldTree?: RuntimeTree): RuntimeTree {
    this.deadline = performance.now() + timeoutMs;
    if (oldTree && !this.stops.has(oldTree)) {
      const tree = this.attempt(text, timeoutMs, oldTree);
      if (tree && (text.length > LONGEST_FRESH_PARSE || !tree.rootNode.hasError)) return tree;
      tree?.delete?.();
    }
    return this.attempt(text, timeoutMs) ?? this.parseStart(text, timeoutMs);
  }

  /** After the whole text has proved too costly. Each further attempt takes at most half. */
  private parseStart(text: string, timeoutMs: number): RuntimeTree {
    let length = Math.min(this.effort.affordableLength, text.length - 1);
    for (; ; length = Math.min(this.effort.affordableLength, length >> 1)) {
      const tree = this.attempt(text.slice(0, length), timeoutMs);
      if (!tree) continue;
      this.stops.set(tree, length);
      return tree;
    }
  }

  /** Gives nothing if the work outruns the text. */
  private attempt(text: string, timeoutMs: number, oldTree?: RuntimeTree): RuntimeTree | undefined {
    this.effort = new Effort(performance.now());
    const tree = this.parser.parse(text, oldTree, { progressCallback: this.mustStop });
    if (tree) return tree;
    // A parser that was stopped would resume where it was.
    this.parser.delete?.();
    this.parser = this.backend.createParser();
    if (performance.now() <= this.deadline) return undefined;
    throw new PoshError(
      'timeout',
      `Parsing took longer than the limit of ${timeoutMs} ms. The option timeoutMs raises it.`,
    );
  }

  /** One function for all parses, since the native runtime never lets go of one. */
  private readonly mustStop = (progress: RuntimeProgress): boolean => {
    const now = performance.now();
    return now > this.deadline || this.effort.isExcessive(indexOf(progress), now);
  };

  readonly parseFragment = (text: string, timeoutMs?: number): Snapshot => {
    const tree = this.parse(text, timeoutMs);
    try {
      const stoppedAt = this.stopOf(tree);
      return Snapshot.of({ text, root: tree.rootNode, kinds: this.kinds, stoppedAt });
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
