import { describe, expect, it, vi } from 'vitest'
import { addRareOperators, Collection, compileExpression, createIndex, EddyError, QueryError, watch } from '../index'

// The right values are MongoDB 8's. `tools/oracle` compares thousands more.

function holding(documents: object[], options = {}) {
  const things = new Collection<any>(options)
  things.insertMany(documents.map((document, id) => ({ id, ...document })))
  return things
}

const ids = (cursor) => cursor.map(({ id }) => id)

function updated(document: object, selector, modifier, options?) {
  const things = holding([document])
  things.updateOne(selector, modifier, options)
  return things.findOne({}, { fields: { id: 0 } })
}

describe.each([
  ['no index', []],
  ['bitmap indexes', ['g.1', 'tags.1', 'at'].map((path) => createIndex(path))],
  ['vector indexes', ['g.1', 'tags.1', 'at'].map((path) => createIndex(path, { type: 'vector' }))],
])('with %s', (_, indices) => {
  it('takes the element at a position whole, and finds no null at one that is missing', () => {
    const things = holding(
      [
        {
          g: [
            [6, 7],
            [8, 9],
          ],
          tags: [],
        },
        { g: [7, 8], tags: ['a', null] },
      ],
      { indices },
    )
    expect(ids(things.find({ 'g.1': 8 }))).toEqual([1])
    expect(ids(things.find({ 'g.1': { $gt: 7 } }))).toEqual([1])
    expect(ids(things.find({ 'tags.1': null }))).toEqual([1])
  })

  it('orders objects by their fields as written, and finds them in any order', () => {
    const months = Array.from({ length: 300 }, (_, i) => ({ at: { year: 2023 + Math.floor(i / 12), month: i % 12 } }))
    const things = holding(months, { indices })
    expect(ids(things.find({}, { sort: { at: 1 }, skip: 11, limit: 2 }))).toEqual([11, 12])
    expect(things.find({ at: { $lt: { year: 2024, month: 0 } } }).count()).toBe(12)
    expect(ids(things.find({ at: { month: 0, year: 2024 } }))).toEqual([12])
  })
})

describe('an update', () => {
  it('filters elements as they were before it', () => {
    const $set = { 'jobs.$[j].state': 'taken', 'jobs.$[j].by': 'Ann' }
    const arrayFilters = [{ 'j.state': 'open' }]
    expect(updated({ jobs: [{ state: 'open' }] }, {}, { $set }, { arrayFilters })).toEqual({
      jobs: [{ state: 'taken', by: 'Ann' }],
    })
  })

  it.each([
    [{}, { $rename: { 'l.x': 'l.y' } }],
    [{}, { $rename: { 'l.0.x': 'y' } }],
    [{}, { $pull: { 'l.x': 1 } }],
    [{ 'l.x': { $ne: 2 } }, { $set: { 'l.$.x': 3 } }],
    [{}, { $set: { 'l.$[].x': 2, 'l.0.x': 3 } }],
  ])('is refused where it would do nothing or the wrong thing: %j %j', (selector, modifier) => {
    expect(() => updated({ l: [{ x: 1 }] }, selector, modifier)).toThrow(QueryError)
  })

  it('upserts the one value of an $in', () => {
    const things = holding([])
    things.updateOne({ t: { $in: ['a'] }, u: { $in: [1, 2] } }, { $set: { id: 1 } }, { upsert: true })
    expect(things.find().fetch()).toEqual([{ id: 1, t: 'a' }])
  })
})

