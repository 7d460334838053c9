import { THEME } from 'tree-sitter-posh';
import { element } from './dom.js';

const STORAGE_KEY = 'tree-sitter-posh.theme';

/**
 * The package's STYLE_SHEET follows only the system, whereas these rules follow the page's own
 * switch too.
 */
const captureRules = (): string =>
  Object.entries(THEME)
    .map(
      ([capture, { light, dark }]) =>
        `.ps-${capture.replaceAll('.', '-')} { color: light-dark(${light}, ${dark}); }`,
    )
    .join('\n');

/** Undefined where the browser blocks the site's data. */
function storage(): Storage | undefined {
  try {
    return localStorage;
  } catch {
    return undefined;
  }
}

export function setUpTheme(choice: HTMLSelectElement): void {
  document.head.append(element('style', {}, captureRules()));
  const saved = storage()?.getItem(STORAGE_KEY);
  choice.value = saved === 'light' || saved === 'dark' ? saved : 'system';
  document.documentElement.dataset.theme = choice.value;
  choice.addEventListener('change', () => {
    document.documentElement.dataset.theme = choice.value;
    storage()?.setItem(STORAGE_KEY, choice.value);
  });
}
