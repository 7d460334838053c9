import { type Command, JSON_FLAG } from '../command.js';
import { filesOf, heading, printEach } from '../each-script.js';
import { toJson } from '../json.js';
import { terminal } from '../terminal.js';
import { describeTree, plainTree } from '../tree.js';

export const parse: Command = {
  name: 'parse',
  synopsis: '[--json] [PATH...]',
  summary: 'Print the syntax tree',
  flags: JSON_FLAG,
  run(call) {
    const files = filesOf(call.operands);
    return printEach(files, call, {
      print(source) {
        const tree = plainTree(source.script);
        if (call.flags.json) terminal.print(`${toJson({ path: source.path, ...tree })}\n`);
        else terminal.print(heading(source, files) + describeTree(tree));
      },
    });
  },
};
