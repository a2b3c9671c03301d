import { IndexingError } from '@eddydb/core'
import { isAscii } from './accents'

/** Words that punctuation ties together, as in `Wi-Fi` and `AT&T`. Most compounds are a single word. */
export interface Compound {
  /** A word may have apostrophes inside it. */
  words: string[]
  /** The `++`, `+` or `#` that follows its last letter, or an empty string. */
  sign: string
  /** Whether that sign stands between two words, as in `a+b`, and so may be mere punctuation. */
  isSignInner: boolean
}

/** `©`, `®` and `™` count as pictographs in Unicode, but nobody who pastes `Java™` is looking for the symbol. */
const PICTOGRAPH = /(?![©®™\p{L}])\p{Extended_Pictographic}[\p{Emoji_Modifier}\ufe0e\ufe0f\u{e0020}-\u{e007f}]*/u

/** A flag, a keycap, or pictographs that show as one. */
const emojiPattern = () => `\\p{RI}{2}|[#*0-9]\\ufe0f?\\u20e3|${PICTOGRAPH.source}(?:\\u200d${PICTOGRAPH.source})*`
const withEmoji = (pattern: (emoji: string) => string, flags: string) => new RegExp(pattern(emojiPattern()), flags)
const STARTS_WITH_EMOJI = /* @__PURE__ */ withEmoji((emoji) => `^(?:${emoji})`, 'u')

/** Skin tones and the choice of a style are to an emoji what accents are to a letter. */
const EMOJI_VARIANT = /\p{Emoji_Modifier}|\p{Variation_Selector}/gu

/**
 * Invisible characters that may stand inside a word, as a soft hyphen does. The zero-width space parts words. An emoji
 * is captured, because it needs its own.
 */
const INVISIBLE = /* @__PURE__ */ withEmoji((emoji) => `(${emoji})|(?!\\u200b)\\p{Default_Ignorable_Code_Point}`, 'gu')

const APOSTROPHES = /[‘’ʻʼʹʾʿ′＇]/g

/** With the acute accent, which people type for an apostrophe or a quote, as they do the backtick in `TIE`. */
const HYPHENS = /[\u2010-\u2013\u2212\u05be\uff0d´]/g

/**
 * A hyphen may have company, as in `St.-Denis` and `al-'Ayn`. A dot or a slash between digits ties nothing: `3.14` is
 * not `314`, and `1/2` is not `12`.
 */
const TIE = /['.`]?-['`]?|[_`&]|(?<!\d)[./]|[./](?!\d)/

/** Captures the tied words, the sign after them, and the start of a word that touches the sign. */
function compoundPattern(letter: string, first: string, next: string): string {
  const word = `${first}${next}*`
  return `(${word}(?:(?:'|${TIE.source})${word})*)(?:(?<=${letter})(\\+\\+|[+#])(?=(${first})?))?`
}

const ASCII_COMPOUND = /* @__PURE__ */ new RegExp(
  /* @__PURE__ */ compoundPattern('[a-z]', '[a-z0-9]', '[a-z0-9]'),
  'gi',
)
const COMPOUND_OR_EMOJI = /* @__PURE__ */ withEmoji(
  (emoji) =>
    `${emoji}|${compoundPattern('[\\p{L}\\p{M}]', '[\\p{L}\\p{N}]', '(?:(?!\\d\\ufe0f?\\u20e3)[\\p{L}\\p{N}\\p{M}])')}`,
  'gu',
)

/**
 * Outside this set (digits, common Latin, Greek and Cyrillic letters, combining accents) a run may hold a word break.
 * Inside it Unicode's rules never put one, so the run skips the segmenter, which costs some twenty times more.
 */
const MAY_BREAK = /[^\u0300-\u036f'0-9A-Za-z\u00c0-\u024f\u0386-\u03ff\u0400-\u0481\u1e00-\u1eff]/

/** The segmenter's time grows with the square of its input in some engines. No real word is this long. */
const PIECES = /.{1,1000}/gsu

export const isEmoji = (word: string): boolean => STARTS_WITH_EMOJI.test(word)

export const unsigned = (words: string[]): Compound => ({ words, sign: '', isSignInner: false })

function signed(words: string[], [, , sign = '', touching]: RegExpExecArray): Compound {
  // In `C++17`, the sign belongs to the name.
  const isSignInner = touching !== undefined && !(sign === '++' && /\d/.test(touching))
  return { words, sign, isSignInner }
}

function untie(tied: string): string[] {
  return /[-_`&./]/.test(tied) ? tied.split(TIE) : [tied]
}

function splitAscii(text: string): Compound[] {
  const compounds: Compound[] = []
  for (let found; (found = ASCII_COMPOUND.exec(text));) compounds.push(signed(untie(found[1]!), found))
  return compounds
}

function createSegmenter(language: string, text: string): Intl.Segmenter {
  if (Intl.Segmenter) return new Intl.Segmenter(language, { granularity: 'word' })
  const message =
    'Finding words in this script needs Intl.Segmenter, which this platform lacks. Load a polyfill for it.'
  throw new IndexingError(message, { value: text })
}

/**
 * Splits text into compounds and emoji. `Intl.Segmenter` finds the breaks within each run of letters, for scripts that
 * are written without spaces.
 */
export function wordSplitter(language: string): (text: string) => Compound[] {
  let segmenter: Intl.Segmenter | undefined

  function wordsIn(written: string): string[] {
    // Only after the split: normalising turns some symbols into letters, which would join `Java™` into one word.
    const run = written.normalize('NFKC')
    if (!MAY_BREAK.test(run)) return [run]
    segmenter ??= createSegmenter(language, run)
    const words: string[] = []
    for (const piece of run.match(PIECES)!) {
      for (const { segment } of segmenter.segment(piece)) if (/[\p{L}\p{N}]/u.test(segment)) words.push(segment)
    }
    return words
  }

  function addCompounds(found: RegExpExecArray, compounds: Compound[]): void {
    let tied: string[] = []
    for (const run of untie(found[1]!)) {
      const [first, ...others] = wordsIn(run)
      if (first !== undefined) tied.push(first)
      // A break that the segmenter finds is as good as a space.
      for (const word of others) {
        compounds.push(unsigned(tied))
        tied = [word]
      }
    }
    if (tied.length > 0) compounds.push(signed(tied, found))
  }

  return (text) => {
    if (isAscii(text)) return splitAscii(text)
    const compounds: Compound[] = []
    const plain = text.replace(INVISIBLE, '$1').replace(APOSTROPHES, "'").replace(HYPHENS, '-')
    for (const found of plain.matchAll(COMPOUND_OR_EMOJI)) {
      if (found[1]) addCompounds(found, compounds)
      else compounds.push(unsigned([found[0].replace(EMOJI_VARIANT, '')]))
    }
    return compounds
  }
}
