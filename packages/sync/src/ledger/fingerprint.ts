import type { Doc } from '../edits/mutation'

// A fingerprint is 48 bits that stand for a document's content. A digest is the sum of the fingerprints of a set of
// documents, so one document's change updates it without a pass over the rest. Both are stored: never change them.
//
// They guard against accidents, not against forgery. What JSON would blur is blurred here too (a date is its text, and
// an undefined field is none), so that a store which keeps plain JSON does not seem to have changed the data.

const RANGE = 2 ** 48

/** The hash of the value that was hashed last, in two halves. Returning a pair would allocate for every value. */
let low = 0
let high = 0

function mix(a: number, b: number): void {
  low = Math.imul(low ^ a, 0x85ebca6b)
  low ^= low >>> 13
  high = Math.imul(high ^ b, 0xc2b2ae35) + low
  high ^= high >>> 16
}

function mixText(text: string): void {
  for (let i = 0; i < text.length; i++) mix(text.charCodeAt(i), i)
  mix(text.length, 1)
}

function mixValue(value: unknown): void {
  if (typeof value === 'string') return mixText(value)
  if (typeof value === 'number' && (value | 0) === value) return mix(value, -2)
  if (value == null || (typeof value === 'number' && !Number.isFinite(value))) return mix(0, -3)
  if (typeof value !== 'object') return (mix(0, -4), mixText(String(value)))
  if (ArrayBuffer.isView(value)) return mixList(new Uint8Array(value.buffer, value.byteOffset, value.byteLength))
  if (value instanceof ArrayBuffer) return mixList(new Uint8Array(value))
  if (Array.isArray(value) || value instanceof Map || value instanceof Set) return mixList(value)
  if (value instanceof Date) return mixValue(value.toJSON())
  mixFields(value as Doc)
}

function mixList(members: Iterable<unknown>): void {
  mix(0, -5)
  for (const member of members) mixValue(member)
  mix(0, -6)
}

/** Each field is hashed by itself and the results are added, so their order does not count. */
function mixFields(object: Doc): void {
  const outerLow = low
  const outerHigh = high
  let lows = 0
  let highs = 0
  for (const field of Object.keys(object)) {
    if (object[field] === undefined) continue
    low = high = 0x2545f491
    mixText(field)
    mixValue(object[field])
    mix(high, low)
    lows = (lows + low) | 0
    highs = (highs + high) | 0
  }
  low = outerLow
  high = outerHigh
  mix(lows, highs)
  mix(high, -7)
}

/** A number that stands for a document's content, the same in every release. It is 0 for none. There must be no cycle. */
export function fingerprintOf(document: Doc | undefined): number {
  if (!document) return 0
  low = high = 0x2545f491
  mixFields(document)
  return (high >>> 16) * 2 ** 32 + (low >>> 0)
}

/** The digest of a set after one of its documents has changed, come or gone. */
export function redigest(digest: number, before: Doc | undefined, after: Doc | undefined): number {
  return (digest + RANGE - fingerprintOf(before) + fingerprintOf(after)) % RANGE
}

export function digestOf(documents: Iterable<Doc | undefined>, start = 0): number {
  let digest = start
  for (const document of documents) digest = redigest(digest, undefined, document)
  return digest
}
