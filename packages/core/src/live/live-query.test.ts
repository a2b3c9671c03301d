import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { batch, createIndex, isEqual, transaction, watch } from '../index'
import {
  documents,
  filled,
  indexSets,
  options,
  path,
  runs,
  seeded,
  selector,
  tryWrite,
  value,
  write,
} from '../testing/arbitraries'
import { checkInvariants } from '../testing/invariants'

/** Keeps a list by the callbacks alone, and fails on any that does not fit it. */
function replay(cursor) {
  const list: any[] = []
  const at = (item) => {
    const position = list.findIndex((other) => other.id === item.id)
    expect(position).toBeGreaterThanOrEqual(0)
    return position
  }
  const place = (item, before) => list.splice(before ? at(before) : list.length, 0, item)
  cursor.observeChanges({
    addedBefore: (item, before) => {
      expect(list.some((other) => other.id === item.id)).toBe(false)
      place(item, before)
    },
    changed: (item) => (list[at(item)] = item),
    movedBefore: (item, before) => place(list.splice(at(item), 1)[0], before),
    removed: (item) => list.splice(at(item), 1),
  })
  return list
}

const numeric = (value) => (typeof value === 'bigint' ? Number(value) : value)
const reads = {
  fetch: (cursor) => cursor.fetch(),
  count: (cursor) => cursor.count(),
  sum: (cursor, field) => cursor.sum(field),
  avg: (cursor, field) => cursor.avg(field),
  min: (cursor, field) => numeric(cursor.min(field)),
  max: (cursor, field) => numeric(cursor.max(field)),
  distinct: (cursor, field) => cursor.distinct(field).map(numeric),
  countBy: (cursor, field) => [...cursor.countBy(field)].map(([key, count]) => [numeric(key), count]),
}
const projection = fc.constantFrom(undefined, undefined, { n: 1 }, { a: 0, 'o.x': 0 })
const liveQuery = fc.tuple(
  selector,
  options,
  projection,
  fc.constantFrom('fetch', 'fetch', ...Object.keys(reads)),
  path,
)
const step = fc.tuple(
  fc.constantFrom('alone', 'alone', 'batch', 'batch with reads', 'commit', 'rollback'),
  fc.array(write, { minLength: 1, maxLength: 4 }),
)

function run(collection, [mode, writes], readAll) {
  const all = () => {
    for (const one of writes) {
      tryWrite(collection, one)
      if (mode !== 'batch') readAll()
    }
  }
  if (mode === 'alone') all()
  else if (mode === 'commit') transaction(all)
  else if (mode !== 'rollback') batch(all)
  else expect(() => transaction(() => (all(), JSON.parse('{')))).toThrow(SyntaxError)
}

