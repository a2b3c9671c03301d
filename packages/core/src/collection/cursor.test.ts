import { describe, expect, it, vi } from 'vitest'
import { createIndex, createIndexProvider, Cursor, IndexingError, QueryError, readColumns, watch } from '../index'
import { filled } from '../testing/arbitraries'

const numbered = (values) => values.map((v, id) => (v === undefined ? { id } : { id, v }))
const ids = (cursor) => cursor.map(({ id }) => id)

describe.each([[[]], [[createIndex('v')]], [[createIndex('v', { type: 'vector' })]]])('with indexes %j', (indices) => {
  it('sorts mixed types as MongoDB does, null and missing last, and ties by insertion', () => {
    const things = filled(numbered([null, new Date(0), 'a', 2, undefined, true, { x: 1 }, 2, 'B']), indices)
    expect(ids(things.find({}, { sort: { v: 1 } }))).toEqual([3, 7, 8, 2, 6, 5, 1, 0, 4])
    expect(ids(things.find({}, { sort: { v: -1 } }))).toEqual([1, 5, 6, 2, 8, 3, 7, 0, 4])
  })

  it('sorts an array by the element that would come first', () => {
    const things = filled(numbered([[], [1, 9], 5]), indices)
    expect([1, -1].map((v) => ids(things.find({}, { sort: { v } })))).toEqual([
      [1, 2, 0],
      [1, 2, 0],
    ])
  })

  it('applies a collation to the selector and to the sort', () => {
    const things = filled(numbered(['z', 'Ä', 'a10', 'a9', 'a']), indices)
    expect(ids(things.find({}, { sort: { v: 1 }, collation: { locale: 'sv', numeric: true } }))).toEqual([
      4, 3, 2, 0, 1,
    ])
    expect(ids(things.find({ v: 'A' }, { collation: { locale: 'de', sensitivity: 'base' } }))).toEqual([1, 4])
  })

  it('aggregates over numbers, arrays and missing values', () => {
    const things = filled(numbered([4, [1, 1, 'x'], undefined, null, 'x', 6]), indices)
    const all = things.find()
    expect([all.sum('v'), all.avg('v'), all.min('v'), all.max('v')]).toEqual([12, 3, 1, 'x'])
    expect(all.distinct('v')).toEqual([1, 4, 6, 'x', null])
    expect([...all.countBy('v')]).toEqual([
      [1, 1],
      [4, 1],
      [6, 1],
      ['x', 2],
      [null, 2],
    ])
    expect(things.find({}, { skip: 1, limit: 2 }).sum('v')).toBe(2)
    const none = things.find({ id: 99 })
    expect([none.sum('v'), none.avg('v'), none.min('v'), none.distinct('v')]).toEqual([0, undefined, undefined, []])
  })
})

it('cuts by skip and limit, also when counting', () => {
  const things = filled(numbered([1, 2, 3, 4]))
  const cut = (options) => [ids(things.find({}, options)), things.find({}, options).count()]
  expect(cut({ skip: 0, limit: undefined })).toEqual([[0, 1, 2, 3], 4])
  expect(cut({ skip: 3, limit: 0 })).toEqual([[3], 1])
  expect(cut({ skip: 1, limit: 2 })).toEqual([[1, 2], 2])
  expect(cut({ skip: 9 })).toEqual([[], 0])
})

it.each([
  { skip: -1 },
  { limit: 1.5 },
  { limit: '2' },
  { limit: NaN },
  { sort: { v: 2 } },
  { sort: 'v' },
  { fields: { a: 1, b: 0 } },
  { collation: { locale: '!' } },
])('refuses the options %j', (options) => expect(() => filled([]).find({}, options as any)).toThrow(QueryError))

it.each([
  [{ a: 1 }, { id: 1, a: 1 }],
  [{ a: 1, id: 0 }, { a: 1 }],
  [{ id: 1 }, { id: 1 }],
  [{ 'list.x': 1 }, { id: 1, list: [{ x: 1 }, {}] }],
  [
    { 'list.x': 0, id: 0 },
    { a: 1, list: [{ y: 1 }, { y: 2 }, 3] },
  ],
  [{}, { id: 1, a: 1, list: [{ x: 1, y: 1 }, { y: 2 }, 3] }],
])('projects %j', (fields, expected) => {
  expect(filled([{ id: 1, a: 1, list: [{ x: 1, y: 1 }, { y: 2 }, 3] }]).findOne(1, { fields })).toStrictEqual(expected)
})

it('gives a new array on each fetch, iterates, and ignores later changes to its selector', () => {
  const filter = { v: { $in: [1] } }
  const cursor = filled(numbered([1, 2])).find(filter)
  filter.v.$in.push(2)
  cursor.fetch().pop()
  expect([...cursor]).toEqual([{ id: 0, v: 1 }])
})

it('reads columns where every path has a plain one', () => {
  const things = filled(numbered(['a', undefined, new Date(3)]), [createIndex('v', { type: 'vector' })])
  expect(readColumns(things.find({ id: { $gt: 0 } }), ['v'])).toEqual([[undefined, new Date(3)]])
  expect(readColumns(things.find(), ['v', 'id'])).toBeUndefined()
  things.insert({ v: [1] })
  expect(readColumns(things.find(), ['v'])).toBeUndefined()
})

