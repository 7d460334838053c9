// Files and folders. A relative path is taken from the script's folder.

import { folderOf, joinPath } from '../project/file-system.js';
import { isString } from '../reading/place.js';
import { escapedIn, type Item, type Offer, type Request, type Source } from './item.js';

const SCRIPT_ROOT = /^\$(?:PSScriptRoot|\{PSScriptRoot\}|\(\$PSScriptRoot\))(?=[\\/])/i;
/** A path's drive or share, or the nothing before its first slash. */
const ROOT = /^(?:[a-z]:|\/\/[^/]+\/[^/]+|(?=\/))/i;

/** Undefined where it is only known at run time. */
function folderMeantBy(typed: string, home: string): string | undefined {
  const rest = typed.replace(SCRIPT_ROOT, '.').replace(/`(.)/g, '$1');
  if (/[$*?]|^~/.test(rest)) return undefined;
  const drive = /^[a-z]:(?=[\\/])/i.exec(rest)?.[0];
  if (drive) return joinPath(drive.toLowerCase(), rest.slice(drive.length));
  // A path from a share's or a URI's root would make the server ask another machine.
  if (/^[\\/]{2}|:/.test(rest)) return undefined;
  if (/^[\\/]/.test(rest)) {
    const root = ROOT.exec(home)?.[0];
    return root === undefined ? undefined : joinPath(root, rest);
  }
  return home ? joinPath(home, rest) : undefined;
}

/** A string anywhere, if it starts as a path does. */
export const pathInString: Source = ({ place }) => {
  const { text, startIndex } = place.current;
  const isPath = /^\.{1,2}[\\/]/.test(text) || SCRIPT_ROOT.test(text);
  return isString(place) && isPath ? { startIndex, items: [], takesPaths: true } : undefined;
};

/** `startIndex` is where the path starts. Only its last step is replaced. */
export async function paths(request: Request, startIndex: number): Promise<Offer> {
  const { project, path, place, index } = request;
  const typed = project.textOf(path).slice(startIndex, index);
  const lead = typed.slice(0, Math.max(typed.lastIndexOf('/'), typed.lastIndexOf('\\')) + 1);
  const folder = folderMeantBy(lead, folderOf(path));
  const entries = folder === undefined ? [] : await project.files.list(folder).catch(() => []);

  const spell = (name: string): string =>
    isString(place) ? escapedIn(place, name) : name.replace(/[\s`$@(){};,|&'"‘-„#<>]/g, '`$&');
  const items = entries.map(({ name, isFolder }): Item => {
    return { label: name, kind: isFolder ? 'folder' : 'file', insertion: spell(name) };
  });
  return { startIndex: startIndex + lead.length, items };
}