describe('a live result', () => {
  it('equals a fresh query after every write, batch, commit and rollback', () => {
    fc.assert(
      fc.property(
        documents,
        indexSets,
        fc.array(liveQuery, { minLength: 4, maxLength: 4 }),
        fc.array(step, { minLength: 8 }),
        (items, indices, queries, steps) => {
          const collection = filled(items, indices)
          const watchers = queries.map(([filter, settings, fields, kind, field]) => {
            const find = () => collection.find(filter, { ...settings, fields })
            const watcher = { find, read: () => reads[kind](find(), field), list: replay(find()), seen: [] as any[] }
            watch(watcher.read, (value) => watcher.seen.push(value))
            return watcher
          })
          const readAll = () => {
            for (const { read } of watchers) watch(read, (value) => expect(value).toEqual(read()))()
          }
          for (const one of steps) {
            const before = watchers.map(({ seen }) => seen.length)
            run(collection, one, readAll)
            checkInvariants(collection)
            watchers.forEach(({ find, read, list, seen }, i) => {
              expect(seen.at(-1)).toEqual(read())
              expect(list).toEqual(find().fetch())
              if (one[0] !== 'alone') expect(seen.length - before[i]).toBeLessThanOrEqual(one[0] === 'rollback' ? 0 : 1)
            })
          }
          collection.dispose()
        },
      ),
      runs(200),
    )
  }, 600_000)

  it('is reported only by a write that changes it', () => {
    const scalarRead = fc.constantFrom('count', 'sum', 'countBy', 'distinct', 'fetch')
    fc.assert(
      fc.property(
        documents,
        selector,
        options,
        projection,
        scalarRead,
        fc.array(write, { minLength: 10 }),
        (items, filter, settings, fields, kind, writes) => {
          const collection = filled(items)
          const seen: any[] = []
          // Inside a window, an aggregate hears when its rows change, whatever that does to its value.
          const used = kind === 'fetch' || kind === 'count' ? { ...settings, fields } : {}
          watch(
            () => reads[kind](collection.find(filter, used), 'n'),
            (value) => seen.push(value),
          )
          for (const one of writes) tryWrite(collection, one)
          expect(seen.filter((value, i) => i > 0 && isEqual(value, seen[i - 1]))).toEqual([])
        },
      ),
      runs(200),
    )
  })

  it('stays right through huge commits and compaction, and keeps quiet where they change nothing', () => {
    const random = seeded(3)
    const collection = filled(Array.from({ length: 5000 }, (_, id) => ({ id, n: random(1000), group: id % 50 })))
    const cursors = [
      collection.find({ n: { $lt: 100 } }, { sort: { n: 1 } }),
      collection.find({ group: 3 }, { sort: { n: -1 }, skip: 2, limit: 5, fields: { n: 1 } }),
      collection.find((item) => item.n % 97 === 0),
    ]
    const lists = cursors.map(replay)
    let untouched = 0
    watch(
      () => collection.find({ id: 4999 }, { fields: { group: 1 } }),
      () => untouched++,
    )
    const check = () => expect(lists).toEqual(cursors.map((cursor) => cursor.fetch()))
    collection.updateMany({ n: { $gt: 50 } }, { $inc: { n: -40 } })
    check()
    for (let id = 0; id < 4500; id += 300) collection.removeMany({ id: { $gte: id, $lt: id + 300 } })
    check()
    for (let i = 0; i < 200; i++) collection.updateOne({ id: 4500 + random(499) }, { $set: { n: random(200) } })
    check()
    expect(untouched).toBe(1)
  })
})

it('a live page that goes on from a value equals a fresh query after every write', () => {
  const at = fc.oneof(
    { weight: 12, arbitrary: fc.nat(200) },
    { weight: 1, arbitrary: value },
    { weight: 1, arbitrary: fc.array(fc.nat(200), { maxLength: 2 }) },
  )
  const page = fc.tuple(fc.nat(200), fc.constantFrom(1, -1), fc.nat(2))
  const edit = fc.tuple(fc.nat(79), at, fc.constantFrom('set', 'set', 'remove many'))
  fc.assert(
    fc.property(
      fc.array(at, { minLength: 80, maxLength: 80 }),
      fc.array(page, { minLength: 3 }),
      fc.array(edit, { minLength: 20 }),
      (values, pages, edits) => {
        const things = filled(values.map((at, id) => ({ id, at })))
        const cursors = pages.map(([from, direction, skip]) =>
          things.find({ at: { [direction > 0 ? '$gte' : '$lt']: from } }, { sort: { at: direction }, skip, limit: 2 }),
        )
        const lists = cursors.map(replay)
        for (const [id, at, kind] of edits) {
          if (kind === 'set') things.updateOne({ id }, { $set: { at } }, { upsert: true })
          else things.removeMany({ at: { $gte: 2 * id, $lt: 2 * id + 25 } })
          checkInvariants(things)
          expect(lists).toEqual(cursors.map((cursor) => cursor.fetch()))
        }
      },
    ),
    runs(60),
  )
}, 600_000)

