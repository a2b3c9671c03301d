import { IndexingError } from '@eddydb/core'
import { describe, expect, it } from 'vitest'
import * as en from './languages/en'
import { notes } from './testing/notes'

describe.each([
  ['no options', {}],
  ['stop words and stems', en],
])('spellings, with %s', (_, options) => {
  it.each([
    ['Wi-Fi', 'wifi', 'Wi\u2011Fi', 'wi_fi'],
    ["O'Brien", 'obrien', 'O’Brien', 'O´Brien', 'O`Brien', 'o-brien'],
    ["McDonald's", 'mcdonalds', 'McDonald’s'],
    ['St.-Denis', 'St-Denis', 'stdenis'],
    ['al-‘Ayn', 'al-Ayn', 'alayn'],
    ['e-mail', 'email'],
    ['to-do', 'todo'],
    ['mother-in-law', 'motherinlaw', 'mother-inlaw'],
    ['Node.js', 'nodejs'],
    ['U.S.A.', 'USA'],
    ['Hawaiʻi', 'Hawaii', "Hawai'i"],
    ['AB-1234', 'ab1234', 'A-B-1234', 'AB/1234'],
    ['R&D', 'rd'],
    ['TCP/IP', 'tcp-ip', 'tcpip'],
    ['978-3-16-148410-0', '9783161484100'],
  ])('finds %s however it is written', (...spellings) => {
    const rows = notes([...spellings, 'something else'], options)
    for (const text of spellings) expect(rows.search(text).sort(), text).toEqual([...spellings].sort())
  })

  it.each([
    ['wifi', 'Wi-Fi code'],
    ['wi fi', 'Wi-Fi code'],
    ['fi', 'Wi-Fi code'],
    ['wi-fi', 'wi fi code'],
    ['wifi', 'a Wi-Fi-enabled lamp'],
    ['Wi-Fi-enabled', 'wifi is enabled'],
    ['obrien', "O'Brien called"],
    ['obrien', "Ann O'Brien-Smith's desk"],
    ['wifi', 'Wi-Fi手机'],
    ['ann.lee@example.com', 'Write to <Ann.Lee@example.com>.'],
    ['ann+news@example.com', 'ann+news@example.com'],
    ['example.com', 'ann@example.com'],
    ['a1+b1', 'a1 + b1'],
    ['google', 'Google+'],
    ['C++', 'C++17'],
    ['C++', 'C/C++'],
    ['Wi-Fi code', 'wifi code'],
    ["O'Brien", 'obrien called'],
    ['c++17', 'Modern C++ 17'],
  ])('finds %s in %s', (text, body) => expect(notes([body], options).search(text)).toEqual([body]))

  it.each(["Wi-Fi at O'Brien's", 'ann+news@example.com', 'C++ and C# to-do', "mother-in-law's 🎂 list"])(
    'finds %s at every keystroke',
    (body) => {
      const rows = notes([body], options)
      const letters = [...body]
      for (let length = 1; length <= letters.length; length++) {
        const $search = letters.slice(0, length).join('')
        expect(rows.search({ $search, $prefix: true }), $search).toEqual([body])
      }
    },
  )
})

it('joins nothing across a space, a decimal point, a fraction or the elements of a list', () => {
  const rows = notes(['the rapist', '3.14', '1/2', ['wi-', 'fi']])
  expect(['therapist', '314', '12', 'wifi'].flatMap(rows.search)).toEqual([])
})

it('leaves out a stop word that has an apostrophe or a hyphen', () => {
  const rows = notes(["he'll sit vis-à-vis"], { stopWords: ["he'll", 'vis-à-vis'] })
  expect(['hell', "he'll", 'vis', 'visavis'].flatMap(rows.search)).toEqual([])
  expect(rows.search({ $search: 'sit vis-à', $prefix: true })).toHaveLength(1)
})

it('tells names apart by their signs', () => {
  const rows = notes(['C++', 'C#', 'Vitamin C', 'C', 'blood group A+', 'blood group A'])
  for (const $prefix of [false, true]) {
    const found = ['C++', 'c#', 'A+'].map(($search) => rows.search({ $search, $prefix }))
    expect(found).toEqual([['C++'], ['C#'], ['blood group A+']])
  }
  expect(rows.search('c')).toEqual(['C', 'C++', 'C#', 'Vitamin C'])
})

describe('emoji', () => {
  const all = ['🍕', '🍔', '👍', '❤️', '🇳🇴', '🇳🇱', '1️⃣', '#️⃣', '👩‍🚀', '👩', '🚀', '🏴', '🏴󠁧󠁢󠁳󠁣󠁴󠁿']

  it.each(all)('finds %s and no other, even where it touches a word', (emoji) => {
    const rows = notes(all.map((one) => `so${one}${one}good`))
    expect(rows.search(emoji)).toEqual([`so${emoji}${emoji}good`])
    expect(rows.search({ $search: `good ${emoji}`, $fuzzy: 1 })).toEqual([`so${emoji}${emoji}good`])
  })

  it('ignores skin tones, styles and trade marks', () => {
    const rows = notes(['👍🏽', '❤', 'Java'])
    expect(['👍', '👍🏿', '❤️', 'Java™'].flatMap(rows.search)).toEqual(['👍🏽', '👍🏽', '❤', 'Java'])
  })
})

describe('tokenize', () => {
  const tokenize = (text: string) => text.split(/,\s*/)

  it('splits texts and searches by the rule of the app', () => {
    const rows = notes(['New York, Café', "York, O'Brien,", '$5'], { tokenize })
    expect(['new york', 'york', 'CAFE', 'brien', "o'brien", '$5', '5', ''].map(rows.search)).toEqual([
      ['New York, Café'],
      ["York, O'Brien,"],
      ['New York, Café'],
      [],
      ["York, O'Brien,"],
      ['$5'],
      [],
      [],
    ])
    expect(rows.search({ $search: 'new y', $prefix: true })).toEqual(['New York, Café'])
  })

  it('comes before stop words and stems', () => {
    const rows = notes(['the, cities'], { ...en, tokenize })
    expect([rows.search('the'), rows.search('and, city')]).toEqual([[], ['the, cities']])
  })

  it.each([[null], ['words'], [[5]], [Array(1)]])('refuses the result %o and changes nothing', (result) => {
    const rows = notes(['fox'], { tokenize: (text) => (text === 'odd' ? (result as any) : [text]) })
    expect(() => rows.updateOne({ id: 0 }, { $set: { body: 'odd' } })).toThrow(IndexingError)
    expect(() => rows.search('odd')).toThrow('notes: The tokenize function must return a list of strings')
    expect(rows.search('fox')).toEqual(['fox'])
  })
})
