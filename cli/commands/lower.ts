import { PoshError, type Script, ScriptSyntaxError, toVisible } from 'tree-sitter-posh';
import { type Command, UsageError } from '../command.js';
import { filesOf, type Printer, printEach } from '../each-script.js';
import { painterFor, terminal } from '../terminal.js';

function bytesAfterReplacing(script: Script, text: string): Uint8Array {
  script.edit({ startIndex: 0, endIndex: script.text.length, text });
  return script.toBytes();
}

/** The text in the script's encoding. This uses the script up. */
function loweredBytes(script: Script, lowered: string): Uint8Array {
  const original = script.toBytes();
  if (lowered === script.text) return original;
  const survivesEncoding = Buffer.compare(bytesAfterReplacing(script, script.text), original) === 0;
  if (survivesEncoding) return bytesAfterReplacing(script, lowered);
  throw new PoshError(
    'invalid-encoding',
    `Some of its bytes are not valid ${script.encoding ?? ''}, and rewriting would lose them. ` +
      'Save it as UTF-8 first.',
  );
}

const printer: Printer = {
  print(source, diagnostics) {
    try {
      const lowered = source.script.toStandard();
      const { isTTY } = process.stdout;
      terminal.print(isTTY ? toVisible(lowered) : loweredBytes(source.script, lowered));
    } catch (error) {
      if (!(error instanceof ScriptSyntaxError)) throw error;
    }
    const paint = painterFor(process.stderr);
    terminal.warn(diagnostics.map((diagnostic) => source.describe(diagnostic, paint)).join(''));
  },
};

export const lower: Command = {
  name: 'lower',
  synopsis: '[FILE]',
  summary: 'Rewrite proposed syntax so that PowerShell runs it',
  flags: {},
  run(call) {
    const files = filesOf(call.operands);
    if (files.length > 1) {
      throw new UsageError(
        `lower rewrites one script at a time, and the paths name ${files.length}`,
      );
    }
    return printEach(files, { ...call, options: { ...call.options, proposals: true } }, printer);
  },
};
