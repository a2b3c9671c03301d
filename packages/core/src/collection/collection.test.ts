import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import * as v from 'valibot'
import { describe, expect, it, vi } from 'vitest'
import { z } from 'zod'
import {
  Collection,
  EddyError,
  InvalidIdError,
  isEqual,
  NotIdentifiableError,
  QueryError,
  UniqueConstraintError,
  ValidationError,
  watch,
  where,
} from '../index'
import { filled } from '../testing/arbitraries'
import { settle } from '../testing/storage'

const all = (collection) => collection.find().fetch()

describe('documents', () => {
  it('are copied in, frozen, and keep every kind of value', () => {
    class Money {
      cents = 1
    }
    const make = () => ({
      id: 1,
      none: undefined,
      nan: NaN,
      big: 1n,
      at: new Date(5),
      bytes: Buffer.from([1]),
      pattern: /a/g,
      map: new Map([[1, { x: 1 }]]),
      set: new Set([1]),
      list: [{ x: 1 }],
    })
    const item = { ...make(), money: new Money(), blob: new Blob(['x']) }
    const stored = filled([item]).findOne(1)
    item.at.setTime(9)
    item.bytes[0] = item.list[0].x = item.map.get(1).x = 9
    item.set.clear()
    expect(stored).toMatchObject(make())
    expect([stored.money === item.money, stored.blob === item.blob]).toEqual([true, true])
    expect([stored, stored.list, stored.list[0], item].map(Object.isFrozen)).toEqual([true, true, true, false])
  })

  it('keep their identity, and that of their unchanged parts', () => {
    const things = filled([{ id: 1, a: { x: 1 }, list: [{ x: 1 }, { x: 2 }], at: new Date(1) }])
    const before = things.findOne(1)
    things.replaceOne({ id: 1 }, structuredClone(before))
    expect(things.findOne(1)).toBe(before)
    things.updateOne({ id: 1 }, { $pop: { list: -1 }, $set: { a: { x: 1 }, at: new Date(1) } })
    const after = things.findOne(1)
    expect([after.a === before.a, after.at === before.at, after.list[0] === before.list[1]]).toEqual([true, true, true])
  })

  it('hold fields named like those of a prototype as plain data', () => {
    const item = JSON.parse('{"id":"__proto__","__proto__":{"x":1},"constructor":2,"toString":3}')
    const things = filled([item, { id: 'constructor' }])
    things.createIndex('__proto__.x')
    things.updateOne({ constructor: 2 }, { $inc: { toString: 1, valueOf: 1 } })
    expect(JSON.stringify(things.find({ '__proto__.x': 1 }).fetch())).toBe(
      '[{"id":"__proto__","__proto__":{"x":1},"constructor":2,"toString":4,"valueOf":1}]',
    )
    expect([things.findOne('__proto__').x, things.findOne('toString')]).toEqual([undefined, undefined])
  })

  it('come as copies with mutableResults', () => {
    const things = filled([{ id: 1, list: [1] }], [], { mutableResults: true })
    things.on('changed', (item) => item.list.push(3))
    things.findOne(1).list.push(2)
    things.updateOne({ id: 1 }, { $set: { n: 1 } })
    expect(all(things)).toEqual([{ id: 1, list: [1], n: 1 }])
  })

  it('are compared by content in isEqual, cycles of instances included', () => {
    class Ring {
      next = this
    }
    const pairs = [
      [{ a: [NaN] }, { a: [NaN] }],
      [new URL('a:b'), new URL('a:b')],
      [null, undefined],
      [[1], [1n]],
      [new Blob(['a']), new Blob(['b'])],
      [new Ring(), new Ring()],
    ]
    expect(pairs.map(([a, b]) => isEqual(a, b))).toEqual([true, true, false, false, false, false])
  })
})

describe('ids', () => {
  it('are generated when absent, and keep numbers apart from text', () => {
    const things = filled([{ id: 1 }, { id: '1' }, { id: 0 }, { id: '' }])
    expect(things.insertMany([{}, { id: undefined }])).toEqual(Array(2).fill(expect.stringMatching(/^[a-z\d]{16}$/)))
    expect([1, '1', 0, ''].map((id) => things.findOne(id).id)).toEqual([1, '1', 0, ''])
  })

  it('can be used again after a removal', () => {
    const things = filled([{ id: 'k' }])
    things.removeOne({ id: 'k' })
    expect(things.insert({ id: 'k' })).toBe('k')
  })

  it('that turn out undefined find and remove nothing', () => {
    const things = filled([{ id: 1 }])
    expect([things.removeMany({ id: undefined }), things.findOne(undefined), things.findOne()]).toEqual([
      0,
      undefined,
      { id: 1 },
    ])
    expect(() => things.removeMany(undefined)).toThrow('Invalid selector')
  })

  it('can live in another field', () => {
    const things = filled([{ _id: 'a', id: 1 }, { id: 1 }], [], {
      primaryKey: '_id',
      primaryKeyGenerator: (item) => `made${item.id}`,
    })
    things.replaceOne({ _id: 'a' }, { n: 1 })
    things.updateDocument({ _id: 'made1', n: 2 })
    expect([things.findOne('a'), things.findOne('made1', { fields: { n: 1 } })]).toEqual([
      { _id: 'a', n: 1 },
      { _id: 'made1', n: 2 },
    ])
  })
})

