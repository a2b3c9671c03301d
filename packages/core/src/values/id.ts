export type Id = string | number

/** Whether a value can be a document's id: a string, or a finite number. */
export function isId(value: unknown): value is Id {
  return typeof value === 'string' || Number.isFinite(value)
}

const ALPHABET = '0123456789abcdefghijklmnopqrstuvwxyz'
const ID_LENGTH = 16

// One call to the system's generator costs as much as a whole insert, so each call serves many ids.
let pool: Uint16Array | undefined
let used = 0

/** A random id of 16 letters and digits: about 82 bits. */
export function randomId(): string {
  if (!pool || used === pool.length) {
    pool = new Uint16Array(ID_LENGTH * 64)
    // React Native has no Web Crypto.
    if (typeof crypto === 'undefined') pool = pool.map(() => Math.random() * 0x10000)
    else crypto.getRandomValues(pool as Uint16Array<ArrayBuffer>)
    used = 0
  }
  const codes: number[] = []
  while (codes.length < ID_LENGTH) codes.push(ALPHABET.charCodeAt(pool[used++]! % ALPHABET.length))
  return String.fromCharCode(...codes)
}
