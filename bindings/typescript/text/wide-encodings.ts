// Tells UTF-16 and UTF-32 without a byte order mark. A script is largely ASCII, so in these its
// zero bytes fall in columns.

const SAMPLE_SIZE = 65536;

/** Of the bytes in one column of four, the share that is zero. */
function shareOfZeros(sample: Uint8Array, column: number): number {
  let zeros = 0;
  for (let at = column; at < sample.length; at += 4) if (sample[at] === 0) zeros++;
  return zeros / (sample.length / 4);
}

/** The shares go from a unit's highest byte down. */
const fitsUtf32 = (highest: number, high: number, lowest: number): boolean =>
  highest === 1 && high > 0.5 && lowest < 0.5;

const fitsUtf16 = (high: number, low: number): boolean => high >= 1 / 8 && high > 4 * low;

export function wideEncodingOf(bytes: Uint8Array): string | undefined {
  if (bytes.length % 2 || !bytes.includes(0)) return undefined;
  const sample = bytes.subarray(0, SAMPLE_SIZE);
  const shares = [0, 1, 2, 3].map((column) => shareOfZeros(sample, column));
  const [first = 0, second = 0, third = 0, fourth = 0] = shares;
  if (fitsUtf32(fourth, third, first)) return 'utf-32le';
  if (fitsUtf32(first, second, fourth)) return 'utf-32be';
  const [even, odd] = [(first + third) / 2, (second + fourth) / 2];
  if (fitsUtf16(odd, even)) return 'utf-16le';
  return fitsUtf16(even, odd) ? 'utf-16be' : undefined;
}
