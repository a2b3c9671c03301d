import { Collection, createIndex, transaction, watch } from '@eddydb/core'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { fullText, type FullTextOptions } from './index'
import * as en from './languages/en'
import { hasWords, searches, values } from './testing/model'

function indexed(fields: Record<string, FullTextOptions>, documents: object[]) {
  const indices = Object.entries(fields).map(([field, options]) => createIndex(field, { type: fullText(options) }))
  const rows = new Collection<any>({ indices })
  rows.insertMany(documents.map((document, id) => ({ id, ...document })))
  return Object.assign(rows, { search: ($text: any) => rows.find({ $text }).map((row) => row.id) })
}

describe('$text at the top of a selector', () => {
  const people = [
    { first: 'Mira', last: 'Lund' },
    { first: 'Mira', last: 'Holt' },
    { first: 'Jon', last: 'Holt' },
  ]

  it('finds words that are spread over the fields, and tests no document', () => {
    const rows = indexed({ first: {}, last: {} }, people)
    expect(['mira holt', { $search: 'ho mi', $prefix: true }, 'mira jon'].map(rows.search)).toEqual([[1], [1], []])
    const { indexes, examined } = rows.find({ $text: 'mira holt' }, { sort: { id: 1 } }).explain()
    expect([indexes.sort(), examined]).toEqual([['first', 'last'], 0])
    expect(rows.find({ first: { $text: 'mira holt' } }).count()).toBe(0)
  })

  it('ranks by the weights of the fields, in one order for all', () => {
    const posts = [
      { title: 'owl', body: 'fox' },
      { title: 'fox', body: 'owl' },
      { title: 'fox', body: 'fox' },
    ]
    expect(indexed({ title: {}, body: {} }, posts).search('fox')).toEqual([2, 0, 1])
    expect(indexed({ title: { weight: 2 }, body: {} }, posts).search('fox')).toEqual([2, 1, 0])
    expect(indexed({ body: {}, title: { weight: 2 } }, posts).search('fox')).toEqual([2, 1, 0])
    expect(indexed({ title: { weight: 0.5 }, body: {} }, posts).search('fox')).toEqual([2, 0, 1])
  })

  it('reads the search by the rules of each field', () => {
    const rows = indexed({ name: {}, body: en, sku: { tokenize: (text) => text.split(' ') } }, [
      { name: 'The Who', body: 'Running order', sku: 'ab/12' },
      { name: 'Wi-Fi lamp', body: 'The lamps', sku: 'ab/13' },
    ])
    const texts = ['the who', 'who runs', 'the wifi', 'order ab/12', 'order ab/13', 'of']
    expect(texts.map(rows.search)).toEqual([[0], [0], [1], [0], [], []])
  })

  it('follows the indexes that there are, while it is live', () => {
    const rows = indexed({ first: {} }, people)
    const cursor = rows.find({ $text: 'mira holt' })
    const seen: unknown[] = []
    const stop = watch(
      () => cursor.map((row) => row.id),
      (ids) => seen.push(ids),
    )
    rows.createIndex('last', { type: fullText() })
    rows.updateOne({ id: 0 }, { $set: { last: 'Holt' } })
    rows.dropIndex('first')
    stop()
    expect(seen).toEqual([[], [1], [0, 1], []])
  })

  it('agrees with a scan, live and afresh, through writes, rollbacks and rebuilds', () => {
    const fields = { a: { weight: 2 }, 'b.c': {}, d: {} }
    const document = fc.record({ a: values, b: fc.record({ c: values }), d: values, n: fc.nat(1) })
    const write = fc.record({ id: fc.nat(14), field: fc.constantFrom('a', 'b', 'd', 'n', 'all', 'none'), document })
    const step = fc.record({
      kind: fc.constantFrom('plain', 'commit', 'rollback', 'rebuild'),
      writes: fc.array(write, { minLength: 1, maxLength: 3 }),
    })
    const idsOf = (found: any[]): number[] => found.map((row) => row.id)
    const first = fc.array(document, { minLength: 5, maxLength: 12 })
    const phrases = searches.filter(({ $search }) => /[ -]/.test($search))
    let spread = 0

    const property = fc.property(first, phrases, fc.array(step, { maxLength: 6 }), (documents, $text, steps) => {
      const rows = indexed(fields, documents)
      const textsOf = (row: any) => [row.a, row.b.c, row.d]
      const matches = (row: any) => hasWords($text, textsOf(row))
      const queries: [selector: any, options: any, holds: (row: any) => boolean][] = [
        [{ $text }, {}, matches],
        [{ $text }, { limit: 2 }, matches],
        [{ $text, n: 1 }, {}, (row) => matches(row) && row.n === 1],
        [{ $text }, { sort: { id: -1 } }, matches],
        [{ $or: [{ $text }, { n: 0 }] }, {}, (row) => matches(row) || row.n === 0],
        [{ $nor: [{ $text }] }, {}, (row) => !matches(row)],
      ]
      const live: unknown[] = []
      const read = (from: Collection<any>, i: number) => {
        const [selector, options] = queries[i]!
        return [idsOf(from.find(selector, options).fetch()), from.find(selector).count()]
      }
      const stops = queries.map((_, i) =>
        watch(
          () => read(rows, i),
          (seen) => (live[i] = seen),
        ),
      )
      const verify = (isCommitted: boolean) => {
        const all = rows.find().fetch()
        const rebuilt = indexed(fields, all)
        spread += all.filter((row) => matches(row) && !textsOf(row).some((text) => hasWords($text, text))).length
        queries.forEach(([selector, , holds], i) => {
          expect(idsOf(rebuilt.find(selector).fetch()).sort()).toEqual(idsOf(all.filter(holds)).sort())
          expect(read(rows, i)).toEqual(read(rebuilt, i))
          if (isCommitted) expect(live[i]).toEqual(read(rebuilt, i))
        })
      }

      verify(true)
      for (const { kind, writes } of steps) {
        const apply = () => {
          for (const { id, field, document } of writes) {
            if (field === 'none') rows.removeOne({ id })
            else if (field === 'all') rows.updateOne({ id }, { $set: document }, { upsert: true })
            else rows.updateOne({ id }, { $set: { [field]: document[field] } })
          }
        }
        const abort = new Error('abort')
        const applyAndAbort = () => {
          apply()
          verify(false)
          throw abort
        }
        if (kind === 'rebuild') rows.rebuildIndex('b.c')
        else if (kind === 'rollback') expect(() => transaction(applyAndAbort)).toThrow(abort)
        else if (kind === 'commit') transaction(apply)
        else apply()
        verify(true)
      }
      for (const stop of stops) stop()
    })
    fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 100) })
    expect(spread).toBeGreaterThan(20)
  }, 60_000)
})