describe('observeChanges', () => {
  function observed(cursor, skipInitial = true) {
    const calls: string[] = []
    const names = ['added', 'addedBefore', 'changed', 'changedField', 'movedBefore', 'removed']
    const note =
      (name) =>
      (...rest) =>
        calls.push([name, ...rest.map((part) => part?.id ?? String(part))].join(' '))
    const stop = cursor.observeChanges(Object.fromEntries(names.map((name) => [name, note(name)])), skipInitial)
    return { take: () => calls.splice(0), stop }
  }

  it.each([{}, { limit: 5 }])('reports each kind of change (%j)', (options) => {
    const things = filled(numbered([1, 2]))
    const { take, stop } = observed(things.find({ v: { $lt: 9 } }, { sort: { v: 1 }, ...options }), false)
    expect(take()).toEqual(['added 0', 'added 1', 'addedBefore 1 null', 'addedBefore 0 1'])
    things.insert({ id: 2, v: 0 })
    expect(take()).toEqual(['added 2', 'addedBefore 2 0'])
    things.updateOne({ id: 2 }, { $set: { v: 5, w: 1 } })
    expect(take()).toEqual(['changed 2', 'changedField 2 v 0 5', 'changedField 2 w undefined 1', 'movedBefore 2 null'])
    things.updateOne({ id: 2 }, { $set: { v: 5 } })
    things.updateOne({ id: 0 }, { $set: { v: 9 } })
    expect(take()).toEqual(['removed 0'])
    stop()
    things.removeMany({})
    expect(take()).toEqual([])
  })

  it('refills a window from beyond its end', () => {
    const things = filled([1, 2, 3, 4].map((id) => ({ id })))
    const seen: any[] = []
    watch(
      () => ids(things.find({}, { sort: { id: -1 }, limit: 2 })),
      (value) => seen.push(value),
    )
    things.removeOne({ id: 4 })
    expect(seen).toEqual([
      [4, 3],
      [3, 2],
    ])
  })

  it('stops on cleanup, and counts its observers in events', () => {
    const things = filled([])
    const log: string[] = []
    things
      .on('observer.created', (filter) => log.push(`+${filter.v}`))
      .on('observer.disposed', (filter) => log.push(`-${filter.v}`))
    const cursor = things.find({ v: 1 })
    const { take } = observed(cursor)
    cursor.onCleanup(() => log.push('clean'))
    cursor.cleanup()
    cursor.cleanup()
    things.insert({ v: 1 })
    expect([log, take()]).toEqual([['+1', '-1', 'clean'], []])
  })

  it('follows a predicate with outside state on requery', () => {
    let least = 2
    const cursor = filled(numbered([1, 2])).find(({ v }) => v >= least)
    const { take } = observed(cursor)
    least = 1
    cursor.requery()
    expect(take()).toEqual(['added 0', 'addedBefore 0 1'])
  })

  it('works on a cursor over a plain list', () => {
    let items = numbered([3, 1, 2])
    let changed
    const unbind = vi.fn()
    const cursor = new Cursor(() => items, {
      sort: { v: 1 },
      limit: 2,
      bindEvents: (requery) => ((changed = requery), unbind),
    })
    const { take, stop } = observed(cursor)
    expect([ids(cursor), cursor.count(), cursor.sum('v')]).toEqual([[1, 2], 2, 3])
    items = items.slice(0, 2)
    changed()
    expect(take()).toEqual(['removed 2', 'added 0', 'addedBefore 0 null'])
    stop()
    expect(unbind).toHaveBeenCalledOnce()
  })
})

describe('an index provider', () => {
  function initials(shape = 'positions') {
    let all: any[] = []
    const rebuild = vi.fn((items) => (all = items))
    const query = ({ initial }: any): any => {
      if (!initial) return { matched: false }
      return {
        matched: true,
        fields: ['initial'],
        [shape]: all.flatMap(({ v }, i) => (v.startsWith(initial) ? [i] : [])).reverse(),
      }
    }
    return createIndexProvider({ query, rebuild })
  }

  it.each(['positions', 'keys'])('answers for fields of its own by %s, and is rebuilt only for a query', (shape) => {
    const provider = initials(shape)
    const things = filled(numbered(['ax', 'b', 'ay', 'az']), [provider])
    things.removeOne({ id: 0 })
    things.updateOne({ id: 1 }, { $set: { n: 1 } })
    expect(provider.rebuild).not.toHaveBeenCalled()
    expect(ids(things.find({ $or: [{ initial: 'a', id: { $lt: 3 } }, { n: 1 }] }))).toEqual([1, 2])
    expect(things.find({ initial: 'a' }).explain()).toMatchObject({ indexes: ['initial'], examined: 0, returned: 2 })
    expect(provider.rebuild).toHaveBeenCalledOnce()
  })

  it('keeps a live query right', () => {
    const things = filled(numbered(['ax']), [initials()])
    const seen: any[] = []
    watch(
      () => ids(things.find({ initial: 'a' })),
      (value) => seen.push(value),
    )
    things.insert({ id: 1, v: 'b' })
    things.updateOne({ id: 1 }, { $set: { v: 'ab' } })
    expect(seen).toEqual([[0], [0, 1]])
  })

  it('is caught naming a position that does not exist', () => {
    const things = filled([], [{ rebuild() {}, query: () => ({ matched: true, positions: [3], fields: [] }) }])
    expect(() => things.find({ v: 1 })).toThrow(IndexingError)
  })
})
