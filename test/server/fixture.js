// Scripts marked up for tests. `#- /path` starts a file, `‸` is the cursor, and `«…»` marks a span.

import { load } from 'tree-sitter-posh';
import { onTestFinished } from 'vitest';
import { Project } from '../../server/project/project.ts';
import { DEFAULT_SETTINGS } from '../../server/project/settings.ts';

const powershell = await load();

/** A file system that holds what the map does, by path. */
function inMemory(files) {
  return {
    async list(folder) {
      const below = [...files.keys()].filter((path) => path.startsWith(`${folder}/`));
      if (!below.length) throw new Error(`ENOTDIR: ${folder}`);
      const steps = below.map((path) => path.slice(folder.length + 1).split('/'));
      const entries = steps.map(([name, next]) => [name, { name, isFolder: Boolean(next) }]);
      return [...new Map(entries).values()];
    },
    async read(path) {
      if (!files.has(path)) throw new Error(`ENOENT: ${path}`);
      return Buffer.from(files.get(path));
    },
  };
}

function readMarks(path, marked) {
  const file = { path, text: '', spans: [] };
  const starts = [];
  for (const piece of marked.split(/([‸«»])/)) {
    const at = file.text.length;
    if (piece === '‸') file.index = at;
    else if (piece === '«') starts.push(at);
    else if (piece === '»') file.spans.push({ path, startIndex: starts.pop(), endIndex: at });
    else file.text += piece;
  }
  return file;
}

export function projectOn(files, settings = {}, limits = {}) {
  const project = new Project(powershell, inMemory(files), limits);
  project.configure({ ...DEFAULT_SETTINGS, ...settings });
  onTestFinished(() => project.workspace.dispose());
  return project;
}

/** The file with the cursor is open, or else the first. */
export function fixture(markup, settings) {
  const [first, ...rest] = markup.split(/^#- (.+)\n/m);
  const files = first || !rest.length ? [readMarks('/ws/main.ps1', first)] : [];
  while (rest.length) files.push(readMarks(...rest.splice(0, 2)));

  const project = projectOn(new Map(files.map(({ path, text }) => [path, text])), settings);
  const { path, text, index } = files.find((file) => 'index' in file) ?? files[0];
  for (const file of files) {
    if (/\.ps.?1$/.test(file.path)) project.workspace.set(file.path, file.text);
  }
  project.open(path, text);
  return { project, path, text, index, spans: files.flatMap(({ spans }) => spans) };
}

/** Asks a feature about the cursor. */
export function ask(feature, markup, settings) {
  const { project, path, index } = fixture(markup, settings);
  return feature(project, path, index);
}
