/**
 * A set of slots as plain bits, 32 to a word: the form in which a query combines large sets.
 * The words are signed because V8 keeps signed 32-bit integers unboxed.
 */
export type Words = Int32Array

/** Returns true to stop the iteration. */
export type Visit = (slot: number) => boolean

export function setBit(words: Words, slot: number): void {
  words[slot >>> 5]! |= 1 << slot
}

export function hasBit(words: Words, slot: number): boolean {
  return (words[slot >>> 5]! & (1 << slot)) !== 0
}

// The three operations below lay `other` over `words` from `offset` on, as far as both reach.

export function unite(words: Words, other: Words, offset = 0): void {
  const length = Math.min(other.length, words.length - offset)
  for (let i = 0; i < length; i++) words[offset + i]! |= other[i]!
}

export function intersect(words: Words, other: Words, offset = 0): void {
  const length = Math.min(other.length, words.length - offset)
  for (let i = 0; i < length; i++) words[offset + i]! &= other[i]!
}

export function subtract(words: Words, other: Words): void {
  for (let i = 0; i < words.length; i++) words[i]! &= ~other[i]!
}

export function countBits(words: Words): number {
  let count = 0
  for (let i = 0; i < words.length; i++) {
    let word = words[i]!
    word = (word - ((word >>> 1) & 0x55555555)) | 0
    word = (word & 0x33333333) + ((word >>> 2) & 0x33333333)
    count += Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24
  }
  return count
}

/** Visits the set bits in rising order, each plus `base`. Returns whether the visitor stopped it. */
export function eachBit(words: Words, visit: Visit, base = 0): boolean {
  for (let i = 0; i < words.length; i++) {
    for (let word = words[i]!; word !== 0; word &= word - 1) {
      if (visit(base + (i << 5) + 31 - Math.clz32(word & -word))) return true
    }
  }
  return false
}

/** Clears the bits that fail a test. */
export function filterBits(words: Words, test: (slot: number) => boolean): void {
  eachBit(words, (slot) => {
    if (!test(slot)) words[slot >>> 5]! &= ~(1 << slot)
    return false
  })
}
