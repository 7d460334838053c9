import { DASHES } from '../text/characters.js';

const NUMBER =
  /^([-+]?)(?:0x([\da-f]*)|0b([01]+)|(\d+)|((?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?))(u?)([lsydn]?)(?:([kmgtp])b)?$/;
const ANY_DASH = new RegExp(`[${DASHES}]`, 'g');
const DECIMAL_LIMIT = 2n ** 96n;

const bitsOf = (suffix: string): number => (suffix === 'y' ? 8 : suffix === 's' ? 16 : 64);

/** A number literal's value, or undefined where it overflows its type. An integer is a bigint if it has `n` or is too large to be exact. */
export function numberValue(literal: string): number | bigint | undefined {
  const match = NUMBER.exec(literal.toLowerCase().replace(ANY_DASH, '-'));
  if (!match) return undefined;
  const [, sign, hex, binary, decimal, real, unsigned, suffix = '', prefix] = match;
  const factor = (sign === '-' ? -1 : 1) * (prefix ? 1024 ** ('kmgtp'.indexOf(prefix) + 1) : 1);
  const isIntegral = Boolean(unsigned) || (suffix !== '' && suffix !== 'd');

  if (real !== undefined) {
    const value = Number(real) * factor;
    if (!isIntegral)
      return suffix === 'd' && Math.abs(value) >= Number(DECIMAL_LIMIT) ? undefined : value;
    return Number.isFinite(value)
      ? fit(BigInt(roundToEven(value)), Boolean(unsigned), suffix)
      : undefined;
  }
  if (decimal === undefined) {
    const magnitude =
      hex === undefined
        ? binaryValue(binary ?? '', Boolean(unsigned))
        : hexValue(hex, Boolean(unsigned), suffix);
    return fit(magnitude * BigInt(factor), Boolean(unsigned), suffix);
  }
  const value = BigInt(decimal) * BigInt(factor);
  // Beyond a long, a plain decimal integer is a decimal or else a double.
  return (
    fit(value, Boolean(unsigned), suffix) ??
    (unsigned || suffix ? undefined : (fit(value, false, 'd') ?? truncateToDouble(value)))
  );
}

/** .NET drops the bits that do not fit, where JavaScript would round. */
function truncateToDouble(value: bigint): number | undefined {
  const unit = 2n ** BigInt((value < 0n ? -value : value).toString(2).length - 53);
  const truncated = Number((value / unit) * unit);
  return Number.isFinite(truncated) ? truncated : undefined;
}

function roundToEven(value: number): number {
  const rounded = Math.round(value);
  return Math.abs(value % 1) === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

/** Digits that fill a signed type exactly are in two's complement. */
function hexValue(digits: string, isUnsigned: boolean, suffix: string): bigint {
  const bits = digits.length * 4;
  const fills = /[lsy]/.test(suffix) ? bits === bitsOf(suffix) : bits === 32 || bits === 64;
  return fills && !isUnsigned ? BigInt.asIntN(bits, BigInt(`0x${digits}`)) : BigInt(`0x0${digits}`);
}

function binaryValue(digits: string, isUnsigned: boolean): bigint {
  const fills = [8, 16, 32, 64, 96].includes(digits.length) || digits.length >= 128;
  return fills && !isUnsigned
    ? BigInt.asIntN(digits.length, BigInt(`0b${digits}`))
    : BigInt(`0b${digits}`);
}

function fit(value: bigint, isUnsigned: boolean, suffix: string): number | bigint | undefined {
  if (suffix === 'n') return value;
  if (suffix === 'd')
    return value < DECIMAL_LIMIT && -value < DECIMAL_LIMIT ? Number(value) : undefined;
  if ((isUnsigned ? BigInt.asUintN : BigInt.asIntN)(bitsOf(suffix), value) !== value)
    return undefined;
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}