describe('a refused write changes nothing, and nobody hears of it', () => {
  const cycle: any = { list: [] }
  cycle.list.push(cycle, cycle)
  const nested = (depth) => Array.from({ length: depth - 1 }).reduce((inside) => ({ inside }), {})

  it.each([
    [(c) => c.insertMany([{ id: 3 }, { id: 1 }]), UniqueConstraintError, 'Item with same id already exists'],
    [(c) => c.insertMany([{ id: 3 }, { id: 3 }]), UniqueConstraintError, 'already exists'],
    [(c) => c.updateMany({}, { $set: { id: 1 } }), UniqueConstraintError, "Item with same id '1' already exists"],
    ...[null, NaN, Infinity, {}, [1], true, 1n].map((id) => [
      (c) => c.insertMany([{}, { id }]),
      InvalidIdError,
      'string or a finite number',
    ]),
    [(c) => c.updateOne({ id: 1 }, { $unset: { id: 1 } }), InvalidIdError, 'would be undefined'],
    [(c) => c.updateOne({ id: 1 }, { $rename: { id: 'old' } }), InvalidIdError, 'would be undefined'],
    [(c) => c.insert(cycle), ValidationError, 'cycle at "list.0'],
    [(c) => c.updateMany({}, { $set: { cycle } }), ValidationError, 'cycle'],
    [(c) => c.insert(nested(101)), ValidationError, 'over 100 levels'],
    [(c) => c.updateOne({ id: 1 }, { $set: { 'a.b': nested(99) } }), ValidationError, 'over 100 levels'],
    [(c) => c.insert(null), ValidationError, 'Invalid item'],
    [(c) => c.insertMany({}), ValidationError, 'Invalid items'],
    [(c) => c.updateMany({}, { $inc: { n: 1 } }), QueryError, 'holds a number'],
    [(c) => c.replaceOne({ id: 1 }, { $set: { n: 1 } }), QueryError, 'without update operators'],
    [(c) => c.updateDocument({ n: 1 }), NotIdentifiableError, 'no id'],
    [(c) => c.removeDocument({ id: { $ne: null } }), InvalidIdError, 'as an id must be'],
    [(c) => c.removeMany(() => c.insert({})), EddyError, 'cannot write'],
  ] as any[])('%s', (write, type, message) => {
    const things = filled([
      { id: 1, n: 1 },
      { id: 2, n: 'x' },
    ])
    things.createIndex('n')
    const heard = vi.fn()
    things.on('added', heard).on('changed', heard).on('removed', heard).onCommit(heard)
    expect(() => write(things)).toThrow(type)
    expect(() => write(things)).toThrow(
      expect.objectContaining({ collection: 'things', message: expect.stringContaining(message) }),
    )
    expect([all(things), things.findOne(1).n, things.find({ n: 1 }).count()]).toEqual([
      [
        { id: 1, n: 1 },
        { id: 2, n: 'x' },
      ],
      1,
      1,
    ])
    expect(heard).not.toHaveBeenCalled()
    expect(things.insert({ ...nested(100), id: 3 })).toBe(3)
  })
})

describe('updates', () => {
  it('upsert from the equalities of the selector', () => {
    const things = filled([])
    const filter = { id: 'k', 'a.b': 1, $and: [{ c: { $eq: 2 } }], d: { $gt: 1 }, e: /x/ }
    expect(things.updateOne(filter, { $inc: { n: 1 }, $setOnInsert: { made: true } }, { upsert: true })).toBe(1)
    things.replaceOne({ id: 'r' }, { n: 2 }, { upsert: true })
    expect(all(things)).toEqual([
      { id: 'k', a: { b: 1 }, c: 2, made: true, n: 1 },
      { id: 'r', n: 2 },
    ])
  })

  it('replace for a modifier without operators, keep the id, and do nothing for an empty one', () => {
    const things = filled([{ id: 1, a: 1 }])
    expect([things.updateOne({ id: 1 }, {}), things.updateOne({ id: 1 }, { b: 1 })]).toEqual([0, 1])
    expect(all(things)).toEqual([{ id: 1, b: 1 }])
  })

  it('report the ids that they touched', () => {
    const things = filled([{ id: 1, a: 1 }, { id: 2, a: 1 }, { id: 3 }])
    const result = things.update(where('a').eq(1), { id: 9, b: 1 })
    expect([[...result], result.affectedCount, result.getAffectedCount()]).toEqual([[1, 2], 2, 2])
    expect([...things.update({ a: 1 }, { $inc: { b: 1 } }, { justOnce: true })]).toEqual([1])
    expect([...things.update({ id: 4, a: 2 }, { id: 5, b: 1 }, { insertIfAbsent: true })]).toEqual([4])
    expect([...things.update({ a: 3 }, { id: 5 }, { insertIfAbsent: true })]).toEqual([5])
    expect([...things.updateDocument({ id: 6, b: 1 })]).toEqual([])
    expect([...things.updateDocument({ id: 6, b: 1 }, { insertIfAbsent: true })]).toEqual([6])
    expect([...things.remove({ b: 1 }, { justOne: true }), ...things.removeDocument({ id: 3, stale: true })]).toEqual([
      2, 3,
    ])
    expect(all(things)).toEqual([
      { id: 1, a: 1, b: 2 },
      { id: 4, a: 2, b: 1 },
      { id: 5, a: 3 },
      { id: 6, b: 1 },
    ])
    expect(things.remove({}).affectedCount).toBe(4)
  })
})

