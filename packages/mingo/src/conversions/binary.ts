import { isInt32, Misfit, need } from '../operands'

/** How binary data is written as text. */
export const FORMATS: readonly string[] = ['base64', 'base64url', 'hex', 'utf8', 'uuid', 'auto']

export const bytesOf = (text: string): Uint8Array => new TextEncoder().encode(text)

export function decodeUtf8(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes)
  } catch (cause) {
    throw new Misfit('valid UTF-8', bytes, { cause })
  }
}

export function binaryToText(bytes: Uint8Array, format: string): string {
  // Only binary data of BSON's subtype 4 is a UUID, and a `Uint8Array` has no subtype.
  need(format !== 'uuid', 'another format for binary data that is no UUID', format)
  if (format === 'utf8') return decodeUtf8(bytes)
  if (format === 'hex') return Array.from(bytes, (byte) => byte.toString(16).toUpperCase().padStart(2, '0')).join('')
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
  return format === 'base64url' ? base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '') : base64
}

const ENCODINGS: Record<string, RegExp> = {
  hex: /^([\da-f]{2})*$/i,
  base64: /^([a-z\d+/]{4})*([a-z\d+/]{2}==|[a-z\d+/]{3}=)?$/i,
  base64url: /^([\w-]{4})*([\w-]{2}(==)?|[\w-]{3}=?)?$/,
}

export function textToBinary(text: string, format: string): Uint8Array {
  if (format === 'utf8') return bytesOf(text)
  need(ENCODINGS[format]?.test(text), `text in the format ${format}`, text)
  if (format === 'hex') return Uint8Array.from(text.match(/../g) ?? [], (pair) => parseInt(pair, 16))
  return Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (character) => character.charCodeAt(0))
}

/** Four bytes for a whole number of 32 bits, and eight for any other. */
export function numberToBinary(value: number | bigint, isBigEndian = false): Uint8Array {
  const view = new DataView(new ArrayBuffer(typeof value === 'number' && isInt32(value) ? 4 : 8))
  if (typeof value === 'bigint') view.setBigInt64(0, value, !isBigEndian)
  else if (isInt32(value)) view.setInt32(0, value, !isBigEndian)
  else view.setFloat64(0, value, !isBigEndian)
  return new Uint8Array(view.buffer)
}

export function binaryToInteger(bytes: Uint8Array, bits: number, isBigEndian = false): bigint {
  need([1, 2, 4, bits / 8].includes(bytes.length), `binary data that is as long as an integer`, bytes)
  const ordered = isBigEndian ? [...bytes] : [...bytes].reverse()
  const unsigned = ordered.reduce((total, byte) => (total << 8n) | BigInt(byte), 0n)
  return BigInt.asIntN(8 * bytes.length, unsigned)
}

export function binaryToDouble(bytes: Uint8Array, isBigEndian = false): number {
  need(bytes.length === 4 || bytes.length === 8, 'binary data of 4 or 8 bytes', bytes)
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  return bytes.length === 4 ? view.getFloat32(0, !isBigEndian) : view.getFloat64(0, !isBigEndian)
}
