import { IndexingError } from '@eddydb/core'

/** Invisible characters that may stand inside a word, as a soft hyphen does. The zero-width space parts words. */
const INVISIBLE = /(?!\u200b)\p{Default_Ignorable_Code_Point}/gu

const NOT_ASCII = /[^\0-\x7f]/
const ASCII_RUN = /[a-z0-9]+(?:'[a-z0-9]+)*/gi
const RUN = /[\p{L}\p{N}][\p{L}\p{N}\p{M}]*(?:'[\p{L}\p{N}][\p{L}\p{N}\p{M}]*)*/gu
const APOSTROPHES = /[‘’ʻʼ]/g

/**
 * Outside this set (digits, common Latin, Greek and Cyrillic letters, combining accents) a run may hold a word break.
 * Inside it Unicode's rules never put one, so the run skips the segmenter, which costs some twenty times more.
 */
const MAY_BREAK = /[^\u0300-\u036f'0-9A-Za-z\u00c0-\u024f\u0386-\u03ff\u0400-\u0481\u1e00-\u1eff]/

/** The segmenter's time grows with the square of its input in some engines. No real word is this long. */
const PIECES = /.{1,1000}/gsu

function createSegmenter(language: string, text: string): Intl.Segmenter {
  if (Intl.Segmenter) return new Intl.Segmenter(language, { granularity: 'word' })
  const message =
    'Finding words in this script needs Intl.Segmenter, which this platform lacks. Load a polyfill for it.'
  throw new IndexingError(message, { value: text })
}

/**
 * Splits text into words. Whatever is not a letter, a digit or an inner apostrophe parts words, so `example.com` is
 * two. `Intl.Segmenter` then finds the breaks within each run, for scripts that are written without spaces.
 */
export function wordSplitter(language: string): (text: string) => string[] {
  let segmenter: Intl.Segmenter | undefined
  return (text) => {
    if (!NOT_ASCII.test(text)) return text.match(ASCII_RUN) ?? []
    const words: string[] = []
    for (const found of text.replace(INVISIBLE, '').replace(APOSTROPHES, "'").match(RUN) ?? []) {
      // Only after the split: normalising turns some symbols into letters, which would join `Java™` into one word.
      const run = found.normalize('NFKC')
      if (!MAY_BREAK.test(run)) words.push(run)
      else {
        segmenter ??= createSegmenter(language, run)
        for (const piece of run.match(PIECES)!) {
          for (const { segment } of segmenter.segment(piece)) if (/[\p{L}\p{N}]/u.test(segment)) words.push(segment)
        }
      }
    }
    return words
  }
}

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
  if (!NOT_ASCII.test(word)) return word
  const bare = word.normalize('NFD').replace(ACCENTS, '').normalize('NFC')
  return bare.replace(UNPLAIN, (letter) => PLAIN[letter]!)
}