describe('a schema', () => {
  it.each([
    ['Zod', z.object({ id: z.string(), tags: z.array(z.object({ name: z.string() })) })],
    ['Valibot', v.object({ id: v.string(), tags: v.array(v.object({ name: v.string() })) })],
  ])('of %s is checked on each write, and strips nothing', (_, schema) => {
    const things = filled([{ id: 'a', tags: [], extra: 1 }], [], { schema })
    const failure = expect.objectContaining({ code: 'VALIDATION', collection: 'things', path: 'tags.0.name', value: 5 })
    expect(() => things.insert({ tags: [{ name: 5 }] })).toThrow(failure)
    expect(() => things.updateOne({ id: 'a' }, { $push: { tags: { name: 5 } } })).toThrow('at "tags.0.name"')
    expect(all(things)).toEqual([{ id: 'a', tags: [], extra: 1 }])
  })

  it('must be synchronous', () => {
    expect(() => filled([{}], [], { schema: z.object({}).refine(async () => true) })).toThrow('asynchronously')
  })
})

it('lets a subclass check every write through its overrides', () => {
  class Guarded extends Collection<any> {
    override insert(item) {
      if (item.bad) throw new Error('forbidden')
      return super.insert({ ...item, stamped: true })
    }
    override removeOne(): never {
      throw new Error('forbidden')
    }
  }
  const things = new Guarded()
  expect(() => things.insertMany([{ id: 1 }, { bad: true }])).toThrow('forbidden')
  things.updateOne({ id: 2 }, { $set: { n: 1 } }, { upsert: true })
  expect(() => things.removeDocument({ id: 2 })).toThrow('forbidden')
  expect(all(things)).toEqual([{ id: 2, n: 1, stamped: true }])
})

it('starts from a memory adapter and mirrors into it', () => {
  const memory = Array.from({ length: 100 }, (_, id) => ({ id }))
  const things = new Collection<any>({ memory })
  things.updateMany({ id: { $lt: 50 } }, { $set: { n: 1 } })
  things.removeOne({ id: 3 })
  things.updateOne({ id: 70 }, { $set: { n: 2 } })
  things.insert({})
  expect(memory).toHaveLength(100)
  expect(memory).toEqual(all(things))
})

it('emits debug events with a call stack', () => {
  const things = filled([], [], { enableDebugMode: true })
  const [inserts, reads] = [vi.fn(), vi.fn()]
  things.on('_debug.insert', inserts).on('_debug.getItems', reads)
  things.find({ id: things.insert({ id: 1 }) }).fetch()
  expect(inserts.mock.calls).toEqual([[expect.stringContaining('collection.test.ts'), { id: 1 }]])
  expect(reads.mock.calls).toEqual([[expect.any(String), { id: 1 }, expect.any(Number)]])
})

describe('its life', () => {
  it('is announced, and ends with dispose', async () => {
    const log: string[] = []
    Collection.onCreation(({ name }) => name === 'brief' && log.push('created'))
    Collection.onDispose(({ name }) => name === 'brief' && log.push('disposed'))
    const things = filled([{ id: 1 }], [], { name: 'brief' })
    things.on('observer.disposed', () => log.push('unobserved'))
    watch(() => things.find())
    expect(Collection.getCollections()).toContain(things)
    await Promise.all([things.dispose(), things.dispose()])
    expect([log, Collection.getCollections().includes(things)]).toEqual([['created', 'unobserved', 'disposed'], false])
    for (const call of [() => things.find(), () => things.insert({})]) expect(call).toThrow('Collection is disposed')
  })

  it('can also end by being forgotten', async () => {
    setFlagsFromString('--expose-gc')
    filled([{ id: 1 }], [], { name: 'forgotten' })
      .find()
      .fetch()
    await settle()
    runInNewContext('gc')()
    expect(Collection.getCollections().map(({ name }) => name)).not.toContain('forgotten')
  })
})
