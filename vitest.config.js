// @ts-check

import { defineConfig } from 'vitest/config';

/** @param {string} name @param {string[]} include @param {string[]} [exclude] */
const project = (name, include, exclude = []) => ({
  test: { name, include, exclude, testTimeout: 120_000, hookTimeout: 600_000 },
});

// Only `core` is part of `npm test`. The others need Chromium, the registry or the conformance set.
export default defineConfig({
  test: {
    // The default leaves a core idle, which on two cores doubles the time.
    maxWorkers: '100%',
    projects: [
      project(
        'core',
        ['test/*.test.js', 'test/{api,server}/*.test.js'],
        ['test/playground.test.js'],
      ),
      project('playground', ['test/playground.test.js']),
      project('editors', ['test/editors/*.test.js']),
      project('package', ['test/package/*.test.js']),
      project('conformance', ['test/conformance/*.test.js']),
    ],
  },
});
