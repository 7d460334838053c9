// URIs as the paths of a `Workspace`, and back.

import { URI } from 'vscode-uri';
import { keyOf } from '../project/file-system.js';

/** A file's own path with forward slashes, such as `c:/a/b.ps1`; else the URI, decoded. */
export function pathOf(uri: string): string {
  const { scheme, authority, path, query, fragment } = URI.parse(uri);
  const steps = path.replace(/\/+$/, '');
  if (scheme !== 'file') {
    const place = `${scheme}:${authority && `//${authority}`}${steps}`;
    return `${place}${query && `?${query}`}${fragment && `#${fragment}`}`;
  }
  if (authority && authority !== 'localhost') return `//${authority}${steps}`;
  return steps.replaceAll('\\', '/').replace(/^\/([a-z]:)/i, (_, drive) => drive.toLowerCase());
}

/** Editors differ in how they encode a URI, and know theirs again only as they spelt it. */
export class Uris {
  readonly #spellings = new Map<string, string>();

  /** Gives the path. */
  remember(uri: string): string {
    const path = pathOf(uri);
    this.#spellings.set(keyOf(path), uri);
    return path;
  }

  uriOf(path: string): string {
    for (let end = path.length; end > 0; end = path.lastIndexOf('/', end - 1)) {
      const known = this.#spellings.get(keyOf(path.slice(0, end)));
      if (known === undefined) continue;
      return end === path.length ? known : known.replace(/\/+$/, '') + encode(path.slice(end));
    }
    const [, start, rest = ''] = /^([a-z][\w+.-]+:(?:\/\/[^/]*)?)(.*)$/is.exec(path) ?? [];
    return start ? `${start}${encode(rest)}` : URI.file(path).toString();
  }
}

const encode = (path: string): string => path.split('/').map(encodeURIComponent).join('/');
