// Helix in a tmux of its own, in a home folder that has the set-ups of the docs.

import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { makeFolder } from '../server/client.js';

const root = join(import.meta.dirname, '..', '..');

/** The first code block in a language under a page's heading "Helix". */
function documented(page, language) {
  const text = readFileSync(join(root, 'docs', page), 'utf8');
  const section = /^#+ Helix\n(.*?)^##+ /ms.exec(text)[1];
  return new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 's').exec(section)[1];
}

/** The theme gives each of these a colour of its own, so that the screen tells them apart. */
const SCOPES = [
  ...['keyword.control.repeat', 'function', 'type', 'type.enum.variant', 'constant.numeric'],
  ...['variable', 'variable.parameter', 'variable.other.member', 'variable.builtin'],
  ...['string', 'string.special', 'comment.block.documentation', 'constant.character.escape'],
];
const THEME = [
  '"ui.selection" = { bg = "#202020" }',
  ...SCOPES.map((scope, i) => `"${scope}" = "#0101${i.toString(16).padStart(2, '0')}"`),
].join('\n');

const CONFIG = `theme = "scopes"
[editor]
true-color = true
gutters = []
`;

/** Gives the screen's text, and the scope of each character. A colour lasts over line ends. */
function readScreen(painted) {
  const screen = { text: '', scopes: [] };
  let scope;
  for (const [, codes, text] of painted.matchAll(/\p{Cc}\[([\d;:]*)m|(\P{Cc}+)/gu)) {
    if (text) {
      screen.text += text;
      screen.scopes.push(...Array(text.length).fill(scope));
    } else if (/^(0|38|39)\b/.test(codes)) {
      scope = SCOPES[/^38;2;1;1;(\d+)/.exec(codes)?.[1]];
    }
  }
  return screen;
}

export function setUpHelix() {
  const home = makeFolder({
    '.config/helix/config.toml': CONFIG,
    '.config/helix/themes/scopes.toml': THEME,
    '.config/helix/languages.toml':
      documented('editors.md', 'toml') + documented('language-server.md', 'toml'),
  });
  const programs = join(home.path, 'bin');
  mkdirSync(programs);
  symlinkSync(join(root, 'dist', 'cli.js'), join(programs, 'tree-sitter-posh'));

  // No more than these, so that no XDG_CONFIG_HOME or HELIX_RUNTIME leads elsewhere.
  const env = {
    HOME: home.path,
    PATH: `${programs}${delimiter}${process.env.PATH}`,
    LC_ALL: 'C.UTF-8',
  };
  const run = (program, ...args) =>
    execFileSync(program, args, { cwd: root, env, encoding: 'utf8', timeout: 120_000 });
  run('sh', '-ec', documented('editors.md', 'sh'));

  /** Starts Helix on the first of a project's files. */
  function open(files) {
    const project = makeFolder({ ...files, '.git/HEAD': '' });
    const [first] = Object.keys(files);
    const socket = join(project.path, '.git', 'tmux');
    const tmux = (...args) => run('tmux', '-S', socket, '-f', '/dev/null', ...args);
    tmux('new-session', '-d', '-x120', '-y50', '-c', project.path, 'hx', first);
    return {
      /** Takes tmux's names of keys, such as `Enter`. Any other word is typed. */
      press: (...keys) => tmux('send-keys', '--', ...keys),
      /** The first file, as it is on disk. */
      saved: () => readFileSync(join(project.path, first), 'utf8'),
      screen: () => tmux('capture-pane', '-p'),
      /** Of the first character of a text's first occurrence on the screen. */
      scopeOf(text) {
        const screen = readScreen(tmux('capture-pane', '-p', '-e'));
        return screen.scopes[screen.text.indexOf(text)];
      },
      close() {
        tmux('kill-server');
        project.remove();
      },
    };
  }
  return { open, run, remove: () => home.remove() };
}
