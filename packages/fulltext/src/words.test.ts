import fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { foldAccents } from './accents'
import { wordSplitter } from './words'

const compoundsOf = wordSplitter('en')
const split = (text: string) => compoundsOf(text).flatMap(({ words }) => words)
const segmenter = new Intl.Segmenter('en', { granularity: 'word' })
const segments = (text: string) => Array.from(segmenter.segment(text), ({ segment }) => segment)

describe('word breaks', () => {
  it('splits ASCII text as the segmenter does, once punctuation is a space', () => {
    const text = fc.string({
      unit: fc.oneof(
        fc.constantFrom(..."ab1Z' -.+#&/"),
        fc.nat(127).map((n) => String.fromCharCode(n)),
      ),
    })
    fc.assert(
      fc.property(text, (ascii) => {
        const parts = (words: string[]) => words.flatMap((word) => word.split("'")).filter((word) => word.trim())
        expect(parts(split(ascii))).toEqual(parts(segments(ascii.replace(/[^a-z0-9']/gi, ' '))))
        // One letter from beyond ASCII sends the whole text down the general path.
        expect(compoundsOf(`${ascii} é`)).toEqual([...compoundsOf(ascii), ...compoundsOf('é')])
      }),
      { seed: 1, numRuns: 2000 },
    )
  })

  it('skips the segmenter only for characters around which it finds no break', () => {
    const segment = vi.spyOn(Intl.Segmenter.prototype, 'segment')
    const skipped: string[] = []
    for (let code = 0x30; code < 0x3100; code++) {
      const word = `a${String.fromCharCode(code).repeat(2)}1${String.fromCharCode(code)}`
      segment.mockClear()
      const words = split(word)
      if (words.length === 1 && segment.mock.calls.length === 0) skipped.push(words[0]!)
    }
    segment.mockRestore()
    expect(skipped.length).toBeGreaterThan(900)
    expect(skipped.filter((word) => !word.includes("'") && segments(word).length > 1)).toEqual([])
  })

  it.each([
    ['example.com/a_b', ['example', 'com', 'a', 'b']],
    ['Java™ Donau\u00addampfer', ['Java', 'Donaudampfer']],
    ['one\u200btwo 😀 l’été', ['one', 'two', '😀', "l'été"]],
    ['ﬁn ＡＢＣ', ['fin', 'ABC']],
    ['我爱北京天安门', ['我', '爱', '北京', '天安门']],
    ['iPhone手机', ['iPhone', '手机']],
  ])('splits %s', (text, words) => expect(split(text)).toEqual(words))
})

it.each(
  Object.entries({ café: 'cafe', straße: 'strasse', łódź: 'lodz', ёж: 'еж', οδός: 'οδοσ', việt: 'viet', مُحَمَّد: 'محمد' }),
)('folds %s to %s', (word, folded) => expect(foldAccents(word)).toBe(folded))

it.each(['мой', 'її', 'がっこう', 'हिंदी', 'น้ำ', '서울'])('keeps the marks that spell %s', (word) => {
  expect(foldAccents(word)).toBe(word)
})
