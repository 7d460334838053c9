// Detects code pages in Node. The package for it is large, so it is loaded by the first file that
// is not Unicode, and a browser does without.

import type { CodePageDetector } from '../text/code-pages.js';
import { requireFromHere } from './native.js';

/** The code pages of Windows, from the detector's names to those of WHATWG. */
const CODE_PAGES: Record<string, string> = {
  'windows-1250': 'windows-1250',
  'windows-1251': 'windows-1251',
  'windows-1252': 'windows-1252',
  'windows-1253': 'windows-1253',
  'windows-1254': 'windows-1254',
  'windows-1255': 'windows-1255',
  'windows-1256': 'windows-1256',
  'windows-1257': 'windows-1257',
  cp874: 'windows-874',
  ibm866: 'ibm866',
  cp932: 'shift_jis',
  gb18030: 'gbk',
  cp949: 'euc-kr',
  big5: 'big5',
};

function loadDetector(): typeof import('jschardet') | undefined {
  try {
    return requireFromHere('jschardet') as typeof import('jschardet');
  } catch {
    // A bundle of the library may have left it behind.
    return undefined;
  }
}

export const detectCodePages: CodePageDetector = (sample) => {
  const options = { detectEncodings: Object.keys(CODE_PAGES), minimumThreshold: 0 };
  const candidates = loadDetector()?.detectAll(sample, options) ?? [];
  return candidates.flatMap(({ encoding }) => CODE_PAGES[encoding?.toLowerCase() ?? ''] ?? []);
};
