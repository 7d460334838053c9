import { createRequire } from 'node:module';
import MarkdownIt from 'markdown-it';
import rehypeHighlight from 'rehype-highlight';
import rehypeStringify from 'rehype-stringify';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import theme from 'shiki/themes/github-dark.mjs';
import { load } from 'tree-sitter-posh';
import { markdownItPosh } from 'tree-sitter-posh/markdown-it';
import { rehypePosh } from 'tree-sitter-posh/rehype';
import { unified } from 'unified';
import { describe, expect, test } from 'vitest';

const powershell = await load();
const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n`;

const rehype = (options) =>
  unified()
    .use(remarkParse)
    .use(remarkRehype)
    .use(rehypePosh, options)
    .use(rehypeHighlight, { detect: true })
    .use(rehypeStringify);
const markdownIt = (options) =>
  new MarkdownIt({ highlight: () => '<span class="hljs-keyword">let</span>' }).use(markdownItPosh, {
    powershell,
    ...options,
  });

describe.each([
  ['rehype', async (text, options) => String(await rehype(options).process(text))],
  ['markdown-it', async (text, options) => markdownIt(options).render(text)],
])('in %s', (_, render) => {
  test.each(['powershell', 'PowerShell', 'pwsh', 'ps1 title="a"'])('colours %s', async (info) => {
    const html = await render(`> - a\n>\n${fence(info, 'if (1) { }').replace(/^/gm, '>   ')}`);
    expect(html).toContain('<span class="ps-keyword">if</span>');
    expect(html).not.toContain('hljs');
  });

  test("leaves other languages and inline code to the site's own highlighter", async () => {
    const html = await render(`${fence('js', 'let a')}${fence('ps1xml', 'if')}\`if\``);
    expect(html).toContain('<span class="hljs-keyword">let</span>');
    expect(html).not.toContain('ps-');
  });

  test('notices a transcript, but not in the examples of help', async () => {
    expect(await render(fence('powershell', 'PS> ls\nif'))).toContain('"ps-output">if<');
    expect(await render(fence('ps1con', 'if'))).toContain('"ps-output">if<');
    expect(await render(fence('powershell', '<#\nPS> ls\n#>\nif'))).toContain('"ps-keyword">if<');
  });

  test("takes a theme, and marks and numbers from the fence's line", async () => {
    const html = await render(fence('ps1{1,3-99999999999} showLineNumbers', 'if\nb\nc\nd'), {
      theme,
    });
    expect(html).toContain('<span style="color:#f97583">if</span>');
    expect(html).toContain('background-color:#24292e');
    expect(
      html.match(/class="ps-line( ps-marked)?"/g).map((name) => name.includes('marked')),
    ).toEqual([true, false, true, true]);
    expect(html.match(/ps-line-number/g)).toHaveLength(4);
  });

  test('keeps code and the fence from becoming markup', async () => {
    expect(await render(fence('ps1 "><img>', '</code><img> "'))).not.toContain('<img');
  });
});

test('rehype runs synchronously when it is given a parser', () => {
  expect(String(rehype({ powershell }).processSync(fence('ps1', '$a')))).toContain('ps-variable');
});

test('markdown-it says what it needs', () => {
  expect(() => new MarkdownIt().use(markdownItPosh)).toThrow(/await load\(\)/);
});

test('both can be required', () => {
  const require = createRequire(import.meta.url);
  const md = new MarkdownIt().use(require('tree-sitter-posh/markdown-it').markdownItPosh, {
    powershell,
  });
  expect(md.render(fence('ps1', '$a'))).toContain('ps-variable');
  expect(require('tree-sitter-posh/rehype').rehypePosh).toBeTypeOf('function');
});
