// The values of number literals, by .NET's rules.

import { DASHES } from '../text/characters.js';

const SIGN = '(?<sign>[-+]?)';
const DIGITS = [
  '0x(?<hex>[\\da-f]*)',
  '0b(?<binary>[01]+)',
  '(?<integer>\\d+)',
  '(?<real>(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?)',
].join('|');
const TYPE = '(?<unsigned>u?)(?<suffix>[lsydn]?)';
const MULTIPLIER = '(?:(?<multiplier>[kmgtp])b)?';
const NUMBER = new RegExp(`^${SIGN}(?:${DIGITS})${TYPE}${MULTIPLIER}$`);
const ANY_DASH = new RegExp(`[${DASHES}]`, 'g');

const MULTIPLIERS: Partial<Record<string, number>> = {
  k: 2 ** 10,
  m: 2 ** 20,
  g: 2 ** 30,
  t: 2 ** 40,
  p: 2 ** 50,
};
const BITS_BY_SUFFIX: Partial<Record<string, number>> = { y: 8, s: 16, l: 64 };
const LONG_BITS = 64;
const DOUBLE_PRECISION = 53;
const DECIMAL_LIMIT = 2n ** 96n;

interface NumberType {
  isUnsigned: boolean;
  /** `y`, `s` or `l` for a width, `d` for a decimal, `n` for a big integer, or none. */
  suffix: string;
}

const DECIMAL: NumberType = { isUnsigned: false, suffix: 'd' };

/**
 * A number literal's value, or undefined where it overflows its type. An integer is a bigint if it
 * has `n` or is too large to be exact.
 */
export function numberValue(literal: string): number | bigint | undefined {
  const parts = NUMBER.exec(literal.toLowerCase().replace(ANY_DASH, '-'))?.groups;
  if (!parts) return undefined;
  const { sign, hex, binary, integer, real, unsigned, suffix = '', multiplier = '' } = parts;
  const type = { isUnsigned: unsigned === 'u', suffix };
  const factor = (sign === '-' ? -1 : 1) * (MULTIPLIERS[multiplier] ?? 1);

  if (hex !== undefined) return fit(hexValue(hex, type) * BigInt(factor), type);
  if (binary !== undefined) return fit(binaryValue(binary, type) * BigInt(factor), type);
  if (integer !== undefined) return fitInteger(BigInt(integer) * BigInt(factor), type);
  return fitReal(Number(real) * factor, type);
}

const isPlain = ({ isUnsigned, suffix }: NumberType): boolean => !isUnsigned && suffix === '';

/** Beyond a long, a plain integer is a decimal or else a double. */
function fitInteger(value: bigint, type: NumberType): number | bigint | undefined {
  if (!isPlain(type)) return fit(value, type);
  return fit(value, type) ?? fit(value, DECIMAL) ?? truncateToDouble(value);
}

function fitReal(value: number, type: NumberType): number | bigint | undefined {
  if (isPlain(type)) return value;
  const isDecimal = type.suffix === 'd' && !type.isUnsigned;
  if (isDecimal) return Math.abs(value) < Number(DECIMAL_LIMIT) ? value : undefined;
  return Number.isFinite(value) ? fit(BigInt(roundToEven(value)), type) : undefined;
}

/** .NET drops the bits that do not fit, where JavaScript would round. */
function truncateToDouble(value: bigint): number | undefined {
  const bits = (value < 0n ? -value : value).toString(2).length;
  const unit = 2n ** BigInt(bits - DOUBLE_PRECISION);
  const truncated = Number((value / unit) * unit);
  return Number.isFinite(truncated) ? truncated : undefined;
}

function roundToEven(value: number): number {
  const rounded = Math.round(value);
  const isTie = Math.abs(value % 1) === 0.5;
  return isTie && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

/** Digits that fill a signed type exactly are in two's complement. */
function hexValue(digits: string, { isUnsigned, suffix }: NumberType): bigint {
  const bits = digits.length * 4;
  const width = BITS_BY_SUFFIX[suffix];
  const fillsType = width ? bits === width : bits === 32 || bits === 64;
  const value = BigInt(`0x0${digits}`);
  return fillsType && !isUnsigned ? BigInt.asIntN(bits, value) : value;
}

function binaryValue(digits: string, { isUnsigned }: NumberType): bigint {
  const bits = digits.length;
  const fillsType = [8, 16, 32, 64, 96].includes(bits) || bits >= 128;
  const value = BigInt(`0b${digits}`);
  return fillsType && !isUnsigned ? BigInt.asIntN(bits, value) : value;
}

function fit(value: bigint, { isUnsigned, suffix }: NumberType): number | bigint | undefined {
  if (suffix === 'n') return value;
  if (suffix === 'd') {
    return value < DECIMAL_LIMIT && -value < DECIMAL_LIMIT ? Number(value) : undefined;
  }
  const wrap = isUnsigned ? BigInt.asUintN : BigInt.asIntN;
  if (wrap(BITS_BY_SUFFIX[suffix] ?? LONG_BITS, value) !== value) return undefined;
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}
