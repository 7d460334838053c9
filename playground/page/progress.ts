import type { Progress } from '../parser/client.js';
import { byId, showNote } from './dom.js';

const LAG_MS = 1000;

let lagTimer: number | undefined;

/**
 * Panels fade once they have been out of date for a while. A delayed CSS transition would restyle
 * them at every key.
 */
export function showProgress(progress: Progress, failure?: string): void {
  const { dataset, classList } = document.body;
  dataset.progress = progress;
  showNote(
    byId('failure', HTMLElement),
    failure === undefined
      ? ''
      : `The parser stopped, and will start again at the next edit. ${failure}`,
    true,
  );
  if (progress === 'settled') {
    clearTimeout(lagTimer);
    lagTimer = undefined;
    classList.remove('is-lagging');
  } else {
    lagTimer ??= window.setTimeout(() => classList.add('is-lagging'), LAG_MS);
  }
}
