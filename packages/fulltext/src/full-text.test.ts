import { IndexingError, QueryError, watch, where } from '@eddydb/core'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { Analyzer } from './analyzer'
import { fullText, type FullTextOptions } from './index'
import * as de from './languages/de'
import * as en from './languages/en'
import * as ru from './languages/ru'
import * as tr from './languages/tr'
import { notes } from './testing/notes'
import { TextIndex } from './text-index'
import { compileText } from './text-operator'

describe('$text', () => {
  it('needs all the words, in any order and case', () => {
    expect(notes(['red fox', 'Fox, RED!', 'red owl']).search('fox red')).toEqual(['Fox, RED!', 'red fox'])
  })

  it('ranks by relevance, ties in insertion order, unless there is a sort', () => {
    const rows = notes(['a fox among many other words', 'fox b', 'fox fox', 'fox a'])
    expect(rows.search('fox')).toEqual(['fox fox', 'fox b', 'fox a', 'a fox among many other words'])
    expect(rows.find({ body: { $text: 'fox' } }, { sort: { id: -1 } }).map((row) => row.id)).toEqual([3, 2, 1, 0])
  })

  it('forgets the words of an updated text', () => {
    const rows = notes(['red fox'])
    expect(rows.search('fox')).toEqual(['red fox'])
    rows.updateOne({ id: 0 }, { $set: { body: 'blue owl' } })
    expect([rows.search('fox'), rows.search('owl')]).toEqual([[], ['blue owl']])
  })

  it('shares a field with a unique index', () => {
    const rows = notes(['red fox', 'red owl'])
    rows.createIndex('body', { unique: true })
    expect(rows.find({ body: 'red fox' }).map((row) => row.id)).toEqual([0])
    expect(() => rows.insert({ body: 'red fox' })).toThrow(/already used/)
    expect(rows.search('red')).toEqual(['red fox', 'red owl'])
  })

  it('matches prefixes and near misses only when asked', () => {
    const rows = notes(['Berlingen', 'Berlin', 'Bern'])
    expect([rows.search('berl'), rows.search('berlim')]).toEqual([[], []])
    expect(rows.search({ $search: 'berlin', $prefix: true })).toEqual(['Berlin', 'Berlingen'])
    expect(rows.search({ $search: 'berlim', $fuzzy: true })).toEqual(['Berlin'])
    expect(rows.search({ $search: 'berlin', $fuzzy: 2 })).toEqual(['Berlin', 'Bern'])
  })

  it('takes a huge word in a fuzzy search as it is', () => {
    const word = 'ab'.repeat(100_000)
    expect(notes([word, `${word}c`]).search({ $search: word, $fuzzy: 3 })).toHaveLength(1)
  })

  it('searches every indexed field from the top of a selector, and through where()', () => {
    const rows = notes(['red fox', 'owl'])
    rows.createIndex('about.title', { type: fullText() })
    rows.insert({ id: 2, about: [{ title: 'Fox' }, {}] })
    expect(rows.find({ $text: { $search: 'fox' } }).map((row) => row.id)).toEqual([2, 0])
    expect(rows.find(where('body').text('owl')).count()).toBe(1)
  })

  it('joins other indexes in one plan and tests no document', () => {
    const rows = notes([])
    rows.createIndex('kind')
    rows.insertMany(Array.from({ length: 600 }, (_, id) => ({ id, kind: id % 2, body: `word${id % 3}` })))
    const { indexes, ...counts } = rows.find({ kind: 1, body: { $text: 'word0' } }).explain()
    expect(indexes.sort()).toEqual(['body', 'kind'])
    expect(counts).toMatchObject({ examined: 0, returned: 100 })
  })

  it('treats the search as text and nothing else', () => {
    const rows = notes(['constructor __proto__ toString', 'a or b', 'a'])
    for (const text of ['', ' ', '*', '.*', '"', '\\', '(?<', '\ud800', 'valueOf']) {
      expect(rows.search({ $search: text, $prefix: true })).toEqual([])
    }
    expect(rows.search('__proto__ constructor')).toHaveLength(1)
    expect([rows.search('a -b'), rows.search('a OR b'), rows.search('"b a"')]).toEqual(Array(3).fill(['a or b']))
  })

  it('does not rank a live search again for an edit of another field', () => {
    const rows = notes(['a fox among words', 'fox fox', 'owl'])
    const seen: unknown[] = []
    watch(
      () => rows.find({ body: { $text: 'fox' } }, { limit: 1 }),
      (found) => seen.push(found.map(({ id, likes }) => [id, likes])),
    )
    const rank = vi.spyOn(TextIndex.prototype, 'rank')
    onTestFinished(() => rank.mockRestore())
    rows.updateMany({}, { $set: { likes: 1 } })
    expect(rank).not.toHaveBeenCalled()
    rows.updateOne({ id: 2 }, { $set: { body: 'fox fox fox' } })
    expect(seen).toEqual([[[1, undefined]], [[1, 1]], [[2, 1]]])
    expect(rank).toHaveBeenCalledOnce()
  })

  it('keeps a live search in order of relevance', () => {
    const rows = notes(['fox and hound'])
    const seen: unknown[] = []
    const stop = watch(
      () => rows.search('fox'),
      (bodies) => seen.push(bodies),
    )
    rows.insert({ body: 'fox' })
    rows.insert({ body: 'owl' })
    stop()
    expect(seen).toEqual([['fox and hound'], ['fox', 'fox and hound']])
  })
})

