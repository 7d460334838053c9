// What the server needs of files. Paths have forward slashes, and may start with a URI's scheme.

export interface Entry {
  name: string;
  isFolder: boolean;
  /** The index does not follow a link to a folder, which may lead in a circle. */
  isLink: boolean;
}

export interface FileSystem {
  /** Rejects if the path is not a folder. */
  list(folder: string): Promise<Entry[]>;
  /** Rejects if the path is not a file, or has more than `maxSize` bytes. */
  read(path: string, maxSize: number): Promise<Uint8Array>;
  /** Reports changes directly inside a folder, until the result is called. */
  watch?(folder: string, onChange: (path: string) => void): () => void;
  /** Whether a watch reports the changes at any depth instead. */
  watchesDeeply?: boolean;
}

export const isScriptPath = (path: string): boolean => /\.ps[md]?1$/i.test(path);

export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** Empty for a path with no folder, such as an untitled file's. */
export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));

/** As in a `Workspace`, case does not count in a path on a drive or a share. */
export const keyOf = (path: string): string =>
  /^(?:[a-z]:|\/\/)/i.test(path) ? path.toLowerCase() : path;

export const isWithin = (folder: string, path: string): boolean =>
  `${keyOf(path)}/`.startsWith(`${keyOf(folder)}/`);

/** `relative` may have either kind of slash, `.` and `..`. */
export function joinPath(folder: string, relative: string): string {
  const steps = relative.split(/[\\/]/).filter((step) => step && step !== '.');
  return steps.reduce((path, step) => (step === '..' ? folderOf(path) : `${path}/${step}`), folder);
}
