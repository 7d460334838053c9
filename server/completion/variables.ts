import { builtinVariables } from '../facts/tables.js';
import { shortNameOf } from '../facts/types.js';
import { callAt, outwardFrom, tailOf } from '../reading/place.js';
import { type Item, type Request, type Source, wordsIn } from './item.js';

const TYPED_VARIABLE = /(?<!`)([$@])(\{?)([\p{L}\d_]+:(?!:))?[\p{L}\d_]*$/u;
const SCOPES = wordsIn('env: script: global: using: local: private:');
const COMMON_ENVIRONMENT = wordsIn(`PATH HOME TEMP USER USERNAME USERPROFILE COMPUTERNAME APPDATA
  LOCALAPPDATA ProgramData ProgramFiles SystemRoot PSModulePath`);

type Variable = { name: string; type?: string | null };

/** The server's own environment is not the script's, so this is what scripts commonly read. */
function environmentNames({ project, path, index }: Request): string[] {
  const uses = [...project.textOf(path).matchAll(/\$env:(\w+)/gi)];
  const others = uses.filter((use) => index < use.index || use.index + use[0].length < index);
  return [...others.map((use) => use[1] as string), ...COMMON_ENVIRONMENT];
}

const MOST_BLOCKS = 8;

/** The places whose variables a prefix reaches. */
function viewpointsOf({ project, path, place }: Request, here: number, prefix: string): number[] {
  if (prefix === 'script:' || prefix === 'global:') return [project.textOf(path).length];
  if (prefix !== 'using:') return [here];
  // Any of the blocks around may be the one that runs in another session.
  const blocks = [...outwardFrom(place)].filter(({ opener }) => opener === '{');
  return blocks.slice(0, MOST_BLOCKS).map(({ openedAt }) => openedAt);
}

function variablesAt(request: Request, startIndex: number, prefix: string): Variable[] {
  const { project, path, index } = request;
  if (prefix === 'env:') return environmentNames(request).map((name) => ({ name }));
  if (prefix && !SCOPES.includes(prefix)) return [];

  const isBeingTyped = (at: { path: string; startIndex: number }): boolean =>
    at.path === path && startIndex <= at.startIndex && at.startIndex <= index;
  const own = viewpointsOf(request, startIndex, prefix)
    .flatMap((from) => project.workspace.visibleAt(path, from))
    .filter((each) => /^(?:variable|parameter)$/.test(each.kind) && !isBeingTyped(each));
  return prefix && prefix !== 'global:' ? own : [...own, ...builtinVariables(project.settings)];
}

export const variables: Source = (request) => {
  const { place, index } = request;
  const typed = TYPED_VARIABLE.exec(tailOf(place.current));
  if (!typed || place.opener.endsWith("'")) return undefined;
  const [whole, sigil, brace, prefix = ''] = typed;
  const isSplat = sigil === '@';
  if (isSplat && (whole !== place.current.text || !callAt(place))) return undefined;

  const startIndex = index - whole.length;
  const isClosed = request.project.textOf(request.path)[index] === '}' && brace;
  const toItem = ({ name, type }: Variable): Item => {
    const needsBraces = brace || !/^(?:[\p{L}\d_?]+|[$^])$/u.test(name);
    const label = needsBraces ? `${sigil}{${prefix}${name}}` : `${sigil}${prefix}${name}`;
    const insertion = isClosed ? label.slice(0, -1) : undefined;
    return { label, insertion, kind: 'variable', detail: type ? shortNameOf(type) : undefined };
  };
  const items = variablesAt(request, startIndex, prefix.toLowerCase()).map(toItem);
  if (prefix || isSplat || brace) return { startIndex, items };
  const scopes = SCOPES.map((scope): Item => ({ label: `$${scope}`, kind: 'module' }));
  return { startIndex, items: [...items, ...scopes] };
};
