import { afterEach, describe, expect, it, vi } from 'vitest'
import { Store } from '../engine/store'
import { batch, createIndex } from '../index'
import { filled } from '../testing/arbitraries'
import { framework, watched } from '../testing/readers'
import { LiveQuery } from './live-query'
import { LiveQueries } from './registry'
import { SortedRows } from './sorted-rows'

afterEach(() => {
  vi.restoreAllMocks()
  vi.useRealTimers()
})

describe('work', () => {
  const tickets = () =>
    filled(
      Array.from({ length: 3000 }, (_, id) => ({ id, project: id % 1000, open: true, at: id, title: '' })),
      [createIndex('project')],
    )

  it.each([
    ['an equality', (project) => [{ project }, { sort: { at: -1 }, limit: 2 }]],
    ['an equality beside a crowded one', (project) => [{ open: true, project }]],
    ['an $in', (project) => [{ project: { $in: [project, -project] } }]],
    ['an $or', (project) => [{ $or: [{ project }, { owner: project }] }]],
    ['an id', (id) => [{ id }]],
    ['a range', (at) => [{ at: { $gte: at, $lt: at + 1 } }]],
    ['the fields that they read', (at) => [{ at: { $mod: [3000, at] } }]],
  ])('a write visits only the few of 1,000 live queries that it can affect, by %s', (_, query) => {
    const things = tickets()
    const changed = vi.fn()
    for (let i = 0; i < 1000; i++) things.find(...query(i)).observeChanges({ changed }, true)
    const [visits, runs] = [vi.spyOn(LiveQuery.prototype, 'hear'), vi.spyOn(Store.prototype, 'select')]
    things.updateOne({ id: things.findOne(...query(500)).id }, { $set: { title: 'x' } })
    expect(visits.mock.calls.length).toBeLessThanOrEqual(2)
    expect([changed.mock.calls.length, runs.mock.calls.length]).toEqual([1, 1])
  })

  it('a deep page holds the rows around it, not all those that it skips', () => {
    const things = tickets()
    const seen: number[] = []
    things.find({}, { sort: { at: 1 }, skip: 2900, limit: 1 }).observeChanges({ added: ({ at }) => seen.push(at) })
    const [searches, runs] = [vi.spyOn(SortedRows.prototype, 'position'), vi.spyOn(Store.prototype, 'select')]
    for (let i = 0; i < 3; i++) things.insert({ at: -1 })
    expect([seen, runs.mock.calls.length]).toEqual([[2900, 2899, 2898, 2897], 0])
    expect(searches.mock.contexts[0].length).toBeLessThan(200)
  })

  it.each([true, false])(
    'an effect that builds a new cursor on each run is patched, not rerun (dispose hook: %s)',
    (hasHook) => {
      const { adapter, effect } = framework(hasHook)
      const things = filled([], [], { reactivity: adapter })
      const runs = vi.spyOn(Store.prototype, 'select')
      const lengths: number[] = []
      effect(() => lengths.push(things.find({}, { sort: { id: 1 } }).fetch().length))
      effect(() => things.find({}, { sort: { id: 1 } }).fetch())
      for (let i = 0; i < 3; i++) things.insert({})
      expect([lengths, runs.mock.calls.length]).toEqual([[0, 1, 2, 3], 1])
    },
  )

  it.each([true, false])('ever-new queries leave a bounded number of live ones (dispose hook: %s)', async (hasHook) => {
    vi.useFakeTimers()
    const { adapter, effect } = framework(hasHook)
    const things = filled([], [], { reactivity: adapter })
    const attach = vi.spyOn(LiveQueries.prototype, 'attach')
    let [n, count] = [0, 0]
    const running = effect(() => (count = things.find({ n }).count()))
    const { attached } = attach.mock.contexts[0] as any
    attach.mockRestore()
    for (n = 1; n < 30_000; n++) running.rerun()
    n--
    await vi.advanceTimersByTimeAsync(1)
    expect(attached.size).toBeLessThan(1100)
    things.insert({ n })
    expect(count).toBe(1)
  })

  it('a write to the field of 1,000 live ranges visits only those near its values', () => {
    const things = tickets()
    things.createIndex('at')
    const lists = Array.from({ length: 1000 }, (_, at) =>
      watched(() => things.find({ at: { $gt: 3 * at, $lte: 3 * at + 3 } }).count()),
    )
    const visits = vi.spyOn(LiveQuery.prototype, 'hear')
    things.updateOne({ id: 30 }, { $set: { at: 2000.5 } })
    expect(visits.mock.calls.length).toBeLessThanOrEqual(6)
    expect([lists[9], lists[666], lists.flat().length]).toEqual([[3, 2], [3, 4], 1002])
  })

  it.each([1, -1])('a write visits only the few of 1,000 live pages that it falls in (direction %i)', (direction) => {
    const things = tickets()
    things.createIndex('at')
    const page = (at) =>
      things.find({ at: { [direction > 0 ? '$gte' : '$lte']: at } }, { sort: { at: direction }, limit: 2 })
    const pages = Array.from({ length: 1000 }, (_, i) => watched(() => page(3 * i).map(({ id }) => id)))
    const visits = vi.spyOn(LiveQuery.prototype, 'hear')
    things.updateOne({ id: 30 }, { $set: { at: 1500 + direction / 2 } })
    expect(visits.mock.calls.length).toBeLessThan(40)
    expect(pages[500].at(-1)).toEqual([1500, 30])
    // A page that runs short reaches further, and hears of writes there.
    things.removeMany({ at: { $gt: 1400, $lt: 1600 } })
    things.insert({ id: 'far', at: 1500 + direction * 99 })
    expect(pages.map((seen) => seen.at(-1))).toEqual(pages.map((_, i) => page(3 * i).map(({ id }) => id)))
  })

  it('a huge commit stops visiting the live queries that will rerun, and they hear the next write', () => {
    const things = tickets()
    const counts = Array.from({ length: 20 }, (_, i) => watched(() => things.find({ at: { $gte: 100 * i } }).count()))
    const visits = vi.spyOn(LiveQuery.prototype, 'hear')
    things.updateMany({}, { $inc: { at: 1 } })
    expect(visits.mock.calls.length).toBeLessThan(20 * 500)
    things.insert({ at: 5000 })
    expect(counts[1]).toEqual([2900, 2901, 2902])
  })

  it('a long $in under a collation is searched, not read through', () => {
    const things = filled([{ name: 'Name 7' }, { name: 'Other' }, {}])
    const names = [...Array.from({ length: 4096 }, (_, i) => `NAME ${i}`), undefined]
    const cursor = things.find({ name: { $in: names } }, { collation: { sensitivity: 'base' } })
    const comparisons = vi.spyOn(Intl.Collator.prototype, 'compare', 'get')
    expect(cursor.map(({ name }) => name)).toEqual(['Name 7', undefined])
    expect(comparisons.mock.calls.length).toBeLessThan(40)
  })

  it('an index appears for a field that keeps being scanned, and goes when only writes use it', () => {
    const things = filled(tickets().find().fetch(), [], { autoIndex: true })
    const plan = () => things.find({ project: 7 }).explain()
    expect(plan()).toMatchObject({ indexes: [], examined: 3000 })
    for (let i = 0; i < 10; i++) things.find({ project: i }).count()
    expect([plan(), things.listIndices()]).toMatchObject([{ indexes: ['auto:project'], examined: 0, returned: 3 }, []])
    for (let id = 0; id < 2000; id++) things.updateOne({ id }, { $inc: { project: 1 } })
    expect(plan().indexes).toEqual([])
  })

  it('automatic indexes are few', () => {
    const things = filled(tickets().find().fetch(), [], { autoIndex: true })
    const fields = [...'abcdefgh']
    for (const field of fields) for (let i = 0; i < 10; i++) things.find({ [field]: 1 }).count()
    expect(fields.flatMap((field) => things.find({ [field]: 1 }).explain().indexes)).toEqual([
      'auto:e',
      'auto:f',
      'auto:g',
      'auto:h',
    ])
  })

  it('a long list takes a few moves as patches, and very many as one rerun', () => {
    const things = filled(Array.from({ length: 16_000 }, (_, id) => ({ id, at: id })))
    const list = () =>
      things
        .find({}, { sort: { at: -1 }, limit: 15_003 })
        .map(({ id }) => id)
        .slice(15_000)
    const seen = watched(list)
    const [moves, runs] = [vi.spyOn(SortedRows.prototype, 'insert'), vi.spyOn(Store.prototype, 'select')]
    const raise = (from, to) =>
      batch(() => {
        for (let id = from; id < to; id++) things.updateOne({ id }, { $set: { at: 20_000 + id } })
      })
    raise(0, 10)
    expect([moves.mock.calls.length, runs.mock.calls.length]).toEqual([10, 0])
    raise(10, 1000)
    expect(moves.mock.calls.length).toBeLessThan(300)
    expect([runs.mock.calls.length, seen.at(-1)]).toEqual([1, [1999, 1998, 1997]])
  })
})
