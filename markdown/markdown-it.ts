// The plugin for markdown-it.

import { PoshError, type PowerShell } from 'tree-sitter-posh';
import { fenceOf, type PluginOptions, renderFence } from './fence.js';

export interface MarkdownItOptions extends PluginOptions {
  /** From `load()`, which markdown-it cannot await. */
  powershell: PowerShell;
}

type Rule = (
  tokens: { info: string; content: string }[],
  index: number,
  ...rest: never[]
) => string;

/** As much of markdown-it as the plugin uses, so that its types need not be installed. */
interface MarkdownIt {
  renderer: { rules: { fence?: ((...args: never[]) => string) | undefined } };
}

/** Colours fenced PowerShell. Every other block goes to the rule and `highlight` that it had. */
export function markdownItPosh(md: MarkdownIt, options: MarkdownItOptions): void {
  if (typeof options?.powershell?.parse !== 'function') {
    const message =
      'The plugin needs a parser: md.use(markdownItPosh, { powershell: await load() })';
    throw new PoshError('invalid-argument', message);
  }
  const renderOther = md.renderer.rules.fence as Rule;
  const rule: Rule = (tokens, index, ...rest) => {
    const token = tokens[index];
    const fence = token && fenceOf(token.info, token.content);
    if (!fence) return renderOther(tokens, index, ...rest);
    return renderFence(fence, options, (script, looks) => `${script.toHtml(looks)}\n`);
  };
  md.renderer.rules.fence = rule;
}
