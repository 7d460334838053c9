// What a command receives, as the API gives it.

import type { Signature } from '../builtins/signature.js';
import type { Node } from '../syntax/snapshot.js';
import type { Range } from '../text/ranges.js';
import { bind } from './binding.js';
import { type Constant, constantOf, type Source } from './constants.js';
import type { Element } from './elements.js';

/** An integer too large for a `number` is given as a string of its digits. */
export type ArgumentValue = string | number | boolean | null | ArgumentValue[];

/** Its range runs from its dash, if it has one, to the end of its value. */
export interface Argument extends Range {
  /** The declared name, if the command is known; else the name as written; else null. */
  parameter: string | null;
  /** True for a switch; undefined where it is only known at run time. */
  value: ArgumentValue | undefined;
}

const plain = (constant: Constant): ArgumentValue =>
  Array.isArray(constant) ? constant.map(plain) : constant.value;

function valueIn(source: Source, { value }: Element): ArgumentValue | undefined {
  if (!value) return true;
  if (value.type === 'command_parameter') return source.snapshot.textOf(value);
  const constant = constantOf(source, value);
  return constant && plain(constant);
}

export function boundArguments(
  source: Source,
  command: Node,
  signature: Signature | undefined,
): Argument[] {
  return bind(source, command, signature).elements.map((element) => {
    const { flag, value, parameter, written } = element;
    const lacksValue = !value && parameter?.isSwitch === false;
    return {
      parameter: parameter?.name ?? written ?? null,
      value: lacksValue ? undefined : valueIn(source, element),
      ...source.snapshot.rangeOf({
        start: (flag ?? value ?? command).start,
        end: (value ?? flag ?? command).end,
      }),
    };
  });
}
