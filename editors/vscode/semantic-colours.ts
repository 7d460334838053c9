// Microsoft's extension switches semantic colours off for PowerShell by default, and ours switches
// them on. Which default wins depends on the order of the extensions, so a setting may be needed.

import { ConfigurationTarget, type ExtensionContext, window, workspace } from 'vscode';

const SETTING = 'semanticHighlighting.enabled';
const DECLINED = 'declinedSemanticColours';

export async function offerSemanticColours({ globalState }: ExtensionContext): Promise<void> {
  const editor = workspace.getConfiguration('editor', { languageId: 'powershell' });
  const values = editor.inspect(SETTING);
  const chosen = [
    values?.globalValue,
    values?.globalLanguageValue,
    values?.workspaceValue,
    values?.workspaceLanguageValue,
  ];
  const isOffByDefault = editor.get(SETTING) === false && !chosen.includes(false);
  if (!isOffByDefault || globalState.get(DECLINED)) return;

  const [on, off] = ['Switch them on', 'Leave them off'];
  const answer = await window.showInformationMessage(
    'Another extension has switched semantic colours off for PowerShell, which hides those of ' +
      'tree-sitter-posh.',
    on,
    off,
  );
  if (answer === on) await editor.update(SETTING, true, ConfigurationTarget.Global, true);
  if (answer === off) await globalState.update(DECLINED, true);
}
