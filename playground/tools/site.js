import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, createServer, preview } from 'vite';

/** @type {import('vite').InlineConfig} */
const COMMON = { root: join(import.meta.dirname, '..'), logLevel: 'error' };
const FREE_LOCAL_PORT = { host: '127.0.0.1', port: 0 };

/**
 * @param {import('vite').ViteDevServer | import('vite').PreviewServer} server
 * @param {string} folder Removed when the server closes.
 */
const siteOf = (server, folder) => ({
  url: server.resolvedUrls?.local[0] ?? '',
  async close() {
    await server.close();
    rmSync(folder, { recursive: true, force: true });
  },
});

const temporaryFolder = () => mkdtempSync(join(tmpdir(), 'posh-playground-'));

/** Serves the sources as `npm run playground` does the first time, with nothing cached. */
export async function serveSources() {
  const cacheDir = temporaryFolder();
  const server = await createServer({
    ...COMMON,
    cacheDir,
    server: { ...FREE_LOCAL_PORT, watch: null },
  });
  return siteOf(await server.listen(), cacheDir);
}

/** Builds the site and serves it from a folder that the build did not know of. */
export async function serveBuild() {
  const outDir = temporaryFolder();
  await build({ ...COMMON, build: { outDir, emptyOutDir: true } });
  return siteOf(
    await preview({
      ...COMMON,
      base: '/some/folder/',
      build: { outDir },
      preview: FREE_LOCAL_PORT,
    }),
    outDir,
  );
}
