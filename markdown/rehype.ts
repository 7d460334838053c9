// The plugin for rehype.

import { type HastElement, load, type PowerShell } from 'tree-sitter-posh';
import { type Fence, fenceOf, type PluginOptions, renderFence } from './fence.js';

export type RehypeOptions = PluginOptions;

/** As much of a hast node as the plugin reads, so that hast's types need not be installed. */
interface Node {
  type: string;
  tagName?: string;
  properties?: Record<string, unknown>;
  data?: object | undefined;
  value?: string;
  children?: Node[];
}

/** For a `<pre>` that holds one `<code>` of PowerShell, not yet coloured. */
function fenceIn({ tagName, children = [] }: Node): Fence | null {
  const [code, ...others] = children.filter(({ type, value }) => type !== 'text' || value?.trim());
  if (tagName !== 'pre' || code?.tagName !== 'code' || others.length > 0) return null;
  const texts = code.children ?? [];
  if (texts.some(({ type }) => type !== 'text')) return null;
  const classes = [code.properties?.className].flat().join(' ');
  const language = /(?:^| )lang(?:uage)?-(\S+)/.exec(classes)?.[1];
  const meta = (code.data as { meta?: string } | undefined)?.meta ?? code.properties?.metastring;
  const source = texts.map(({ value }) => value).join('');
  return language ? fenceOf(`${language} ${meta ?? ''}`, source) : null;
}

function findFences(tree: Node): [pre: Node, fence: Fence][] {
  const found: [Node, Fence][] = [];
  for (let pending = [tree], node; (node = pending.pop());) {
    const fence = fenceIn(node);
    if (fence) found.push([node, fence]);
    else for (const child of node.children ?? []) pending.push(child);
  }
  return found;
}

/** The `<pre>` keeps what other plugins have given it. */
function replaceContent(pre: Node, { properties, children }: HastElement): void {
  const before = pre.properties ?? {};
  const className = [before.className ?? [], properties.className].flat();
  const style = [properties.style, before.style].filter(Boolean).join(';') || undefined;
  pre.properties = { ...before, className, style };
  // The class keeps off a later highlighter that guesses languages.
  pre.children = children.map((code) => ({ ...code, properties: { className: ['no-highlight'] } }));
}

/**
 * Colours the blocks of PowerShell, and leaves all others. Without the option `powershell` it
 * loads a parser when it first needs one, and so cannot run in `processSync()`.
 */
export function rehypePosh(options: RehypeOptions = {}): (tree: Node) => Promise<void> | undefined {
  let loading: Promise<PowerShell> | undefined;
  return (tree) => {
    const fences = findFences(tree);
    const colour = (powershell: PowerShell): undefined => {
      for (const [pre, fence] of fences) {
        const root = renderFence(fence, { ...options, powershell }, (script, looks) =>
          script.toHast(looks),
        );
        replaceContent(pre, root.children[0]);
      }
    };
    if (options.powershell) return colour(options.powershell);
    return fences.length > 0 ? (loading ??= load()).then(colour) : undefined;
  };
}
