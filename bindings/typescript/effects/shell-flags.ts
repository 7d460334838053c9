// What another PowerShell is told to run. The flags of pwsh are those of its
// CommandLineParameterParser.cs.

export type Instruction =
  | { kind: 'text'; text: string }
  | { kind: 'file'; path: string }
  /** It reads commands from its input, or is told something that is not understood here. */
  | { kind: 'unknown' };

type Role = 'switch' | 'valued' | 'stays' | 'ends' | 'command' | 'first' | 'encoded' | 'file';

/** Each flag's shortest spelling, `|`, and the rest of its name. The first match wins. */
type Flags = [Role, string][];

const SHARED_FLAGS: Flags = [
  ['ends', 'h|elp ?|'],
  ['stays', 'noe|xit'],
  ['switch', 'nop|rofile nol|ogo noni|nteractive sta| mta|'],
  ['valued', 'w|indowstyle o|utputformat of| inp|utformat if| ex|ecutionpolicy ep|'],
  ['command', 'c|ommand'],
  ['encoded', 'e|ncodedcommand ec|'],
  ['file', 'f|ile'],
];

const PWSH_FLAGS: Flags = [
  ...SHARED_FLAGS,
  ['ends', 'v|ersion'],
  ['switch', 'l|ogin noprofileloadtime| i|nteractive'],
  ['valued', 'wo|rkingdirectory wd| cus|tompipename'],
  ['first', 'commandwithargs| cwa|'],
];

const WINDOWS_POWERSHELL_FLAGS: Flags = [...SHARED_FLAGS, ['valued', 'v|ersion']];

/** A slash, a dash, or the same dash twice. */
const FLAG = /^(?:\/|([-\u2013-\u2015])\1?)([^]*)$/;

function roleOf(key: string, flags: Flags): Role | undefined {
  const matches = (spelling: string): boolean =>
    key.length >= spelling.indexOf('|') && spelling.replace('|', '').startsWith(key);
  return flags.find(([, spellings]) => spellings.split(' ').some(matches))?.[0];
}

const UNKNOWN: Instruction = { kind: 'unknown' };

/** Base64 of UTF-16. */
function decodeCommand(encoded: string): Instruction {
  let bytes: Uint8Array;
  try {
    bytes = Uint8Array.from(atob(encoded), (character) => character.charCodeAt(0));
  } catch {
    return UNKNOWN;
  }
  return { kind: 'text', text: new TextDecoder('utf-16le', { ignoreBOM: true }).decode(bytes) };
}

/** A lone dash means the shell's input. */
const textInstruction = (text: string | undefined): Instruction =>
  text === undefined || text === '-' ? UNKNOWN : { kind: 'text', text };

const fileInstruction = (path: string | undefined): Instruction =>
  path === undefined || path === '-' ? UNKNOWN : { kind: 'file', path };

export function instructionsIn(argv: string[], isWindowsPowerShell: boolean): Instruction[] {
  const flags = isWindowsPowerShell ? WINDOWS_POWERSHELL_FLAGS : PWSH_FLAGS;
  const found: Instruction[] = [];
  for (let at = 0; at < argv.length; at++) {
    const [word = '', next] = [argv[at], argv[at + 1]];
    const key = FLAG.exec(word.trim())?.[2]?.toLowerCase();
    const role = key === undefined ? undefined : roleOf(key, flags);
    switch (role) {
      case 'switch':
        break;
      case 'valued':
        at++;
        break;
      case 'stays':
        found.push(UNKNOWN);
        break;
      case 'encoded':
        found.push(decodeCommand(argv[++at] ?? '?'));
        break;
      case 'ends':
        return found;
      case 'command':
        return [...found, textInstruction(argv.slice(at + 1).join(' '))];
      case 'first':
        return [...found, textInstruction(next)];
      case 'file':
        return [...found, fileInstruction(next)];
      case undefined: {
        // The first word that is no flag starts a command in 5.1, and is a file since.
        const isPath = key === undefined || (word.startsWith('/') && /[./]/.test(key));
        if (!isPath) return [...found, UNKNOWN];
        const rest = argv.slice(at).join(' ');
        return [...found, isWindowsPowerShell ? textInstruction(rest) : fileInstruction(word)];
      }
    }
  }
  return found.length ? found : [UNKNOWN];
}
