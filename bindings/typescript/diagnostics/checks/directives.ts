// Comments that mean something to PowerShell: `#Requires`, and the start of a signature.

import { abbreviates } from '../../syntax/names.js';
import { elementsOf, fieldOf, isOneOf, isPart } from '../../syntax/navigate.js';
import { type Directive, proposalOf, type Requirement } from '../../syntax/requires.js';
import type { Node, Snapshot } from '../../syntax/snapshot.js';
import { Survey } from '../../syntax/survey.js';
import { stringOf } from '../../syntax/values.js';
import { quote, type Report } from '../report.js';
import type { Topic } from '../topic.js';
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
    return elementsOf(value).every(isEdition) ? undefined : 'an edition is Core or Desktop';
  },
  Modules(fragment, value) {
    const isModule = (node: Node): boolean =>
      node.type !== 'hashtable' || isModuleSpecification(fragment, node);
    return elementsOf(value).every(isModule) ? undefined : MODULE_SPECIFICATION;
  },
};

function faultIn(fragment: Snapshot, { parameter, value }: Requirement): string | undefined {
  const name = parameter && PARAMETERS.find((each) => abbreviates(fragment, parameter, each));
  if (!name) return `#Requires takes only ${PARAMETERS.map((each) => `-${each}`).join(', ')}`;
  if (name === 'RunAsAdministrator') return value && '-RunAsAdministrator takes no value';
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

function checkDirective(directive: Directive, report: Report): void {
  const { node, fragment, command, requirements, locate } = directive;
  if (!command || !isWellFormed(fragment, command)) {
    const rule = 'PowerShell reads a comment that starts with `#requires` as a command';
    report('invalid-requires', node, `${rule}, and this is not a well-formed one`);
    return;
  }
  for (const requirement of requirements) {
    const fault = proposalOf(directive, requirement) ? undefined : faultIn(fragment, requirement);
    if (!fault) continue;
    report(
      'invalid-requires',
      locate(requirement.parameter ?? requirement.value ?? command),
      fault,
    );
    return;
  }
}

export const checkRequires: Topic = ({ directives }, report) => {
  for (const directive of directives) checkDirective(directive, report);
};

const SIGNATURE_HEADER = 'sig#beginsignatureblock\n';
/** PowerShell takes any comment that is fewer edits from the header for the start of a signature. */
const SIGNATURE_DISTANCE = 10;

function editDistance(first: string, second: string): number {
  let row = Array.from({ length: second.length + 1 }, (_, column) => column);
  for (const character of first) {
    const above = row;
    row = [(above[0] ?? 0) + 1];
    for (let column = 0; column < second.length; column++) {
      const replacing = (above[column] ?? 0) + Number(character !== second[column]);
      row.push(Math.min(replacing, (above[column + 1] ?? 0) + 1, (row[column] ?? 0) + 1));
    }
  }
  return row.at(-1) ?? 0;
}

const SIGNATURE_HEADERS = new Survey({
  comment(comment: Node, snapshot: Snapshot) {
    if (snapshot.text[comment.start] !== '#') return undefined;
    const text = `${snapshot.textOf(comment).slice(1).replace(/\s/g, '').toLowerCase()}\n`;
    const mayBeNear = Math.abs(text.length - SIGNATURE_HEADER.length) <= SIGNATURE_DISTANCE;
    return mayBeNear && editDistance(text, SIGNATURE_HEADER) < SIGNATURE_DISTANCE
      ? comment
      : undefined;
  },
});

const isBlock = isOneOf('program', 'block', 'script_block');

export const checkSignature: Topic = ({ snapshot }, report) => {
  const [header] = SIGNATURE_HEADERS.of(snapshot);
  if (!header) return;
  const statement = snapshot.nodes
    .slice(header.index)
    .find((node) => isPart(node) && isBlock(node.parent));
  if (!statement) return;
  const line = snapshot.lineOf(header.start);
  const message = `no code may follow the signature block that line ${line} seems to start`;
  report('code-after-signature', statement, message);
};
