// The extension's package.json. Its colours follow from the server's legend.

import { TEXTMATE_SCOPES } from 'tree-sitter-posh';
import { SemanticTokenModifiers } from 'vscode-languageserver';
import { FURTHER_SCOPES, LEGEND, SELECTORS } from '../../server/features/legend.js';
import { DEFAULT_SETTINGS, SETTINGS_SECTION } from '../../server/project/settings.js';

const SETTINGS = {
  target: {
    enum: ['7.6', '5.1'],
    enumDescriptions: ['PowerShell', 'Windows PowerShell'],
    default: DEFAULT_SETTINGS.target,
    description: 'The version that scripts are checked and completed for.',
  },
  system: {
    enum: ['any', 'windows', 'unix'],
    default: 'any',
    description: 'Where scripts run, which decides some aliases and parameters.',
  },
  proposals: {
    type: 'boolean',
    default: DEFAULT_SETTINGS.proposals,
    description: 'Accept the proposed continuation syntax, which PowerShell does not run.',
  },
  exclude: {
    type: 'array',
    items: { type: 'string' },
    default: DEFAULT_SETTINGS.exclude,
    markdownDescription:
      'Folders that navigation and rename leave out: names such as `output`, or patterns such ' +
      'as `tests/**/fixtures`. `.git` and `node_modules` are always left out.',
  },
  'trace.server': {
    enum: ['off', 'messages', 'verbose'],
    default: 'off',
    description: "Show the server's messages in the Output panel.",
  },
};

const scopes = {
  ...Object.fromEntries(
    Object.entries(SELECTORS).map(([name, selector]) => [selector, TEXTMATE_SCOPES[name]]),
  ),
  ...FURTHER_SCOPES,
  // VS Code's own themes tell a member from a variable only under the language's scope.
  property: TEXTMATE_SCOPES['variable.member']?.map((scope) => `source.powershell ${scope}`),
};

export const manifestFor = (version: string): object => ({
  name: 'tree-sitter-posh',
  publisher: 'tree-sitter-posh',
  displayName: 'PowerShell (tree-sitter-posh)',
  description: 'Errors, colours, completion, navigation and rename, without PowerShell',
  version,
  license: 'MIT',
  categories: ['Programming Languages', 'Linters'],
  keywords: ['powershell', 'pwsh', 'ps1'],
  engines: { vscode: '^1.91.0' },
  main: './dist/desktop.js',
  browser: './dist/web.js',
  files: ['dist', 'README.md', 'LICENSE.txt'],
  activationEvents: ['onLanguage:powershell'],
  capabilities: { untrustedWorkspaces: { supported: true }, virtualWorkspaces: true },
  contributes: {
    configuration: {
      title: 'PowerShell (tree-sitter-posh)',
      properties: Object.fromEntries(
        Object.entries(SETTINGS).map(([name, schema]) => [
          `${SETTINGS_SECTION}.${name}`,
          { type: 'string', ...schema },
        ]),
      ),
    },
    configurationDefaults: { '[powershell]': { 'editor.semanticHighlighting.enabled': true } },
    semanticTokenModifiers: LEGEND.tokenModifiers
      .filter((id) => !(id in SemanticTokenModifiers))
      .map((id) => ({ id, description: `PowerShell: ${id}` })),
    semanticTokenScopes: [{ language: 'powershell', scopes }],
  },
});