it('a window reports just the rows that come, go and change, for a write alone or in a batch', () => {
  const edit = fc.tuple(fc.nat(39), fc.nat(30), fc.constantFrom('at', 'at', 'note', 'group', 'id', 'remove'))
  fc.assert(
    fc.property(
      fc.array(fc.nat(30), { maxLength: 40, size: 'max' }),
      fc.tuple(fc.constantFrom(0, 0, 2), fc.constantFrom(0, 1, 3, 20)),
      fc.array(fc.array(edit, { minLength: 1, maxLength: 2 }), { minLength: 40 }),
      (values, [skip, limit], rounds) => {
        const things = filled(values.map((at, id) => ({ id, at, group: 0 })))
        const cursor = things.find({ group: { $lt: 20 } }, { sort: { at: 1 }, skip, limit })
        const list = replay(cursor)
        const heard: string[] = []
        const hear = (type) => (item) => heard.push(`${type} ${item.id}`)
        cursor.observeChanges({ added: hear('added'), changed: hear('changed'), removed: hear('removed') }, true)
        let nextId = 100
        for (const edits of rounds) {
          const before = new Map(cursor.fetch().map((item) => [item.id, item]))
          const existed = new Set(things.find().map((item) => item.id))
          batch(() => {
            for (const [id, value, kind] of edits) {
              if (kind === 'remove') things.removeOne({ id })
              else if (!existed.has(id)) things.updateOne({ id }, { $set: { at: value, group: 0 } }, { upsert: true })
              else things.updateOne({ id }, { $set: { [kind]: kind === 'id' ? nextId++ : value } })
            }
          })
          checkInvariants(things)
          const after = new Map(cursor.fetch().map((item) => [item.id, item]))
          const expected = [...new Set([...before.keys(), ...after.keys()])]
            .filter((id) => !isEqual(before.get(id), after.get(id)))
            .map((id) => `${!before.has(id) ? 'added' : after.has(id) ? 'changed' : 'removed'} ${id}`)
          expect(heard.splice(0).sort()).toEqual(expected.sort())
          expect(list).toEqual([...after.values()])
        }
      },
    ),
    runs(100),
  )
})

it('a deep page equals a fresh query while its result grows, shrinks and empties around it', () => {
  const random = seeded(5)
  const things = filled([], [createIndex('at')])
  const cursors = [129, 140, 300, 600].flatMap((skip) => [
    things.find({}, { sort: { at: 1 }, skip, limit: 3 }),
    things.find({ at: { $lt: 900 } }, { sort: { at: -1, tie: 1 }, skip, limit: 1, fields: { at: 1 } }),
    things.find({ tie: { $ne: 0 } }, { skip }),
  ])
  const lists = cursors.map(replay)
  const writes = [
    () => things.insert({ at: random(1000), tie: random(5) }),
    () => things.removeOne({ at: { $gte: random(1000) } }),
    () => things.updateOne({ at: { $gte: random(1000) } }, { $set: { at: random(1000), tie: random(5) } }),
    (from = random(1000)) => things.removeMany({ at: { $gte: from, $lt: from + random(400) } }),
  ]
  for (const mix of ['0000002', '0123', '00002', '1112']) {
    for (let round = 0; round < (mix.includes('3') ? 15 : 250); round++) {
      batch(() => {
        for (let left = random(8); left >= 0; left--) writes[mix[random(mix.length)]]()
      })
      checkInvariants(things)
      expect(lists.map((list) => JSON.stringify(list))).toEqual(cursors.map((cursor) => JSON.stringify(cursor.fetch())))
    }
  }
})

it('a live page that skips everything stays empty', () => {
  const things = filled([{ id: 1, at: 1 }])
  const list = replay(things.find({ at: { $gt: 0 } }, { sort: { at: 1 }, skip: Infinity, limit: 5 }))
  things.insert({ id: 2, at: 2 })
  things.removeOne({ id: 1 })
  expect(list).toEqual([])
})

it('takes the ids 0 and -0 for one document', () => {
  const things = filled([{ id: 0 }])
  const heard: string[] = []
  things.find().observeChanges({ changed: () => heard.push('changed'), removed: () => heard.push('removed') })
  things.replaceOne({ id: 0 }, { id: -0, x: 1 })
  expect(heard).toEqual(['changed'])
})
