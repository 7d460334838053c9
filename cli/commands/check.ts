import { type Command, JSON_FLAG } from '../command.js';
import { filesOf, listPrinter, printEach } from '../each-script.js';
import { paint } from '../terminal.js';

export const check: Command = {
  name: 'check',
  synopsis: '[--json] [PATH...]',
  summary: 'Report errors and warnings',
  flags: JSON_FLAG,
  run(call) {
    const printer = listPrinter(call, {
      items: (_, diagnostics) => diagnostics,
      json: (diagnostic, source) => ({ ...source.locate(diagnostic), ...diagnostic }),
      text: (diagnostics, source) =>
        diagnostics.map((each) => source.describe(each, paint)).join(''),
    });
    return printEach(filesOf(call.operands), call, printer);
  },
};
