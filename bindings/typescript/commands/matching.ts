// Which parameter a written name means. This follows GetMatchingParameter in PowerShell's
// MergedCommandParameterMetadata.cs.

import { commonParameters } from '../builtins/commands.js';
import { DEFAULT_PLATFORM, type Platform } from '../builtins/platform.js';
import type { Parameter, Signature } from '../builtins/signature.js';
import { nearestName } from './spelling.js';

export type Match =
  | { kind: 'found'; parameter: Parameter }
  | { kind: 'ambiguous'; candidates: Parameter[] }
  | { kind: 'unknown'; nearest: string | undefined };

export type Hit = Exclude<Match, { kind: 'unknown' }>;

/** A name or an alias, in lower case. */
interface Spelling {
  key: string;
  parameter: Parameter;
  isCommon: boolean;
}

/** The parameters that PowerShell knows of at one stage of binding. */
export class Names {
  readonly #spellings: Spelling[];
  readonly #exact = new Map<string, Parameter>();

  constructor(
    readonly declared: Parameter[],
    common: Parameter[],
  ) {
    const spell = (isCommon: boolean) => (parameter: Parameter) =>
      [parameter.name, ...parameter.aliases].map((name) => ({
        key: name.toLowerCase(),
        parameter,
        isCommon,
      }));
    this.#spellings = [...declared.flatMap(spell(false)), ...common.flatMap(spell(true))];
    for (const { key, parameter } of this.#spellings)
      if (!this.#exact.has(key)) this.#exact.set(key, parameter);
  }

  get all(): Parameter[] {
    return [...new Set(this.#exact.values())];
  }

  match(written: string): Hit | undefined {
    const key = written.toLowerCase();
    const exact = this.#exact.get(key);
    if (exact) return { kind: 'found', parameter: exact };
    const begun = this.#spellings.filter((spelling) => spelling.key.startsWith(key));
    const candidates = parametersOf(begun);
    const declared = parametersOf(begun.filter(({ isCommon }) => !isCommon));
    const [parameter, rival] = declared.length === 1 ? declared : candidates;
    if (!parameter) return undefined;
    return rival ? { kind: 'ambiguous', candidates } : { kind: 'found', parameter };
  }
}

const parametersOf = (spellings: Spelling[]): Parameter[] => [
  ...new Set(spellings.map(({ parameter }) => parameter)),
];

/** The static parameters; and then those together with each provider's, the likeliest first. */
export interface Stages {
  /** How many names and memberships there are, which is what binding a call costs. */
  size: number;
  fixed: Names;
  dynamic: Names[];
}

const known = new WeakMap<Signature, Partial<Record<Platform, Stages>>>();

export function stagesOf(signature: Signature, platform: Platform): Stages {
  let byPlatform = known.get(signature);
  if (!byPlatform) known.set(signature, (byPlatform = {}));
  return (byPlatform[platform] ??= buildStages(signature, platform));
}

function buildStages(signature: Signature, platform: Platform): Stages {
  const { parameters } = signature;
  const common = commonParameters(signature, platform);
  const providers = [...new Set(parameters.flatMap(({ providers = [] }) => providers))];
  providers.sort((a, b) => Number(b === 'FileSystem') - Number(a === 'FileSystem'));
  const namesWith = (provider: string) =>
    new Names(
      parameters.filter(({ providers }) => providers?.includes(provider) ?? true),
      common,
    );
  const size = parameters.reduce((sum, one) => sum + 1 + one.aliases.length + one.sets.length, 0);
  return { size, fixed: namesWith(''), dynamic: providers.map(namesWith) };
}

/** @param written Without its dash or colon. */
export function findParameter(
  signature: Signature,
  written: string,
  platform: Platform,
): Hit | undefined {
  const { fixed, dynamic } = stagesOf(signature, platform);
  return [fixed, ...dynamic].map((names) => names.match(written)).find(Boolean);
}

/** Far dearer than `findParameter`. */
export function nearestParameter(signature: Signature, written: string, platform: Platform) {
  const { fixed, dynamic } = stagesOf(signature, platform);
  const parameters = new Set([fixed, ...dynamic].flatMap(({ all }) => all));
  return nearestName(
    written,
    [...parameters].map(({ name }) => name),
  );
}

/** `unknown` says only that nothing matches. Whether PowerShell refuses the call is for `bind`. */
export function matchParameter(
  signature: Signature,
  written: string,
  platform: Platform = DEFAULT_PLATFORM,
): Match {
  const hit = findParameter(signature, written, platform);
  return hit ?? { kind: 'unknown', nearest: nearestParameter(signature, written, platform) };
}
