// What PowerShell refuses in `#Requires`.

import { abbreviates } from '../../syntax/names.js';
import { elementsOf, fieldOf, nextOf } from '../../syntax/navigate.js';
import { type Directive, proposalOf, type Requirement } from '../../syntax/requires.js';
import type { Node, Snapshot } from '../../syntax/snapshot.js';
import { stringOf } from '../../syntax/values.js';
import { quote, repeatsIn, type Report } from '../report.js';
import type { Subject, Topic } from '../topic.js';
import { findNonConstant } from './constants.js';
import { isModuleSpecification, MODULE_SPECIFICATION } from './using.js';

/** In the order in which PowerShell matches a prefix. */
const PARAMETERS = [
  'RunAsAdministrator',
  'ShellId',
  'PSSnapin',
  'PSEdition',
  'Version',
  'Assembly',
  'Modules',
];

const wordOf = (fragment: Snapshot, node: Node): string =>
  stringOf(fragment, node) ?? fragment.textOf(node);

/** What is wrong with a parameter's constant value, if anything. */
const VALUE_FAULTS: Partial<
  Record<string, (fragment: Snapshot, value: Node) => string | undefined>
> = {
  Version(fragment, value) {
    const isVersion = /^\d+(?:\.\d+){0,3}$/.test(wordOf(fragment, value));
    return isVersion ? undefined : `${quote(fragment, value)} is not a version such as 7.4`;
  },
  PSEdition(fragment, value) {
    const isEdition = (node: Node): boolean => /^(?:core|desktop)$/i.test(wordOf(fragment, node));
    const editions = elementsOf(value);
    if (!editions.every(isEdition)) return 'an edition is Core or Desktop';
    const repeats = repeatsIn(editions, (edition) => wordOf(fragment, edition));
    return repeats.length ? 'an edition may be named only once' : undefined;
  },
  Modules(fragment, value) {
    const isModule = (node: Node): boolean =>
      node.type !== 'hashtable' || isModuleSpecification(fragment, node);
    return elementsOf(value).every(isModule) ? undefined : MODULE_SPECIFICATION;
  },
};

const nameOf = (fragment: Snapshot, { parameter }: Requirement): string | undefined =>
  parameter && PARAMETERS.find((name) => abbreviates(fragment, parameter, name));

function faultIn(fragment: Snapshot, requirement: Requirement): string | undefined {
  const { parameter, value } = requirement;
  const name = nameOf(fragment, requirement);
  if (!name || !parameter) {
    return `#Requires takes only ${PARAMETERS.map((each) => `-${each}`).join(', ')}`;
  }
  if (name === 'RunAsAdministrator') {
    if (value) return '-RunAsAdministrator takes no value';
    const rule = 'PowerShell takes whatever follows -RunAsAdministrator for its value';
    return nextOf(parameter) && `${rule}; put it last, or on a line of its own`;
  }
  if (!value) return `missing a value after -${name}`;
  if (findNonConstant(fragment, value, 'requires'))
    return `the value of -${name} must be a constant`;
  return VALUE_FAULTS[name]?.(fragment, value);
}

function isWellFormed(fragment: Snapshot, command: Node): boolean {
  // PowerShell stops reading at the command's end, so an error past a `;` or a `)` does not count.
  const isEnded = /^\s*[;|&)}]/.test(fragment.text.slice(command.end));
  const name = stringOf(fragment, fieldOf(command, 'name'));
  return name?.toLowerCase() === 'requires' && (isEnded || !fragment.hasError);
}

/** What the script's directives have asked for so far, by parameter. */
type Demands = Map<string, string>;

/** `7` is `7.0`, but not `7.0.0`. */
const versionOf = (text: string): number[] =>
  (text.includes('.') ? text : `${text}.0`).split('.').map(Number);

/** A shell and an edition may be named once, a version again only alike, a snap-in once a line. */
function faultOfRepeat(name: string, word: string, demands: Demands): string | undefined {
  if (name === 'Modules' || name === 'Assembly' || name === 'RunAsAdministrator') return undefined;
  const value = name === 'Version' ? versionOf(word).join('.') : word;
  const earlier = demands.get(name);
  if (earlier === undefined) demands.set(name, value);
  const isAllowed = earlier === undefined || (name === 'Version' && earlier === value);
  return isAllowed ? undefined : `the script already requires -${name} ${earlier}`;
}

/** Why Windows PowerShell 5.1 will not start a script with this requirement. */
function lackOf(fragment: Snapshot, name: string, value: Node): string | undefined {
  if (name === 'Version') {
    const [major = 0, minor = 0] = versionOf(wordOf(fragment, value));
    const isNewer = major > 5 || (major === 5 && minor > 1);
    return isNewer ? `version ${wordOf(fragment, value)}` : undefined;
  }
  const isDesktop = (edition: Node): boolean => /^desktop$/i.test(wordOf(fragment, edition));
  return name === 'PSEdition' && !elementsOf(value).some(isDesktop)
    ? 'the edition Core'
    : undefined;
}

function checkDirective(
  directive: Directive,
  demands: Demands,
  { snapshot, isLegacy }: Subject,
  report: Report,
): void {
  const { node, fragment, command, requirements, locate } = directive;
  if (fragment.hasError && fragment.text.endsWith('`')) {
    // PowerShell points just past the end of the line.
    const past = Math.min(node.end + 1, snapshot.text.length);
    const message = 'a backtick cannot continue a `#Requires`; start another one instead';
    return report('invalid-requires', { start: past, end: past }, message);
  }
  if (!command || !isWellFormed(fragment, command)) {
    const rule = 'PowerShell reads a comment that starts with `#requires` as a command';
    report('invalid-requires', node, `${rule}, and this is not a well-formed one`);
    return;
  }
  // Beside a snap-in, a version is the snap-in's.
  const hasSnapIn = requirements.some((each) => nameOf(fragment, each) === 'PSSnapin');
  const ofSnapIn: Demands = new Map();
  for (const requirement of requirements) {
    if (proposalOf(directive, requirement)) continue;
    const { parameter, value = command } = requirement;
    const name = nameOf(fragment, requirement) ?? '';
    const isOfSnapIn = hasSnapIn && (name === 'PSSnapin' || name === 'Version');
    const fault =
      faultIn(fragment, requirement) ??
      faultOfRepeat(name, wordOf(fragment, value), isOfSnapIn ? ofSnapIn : demands);
    if (fault) return report('invalid-requires', locate(parameter ?? value), fault);
    const lack = isLegacy && !isOfSnapIn && lackOf(fragment, name, value);
    const message = `Windows PowerShell 5.1 refuses a script that requires ${lack}`;
    if (lack) report('not-in-target', locate(value), message);
  }
}

export const checkRequires: Topic = (subject, report) => {
  const demands: Demands = new Map();
  for (const directive of subject.directives) checkDirective(directive, demands, subject, report);
};
