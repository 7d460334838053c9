// What a site resolves to, and what the parts of the resolver ask of each other.

import type { Platform } from '../../builtins/platform.js';
import type {
  ArgumentSite,
  CommandSite,
  FileSite,
  MemberSite,
  Scope,
  Site,
  Summary,
} from '../summary/sites.js';
import type { FileSet } from './file-set.js';
import type { LoadGraph } from './load-graph.js';
import type { Scopes } from './scopes.js';

export interface Meaning {
  /** The likeliest first. All are one thing with the site. */
  readonly definitions: readonly Site[];
  /** False for a guess by name. */
  readonly isCertain: boolean;
  /** Other things that the site may mean just as well. Renaming any of them is in doubt. */
  readonly rivals?: readonly Site[];
  /** Why even the one guess is in doubt. */
  readonly doubt?: string;
}

export const NOTHING: Meaning = { definitions: [], isCertain: true };

export const certainly = (definitions: readonly Site[]): Meaning => ({
  definitions,
  isCertain: true,
});

export interface Context {
  readonly platform: Platform;
  readonly files: FileSet;
  readonly graph: LoadGraph;
  readonly scopes: Scopes;
  meaningOf(site: Site): Meaning;
  /** Keeps what is the same for all sites of a name in a scope or a file. */
  once<Value>(holder: Scope | Summary, question: string, find: () => Value): Value;
  /** The calls of a function, by its name or an alias. */
  callsOf(definition: CommandSite): (CommandSite | FileSite)[];
  /** The `-Name`s and splatted keys that bind to a parameter. */
  argumentsFor(parameter: Site): ArgumentSite[];
  /** The definitions of members with a key, in all classes. */
  membersNamed(key: string): MemberSite[];
  /** The keys of all members that a file asks of the same variable as this one. */
  membersUsedWith(use: MemberSite): string[];
}
