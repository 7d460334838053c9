// SARIF 2.1.0, which code scanning services take.

import { isAbsolute, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Diagnostic, Range } from 'tree-sitter-posh';
import { toJson } from '../json.js';
import { withSlashes } from '../paths/patterns.js';
import type { TextFile } from '../source.js';
import { version } from '../version.js';
import type { Format } from './formats.js';

const SCHEMA =
  'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';

/** Relative, if the file is in the working folder. */
function locationOf(path: string): { uri: string } {
  const inside = withSlashes(relative('.', resolve(path)));
  if (inside.startsWith('../') || isAbsolute(inside)) return { uri: pathToFileURL(path).href };
  return { uri: inside.split('/').map(encodeURIComponent).join('/') };
}

function regionOf(file: TextFile, range: Pick<Range, 'startIndex' | 'endIndex'>): object {
  const start = file.locate(range);
  const end = file.locate({ startIndex: range.endIndex });
  return {
    startLine: start.line,
    startColumn: start.column,
    endLine: end.line,
    endColumn: end.column,
  };
}

function resultOf(diagnostic: Diagnostic, file: TextFile): object {
  const { code, severity, message, fix } = diagnostic;
  const artifactLocation = locationOf(file.path);
  const replacements = fix?.edits.map((edit) => ({
    deletedRegion: regionOf(file, edit),
    insertedContent: { text: edit.text },
  }));
  return {
    ruleId: code,
    level: severity,
    message: { text: message },
    locations: [{ physicalLocation: { artifactLocation, region: regionOf(file, diagnostic) } }],
    fixes: fix && [
      { description: { text: fix.title }, artifactChanges: [{ artifactLocation, replacements }] },
    ],
  };
}

export function sarifFormat(): Format {
  const results: object[] = [];
  const rules = new Map<string, object>();
  const failures: object[] = [];
  return {
    diagnostic(diagnostic, file) {
      const { code, severity } = diagnostic;
      const text = code.charAt(0).toUpperCase() + code.slice(1).replaceAll('-', ' ');
      rules.set(code, {
        id: code,
        shortDescription: { text },
        defaultConfiguration: { level: severity },
      });
      results.push(resultOf(diagnostic, file));
      return '';
    },
    failure(path, text) {
      const locations = [{ physicalLocation: { artifactLocation: locationOf(path) } }];
      failures.push({ level: 'error', message: { text }, locations });
      return '';
    },
    finish() {
      const driver = { name: 'tree-sitter-posh', version: version(), rules: [...rules.values()] };
      const invocation = {
        executionSuccessful: failures.length === 0,
        toolExecutionNotifications: failures,
      };
      const run = {
        tool: { driver },
        invocations: [invocation],
        columnKind: 'utf16CodeUnits',
        results,
      };
      return `${toJson({ $schema: SCHEMA, version: '2.1.0', runs: [run] })}\n`;
    },
  };
}
