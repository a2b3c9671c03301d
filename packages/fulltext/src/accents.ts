const NOT_ASCII = /[^\0-\x7f]/

export const isAscii = (text: string): boolean => !NOT_ASCII.test(text)

/**
 * Accents, and the vowel points of Hebrew and Arabic. The marks that make й, ў and ї stay, as do those of kana and of
 * Indic and Thai script: each of those spells another letter.
 */
const ACCENTS =
  /(?<![иу])\u0306|(?<!і)\u0308|[\u0300-\u0305\u0307\u0309-\u036f\u0591-\u05c7\u064b-\u065f\u0670]|\u0640/g

/** Letters that Unicode does not decompose, but that people type in a plainer form. */
const PLAIN: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  ł: 'l',
  ς: 'σ',
}
const anyKeyOf = (letters: object) => new RegExp(`[${Object.keys(letters).join('')}]`, 'g')
const UNPLAIN = /* @__PURE__ */ anyKeyOf(PLAIN)

/** Takes the accents off a lower-case word. */
export function foldAccents(word: string): string {
  if (isAscii(word)) return word
  const bare = word.normalize('NFD').replace(ACCENTS, '').normalize('NFC')
  return bare.replace(UNPLAIN, (letter) => PLAIN[letter]!)
}