describe('a read', () => {
  it("takes MongoDB's collation", () => {
    const things = holding([{ city: 'Oslo' }, { city: 'Óslo' }])
    const found = (strength) => ids(things.find({ city: 'oslo' }, { collation: { locale: 'en', strength } }))
    expect([1, 2, 3].map(found)).toEqual([[0, 1], [0], []])
    expect(() => found(5)).toThrow('a strength of 1, 2 or 3')
  })

  it('reverses the order of insertion under $natural, live too', () => {
    const things = holding([{}, {}, {}])
    const seen: unknown[] = []
    watch(
      () => ids(things.find({}, { sort: { $natural: -1 }, limit: 2 })),
      (value) => seen.push(value),
    )
    things.insert({ id: 3 })
    things.removeOne({ id: 2 })
    expect(seen).toEqual([
      [2, 1],
      [3, 2],
      [3, 1],
    ])
  })

  it('rounds by the exact value of a number', () => {
    const round = (...operands) => compileExpression({ $round: operands })({})
    expect([round(2.675, 2), round(0.125, 2), round(-2.5), round(35, -1)]).toEqual([2.67, 0.12, -2, 40])
  })

  it('sums decimals, and refuses a bound that only stands for a date', () => {
    class Boxed {
      constructor(readonly inner) {}
      valueOf() {
        return this.inner
      }
      toString() {
        return String(this.inner)
      }
    }
    const things = holding([{ price: new Boxed('1.5'), at: new Date(5) }, { price: new Boxed('2') }])
    expect(things.find().sum('price')).toBe(3.5)
    expect(() => things.find({ at: { $gt: new Boxed(0) } })).toThrow('needs a Date or a number')
  })
})

it('names the import for rare operators, and has them once it is called', () => {
  const things = holding([{ l: [1, 2, 3], n: 5 }])
  const first = (fields) => things.findOne({ l: { $gt: 1 } }, { fields: { id: 0, ...fields } })
  const flip = () => things.updateOne({}, { $bit: { n: { xor: 1 } } })
  expect(() => first({ 'l.$': 1 })).toThrow('addRareOperators()')
  expect(flip).toThrow('addRareOperators()')
  expect(() => things.updateOne({}, [{ $set: { n: 1 } }])).toThrow('addPipelineOperators()')

  addRareOperators()
  flip()
  expect(first({ 'l.$': 1 })).toEqual({ l: [2] })
  expect(first({ l: { $elemMatch: { $gt: 2 } } })).toEqual({ l: [3] })
  expect(first({ l: { $slice: -2 } })).toEqual({ l: [2, 3], n: 4 })
  expect(Object.isFrozen(first({ l: { $slice: 1 } }).l)).toBe(true)
  expect(() => first({ twice: { $add: ['$n', '$n'] } })).toThrow('addPipelineOperators()')
})

describe('options', () => {
  it('takes either spelling for one document', () => {
    const things = holding([{}, {}, {}])
    expect(things.update({}, { n: 1 }, { justOne: true }).affectedCount).toBe(1)
    expect(things.remove({}, { justOnce: true }).affectedCount).toBe(1)
  })

  it.each([
    ['Collection has no option "indexes". Did you mean "indices"?', () => holding([], { indexes: [] })],
    ['find has no option "limits". Did you mean "limit"?', () => holding([]).find({}, { limits: 1 } as any)],
    ['updateOne has no option "multi"', () => updated({}, {}, { $set: {} }, { multi: true })],
    ['update has no option "upsert"', () => holding([]).update({}, {}, { upsert: true } as any)],
    ['collation has no option "strenght"', () => holding([]).find({}, { collation: { strenght: 1 } } as any)],
    ['uses $[spare]', () => updated({}, {}, { $set: { n: 1 } }, { arrayFilters: [{ spare: 1 }] })],
  ])('warns once: %s', (message, call) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    call()
    call()
    expect(warn.mock.calls).toEqual([[expect.stringContaining(message)]])
    warn.mockRestore()
  })

  it.each([
    ['SignalDB 1.x', () => new (Collection as any)('things', {}, {})],
    ['must be a function', () => holding([]).on('added', undefined as any)],
  ])('throws what is both a TypeError and an EddyError: %s', (message, call) => {
    for (const expected of [message, TypeError, EddyError]) expect(call).toThrow(expected as any)
    expect(new TypeError() instanceof EddyError).toBe(false)
    expect(new EddyError('A', '') instanceof QueryError).toBe(false)
  })
})