describe('languages', () => {
  it.each<[FullTextOptions, string, string[], string[]]>([
    [{ language: 'de' }, 'Die Straße der Häuser', ['STRASSE', 'hauser', 'Ha\u0308user', 'die'], ['Haus']],
    [{ language: 'de', ...de }, 'Die Straße der Häuser', ['Haus', 'das Haus', 'Straßen'], ['die', 'Maus']],
    [{ language: 'tr' }, "İSTANBUL'DA IŞIK", ['istanbul', 'İstanbul', 'ISTANBUL', 'ışık', 'isik'], ['ankara']],
    [{ language: 'tr', ...tr }, 'Şu IŞIKLAR ve su', ['ışık', 'isiklar', 'su'], ['şu', 've']],
    [{}, 'İzmir Diyarbakır', ['izmir', 'DIYARBAKIR'], []],
    [{ language: 'ru' }, 'Мой ЁЖИК', ['ежик', 'мой'], ['мои']],
    [{ language: 'ru', ...ru }, 'Полка с книгами', ['книги', 'полки и книга'], ['с']],
    [{ language: 'zh' }, '我爱北京天安门', ['北京', '北京天安门'], ['上海', '京']],
    [{ language: 'ja' }, '東京でラーメンを食べる', ['東京', 'ﾗｰﾒﾝ'], ['京都']],
    [{ language: 'th' }, 'ฉันรักภาษาไทย', ['ภาษา'], ['แมว']],
    [{ language: 'fr' }, "L'été de Mary’s", ['ete', 'l’été', 'mary', "mary's"], ['s']],
  ])('with %o, searches %s', (options, body, found, missed) => {
    const rows = notes([body], options)
    expect([...found, ...missed].filter((text) => rows.search(text).length > 0)).toEqual(found)
  })

  it('ranks the form that was asked for above others of its stem', () => {
    expect(notes(['runs', 'running'], en).search('running')).toEqual(['running', 'runs'])
  })

  it('finds a text at every keystroke, with stop words and stems', () => {
    const title = 'The Running of the Theatres'
    const rows = notes([title], en)
    for (let length = 1; length <= title.length; length++) {
      const $search = title.slice(0, length)
      expect(rows.search({ $search, $prefix: true }), $search).toEqual([title])
    }
  })
})

