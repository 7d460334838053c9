// A script as a workspace of its own, for the views of one script.

import { FileSet } from './resolve/file-set.js';
import { LoadGraph } from './resolve/load-graph.js';
import { Resolver } from './resolve/resolver.js';
import type { Summary } from './summary/sites.js';
import { type ScriptReading, summarize } from './summary/summarize.js';

export interface Alone {
  summary: Summary;
  resolver: Resolver;
}

export type UnnamedScript = Omit<ScriptReading, 'path'>;

export function resolveAlone(script: UnnamedScript): Alone {
  const files = new FileSet();
  const summary = summarize({ ...script, path: 'script' });
  files.put(summary.path, summary);
  return { summary, resolver: new Resolver(files, new LoadGraph(files), script.platform) };
}
