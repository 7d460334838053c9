// Comments that mean something to PowerShell: `#Requires`, and the start of a signature.

import { elementsOf, fieldOf, isTrivia } from '../syntax/navigate.js';
import type { Node, Snapshot } from '../syntax/snapshot.js';
import { abbreviates } from '../syntax/names.js';
import { type Directive, proposalOf, type Requirement } from '../syntax/requires.js';
import { stringOf } from '../syntax/values.js';
import { findNonConstant } from './constants.js';
import { quote, type Report } from './report.js';
import { isModuleSpecification, MODULE_SPECIFICATION } from './statements.js';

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

function faultIn(fragment: Snapshot, { parameter, value }: Requirement): string | undefined {
  const name =
    parameter && PARAMETERS.find((candidate) => abbreviates(fragment, parameter, candidate));
  if (!name) return `#Requires takes only ${PARAMETERS.map((each) => `-${each}`).join(', ')}`;
  if (name === 'RunAsAdministrator') return value && '-RunAsAdministrator takes no value';
  if (!value) return `missing a value after -${name}`;
  if (findNonConstant(fragment, value, 'requires'))
    return `the value of -${name} must be a constant`;
  const text = (node: Node): string => stringOf(fragment, node) ?? fragment.textOf(node);
  if (name === 'Version' && !/^\d+(?:\.\d+){0,3}$/.test(text(value)))
    return `${quote(fragment, value)} is not a version such as 7.4`;
  if (
    name === 'PSEdition' &&
    !elementsOf(value).every((edition) => /^(?:core|desktop)$/i.test(text(edition)))
  )
    return 'an edition is Core or Desktop';
  const isBadModule = (module: Node): boolean =>
    module.type === 'hashtable' && !isModuleSpecification(fragment, module);
  return name === 'Modules' && elementsOf(value).some(isBadModule)
    ? MODULE_SPECIFICATION
    : undefined;
}

export function checkRequires(directives: Directive[], report: Report): void {
  for (const directive of directives) {
    const { node, fragment, command, requirements, locate } = directive;
    if (
      !command ||
      stringOf(fragment, fieldOf(command, 'name'))?.toLowerCase() !== 'requires' ||
      isBroken(fragment, command)
    ) {
      report(
        'invalid-requires',
        node,
        'PowerShell reads a comment that starts with `#requires` as a command, and this is not a well-formed one',
      );
      continue;
    }
    for (const requirement of requirements) {
      const fault = proposalOf(directive, requirement) ? undefined : faultIn(fragment, requirement);
      if (!fault) continue;
      report(
        'invalid-requires',
        locate(requirement.parameter ?? requirement.value ?? command),
        fault,
      );
      break;
    }
  }
}

/** PowerShell stops reading at the command's end, so an error past a `;` or a `)` does not count. */
const isBroken = (fragment: Snapshot, command: Node): boolean =>
  fragment.hasError && !/^\s*[;|&)}]/.test(fragment.text.slice(command.end));

const SIGNATURE_HEADER = 'sig#beginsignatureblock\n';

/** PowerShell takes any comment within nine edits of the header for the start of a signature. */
function resemblesSignatureHeader(comment: string): boolean {
  const text = `${comment.slice(1).replace(/\s/g, '').toLowerCase()}\n`;
  if (text.length < 14 || text.length > 34) return false;
  let row = Array.from({ length: SIGNATURE_HEADER.length + 1 }, (_, column) => column);
  for (const character of text) {
    const above = row;
    row = [(above[0] ?? 0) + 1];
    for (let column = 0; column < SIGNATURE_HEADER.length; column++) {
      row.push(
        Math.min(
          (above[column] ?? 0) + Number(character !== SIGNATURE_HEADER[column]),
          (above[column + 1] ?? 0) + 1,
          (row[column] ?? 0) + 1,
        ),
      );
    }
  }
  return (row.at(-1) ?? 0) < 10;
}

export function checkSignature(snapshot: Snapshot, report: Report): void {
  const header = snapshot.nodes.find(
    (node) =>
      node.type === 'comment' &&
      snapshot.text[node.start] === '#' &&
      resemblesSignatureHeader(snapshot.textOf(node)),
  );
  const statement =
    header &&
    snapshot.nodes
      .slice(header.index)
      .find(
        (node) =>
          node.isNamed &&
          !isTrivia(node) &&
          /^(?:program|block|script_block)$/.test(node.parent?.type ?? ''),
      );
  if (statement)
    report(
      'code-after-signature',
      statement,
      `no code may follow the signature block that line ${snapshot.lineOf(header.start)} seems to start`,
    );
}