describe('errors', () => {
  it.each([[5], [{}], [['a', 5]], [[['a']]], [new Date(0)]])('refuses to index %o and changes nothing', (body) => {
    const rows = notes(['fox', null, undefined, ['fox', null]])
    expect(() => rows.insertMany([{ body: 'fox' }, { body }])).toThrow(IndexingError)
    expect(() => rows.updateOne({ id: 0 }, { $set: { body } })).toThrow(/^notes: .*"body"/)
    expect(rows.search('fox')).toHaveLength(2)
    rows.insert({ other: body })
    expect(() => rows.createIndex('other', { type: fullText() })).toThrow(IndexingError)
    expect(rows.hasIndex('other')).toBe(false)
  })

  it('refuses several fields, and says how to add a missing index', () => {
    expect(() => notes([]).createIndex(['a', 'b'], { type: fullText() })).toThrow(IndexingError)
    expect(() =>
      notes([])
        .find({ a: { $text: 'x' } })
        .fetch(),
    ).toThrow("createIndex('a', { type: fullText() })")
  })

  it.each([
    [null],
    [5],
    [/a/],
    [['a']],
    [{ $search: { $ne: '' } }],
    [{ $search: 'a', $prefix: 1 }],
    [{ $search: 'a', $fuzzy: 0.2 }],
    [{ $search: 'a', $fuzzy: 99 }],
    [{ $search: 'a', $caseSensitive: true }],
  ])('refuses the operand %o', (operand) => {
    expect(() => notes(['a']).search(operand)).toThrow(QueryError)
  })

  it.each<[any, string]>([
    [{ language: 'de-AT', stem: true }, "import { stem } from '@eddydb/fulltext/de'"],
    [{ stopWords: true }, "import { stopWords } from '@eddydb/fulltext/en'"],
    [{ language: 'ja', stopWords: 'a b' }, "Pass your own for 'ja'"],
    [{ language: 'not a tag' }, 'language must be a tag'],
    [{ stopwords: [] }, 'but not stopwords'],
    [{ tokenize: /\s/ }, 'tokenize must be a function'],
    [{ weight: 0 }, 'weight must be a finite number above 0'],
    [{ weight: '2' }, 'weight must be a finite number above 0'],
    [{ weight: Infinity }, 'weight must be a finite number above 0'],
    ['de', 'an object of options'],
  ])('names the way out of the options %o', (options, message) => {
    expect(() => fullText(options)).toThrow(IndexingError)
    expect(() => fullText(options)).toThrow(message)
  })

  it('refuses only the text that needs a segmenter, on a platform without one', () => {
    vi.stubGlobal('Intl', Object.create(Intl, { Segmenter: { value: undefined } }))
    onTestFinished(() => void vi.unstubAllGlobals())
    const rows = notes(['Zürich'])
    expect(() => rows.updateOne({ id: 0 }, { $set: { body: '北京' } })).toThrow('needs Intl.Segmenter')
    expect(rows.search('zurich')).toEqual(['Zürich'])
  })

  it('never matches a value that the index would refuse', () => {
    const { test } = compileText('fox', new Analyzer({ language: 'en' }))!
    expect([['fox', null], ['fox', 5], 5].map(test)).toEqual([true, false, false])
    const picky = compileText(
      'fox',
      new Analyzer({ language: 'en', stem: (word) => (word === 'fox' ? word : JSON.parse(word)) }),
    )
    expect(['fox', 'bad fox'].map(picky.test)).toEqual([true, false])
  })

  it('loses nothing when a stemmer throws or returns no string', () => {
    const stem = (word: string) => (word === 'odd' ? 5 : word === 'bad' ? JSON.parse(word) : word)
    const rows = notes(['fox'], { stem })
    expect(() => rows.updateOne({ id: 0 }, { $set: { body: 'bad' } })).toThrow(SyntaxError)
    expect(() => rows.insert({ body: 'fox odd' })).toThrow(IndexingError)
    expect(rows.search('fox')).toEqual(['fox'])
  })
})
