import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Indexer } from '../../server/project/indexer.ts';
import { pathOf, Uris } from '../../server/protocol/uris.ts';
import { projectOn } from './fixture.js';

async function indexed(paths, settings, limits, folder = '/ws') {
  const files = new Map(paths.map((path) => [path, 'function f {}']));
  const project = projectOn(files, settings, limits);
  const unreadable = [];
  const onUnreadable = (path) => unreadable.push(path);
  const indexer = new Indexer(project, { onProgress() {}, onSettled() {}, onUnreadable });
  indexer.setFolders([folder]);
  await indexer.pending;
  const refresh = (path) => (indexer.refresh(path), indexer.pending);
  return { files, project, indexer, unreadable, refresh };
}

test('excluded folders are left out, by name and by pattern', async () => {
  const kept = ['/ws/.build/a.PS1', '/ws/b/gen/a.psm1', '/ws/outer/a.psd1'];
  const others = ['/ws/x/out/a.ps1', '/ws/gen/a.ps1', '/ws/t/u/fix/a.ps1', '/ws/a.txt'];
  const always = ['/ws/.git/a.ps1', '/ws/x/node_modules/a.ps1'];
  const exclude = ['out/', './gen', '**/fix/**'];
  const { project } = await indexed([...kept, ...others, ...always], { exclude });
  expect(project.workspace.paths).toEqual(kept);
});

test('a folder that moves takes its scripts along', async () => {
  const { files, project, refresh } = await indexed(['/ws/old/a.ps1', '/ws/older/a.ps1']);
  files.delete('/ws/old/a.ps1');
  files.set('/ws/new/a.ps1', '');
  await Promise.all([refresh('/ws/old'), refresh('/ws/new')]);
  expect(project.workspace.paths).toEqual(['/ws/older/a.ps1', '/ws/new/a.ps1']);
});

test.each(['c:', '//host/share'])(
  "the editor's text wins until it is closed, however a path on %s is spelt",
  async (root) => {
    const { project, refresh } = await indexed([`${root}/ws/a.ps1`], {}, {}, `${root}/ws`);
    const names = () => project.declarations().map(({ name }) => name);
    expect(names()).toEqual(['f']);
    project.open(`${root}/WS/A.ps1`, 'function typed {}');
    await refresh(`${root}/ws/a.ps1`);
    expect(names()).toEqual(['typed']);
    project.close(`${root}/WS/A.ps1`);
    await refresh(`${root}/ws/a.ps1`);
    expect(names()).toEqual(['f']);
  },
);

test('a file over the limit is reported, and symbols come before the index does', async () => {
  const paths = Array.from({ length: 200 }, (_, place) => `/ws/${place}.ps1`);
  const { files, project, indexer, unreadable } = await indexed([], {}, { maxSize: 100 });
  for (const path of paths) files.set(path, 'function f {}');
  files.set('/ws/large.ps1', '#'.repeat(101));
  indexer.refresh('/ws');
  expect(await indexer.skimUnread()).toHaveLength(200);
  // The answer leaves in the next turn, and no script is indexed ahead of it.
  await setImmediate();
  expect(project.workspace.paths).toEqual([]);
  await indexer.pending;
  expect(unreadable).toEqual(['/ws/large.ps1']);
});

test.each([
  ['file:///c%3A/My%20Work', 'c:/My Work'],
  ['file:///C:/My%20Work/', 'c:/My Work'],
  ['file://host/share/a', '//host/share/a'],
  ['file:///home/%C3%A9%23', '/home/é#'],
  ['vscode-vfs://github/owner/repo', 'vscode-vfs://github/owner/repo'],
])('the folder %s is %s, and its files keep its spelling', (uri, path) => {
  const uris = new Uris();
  expect(uris.remember(uri)).toBe(path);
  const file = uris.uriOf(`${path}/a #1.ps1`);
  expect(file).toBe(`${uri.replace(/\/$/, '')}/a%20%231.ps1`);
  expect(pathOf(file)).toBe(`${path}/a #1.ps1`);
});
