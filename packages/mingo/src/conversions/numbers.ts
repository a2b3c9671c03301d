import { asDate, fromLong, isNumeric, need } from '../operands'
import { binaryToDouble, binaryToInteger } from './binary'

/** How a number is written in a text or in binary data. */
export interface Notation {
  base?: number | undefined
  isBigEndian?: boolean
}

const PREFIXES: Record<number, string> = { 2: '0b', 8: '0o', 10: '', 16: '0x' }

export const isBase = (base: unknown): boolean => isNumeric(base) && Number(base) in PREFIXES

function parseInteger(text: string, base = 10): bigint {
  const digits = text.replace(/^[+-]/, '')
  const isNumeral = digits !== '' && [...digits].every((digit) => parseInt(digit, base) >= 0)
  need(isNumeral, `a whole number in base ${base}`, text)
  return BigInt(PREFIXES[base] + digits) * (text.startsWith('-') ? -1n : 1n)
}

function integerOf(value: unknown, bits: number, { base, isBigEndian }: Notation): bigint {
  if (typeof value === 'bigint' || typeof value === 'boolean') return BigInt(value)
  if (typeof value === 'string') return parseInteger(value, base)
  if (value instanceof Date && bits === 64) return BigInt(asDate(value).getTime())
  if (value instanceof Uint8Array) return binaryToInteger(value, bits, isBigEndian)
  need(Number.isFinite(value), 'a value that converts to a whole number', value)
  return BigInt(Math.trunc(value as number))
}

export function toInteger(value: unknown, bits: 32 | 64, notation: Notation = {}): number | bigint {
  const integer = integerOf(value, bits, notation)
  need(BigInt.asIntN(bits, integer) === integer, `a value that fits in ${bits} bits`, value)
  return fromLong(integer)
}

function parseNumber(text: string): number {
  if (/^[+-]?nan$/i.test(text)) return NaN
  if (/^[+-]?inf(inity)?$/i.test(text)) return text.startsWith('-') ? -Infinity : Infinity
  const digits = /^[+-]?(\d+(?:\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.exec(text)?.[1]
  need(digits !== undefined, 'a decimal numeral', text)
  const number = Number(text)
  need(Number.isFinite(number) && (number !== 0 || Number(digits) === 0), 'a numeral in the range of a number', text)
  return number
}

export function toDouble(value: unknown, { base, isBigEndian }: Notation = {}): number {
  if (typeof value === 'string') return base ? Number(toInteger(value, 64, { base })) : parseNumber(value)
  if (value instanceof Date) return asDate(value).getTime()
  if (value instanceof Uint8Array) return binaryToDouble(value, isBigEndian)
  need(isNumeric(value) || typeof value === 'boolean', 'a value that converts to a number', value)
  return Number(value)
}

/** MongoDB keeps 15 digits of a fraction. The result is the nearest number, as JavaScript has no decimals. */
export function toDecimal(value: unknown, notation: Notation = {}): number {
  need(!(value instanceof Uint8Array), 'a value that converts to a decimal', value)
  const isRounded = typeof value === 'number' && !Number.isSafeInteger(value)
  return isRounded ? Number(value.toPrecision(15)) : toDouble(value, notation)
}

export function toNumeral(value: number | bigint, base: number): string {
  need(typeof value === 'bigint' || Number.isInteger(value), `a whole number to write in base ${base}`, value)
  return toInteger(value, 64).toString(base).toUpperCase()
}
