import fc from 'fast-check'
import { update } from 'mingo/updater'
import { describe, expect, it } from 'vitest'
import { modify, QueryError } from '../index'
import { filled, runs } from '../testing/arbitraries'

const plain = { noNullPrototype: true }
const number = fc.integer({ min: 1, max: 4 })
const numbers = fc.array(number, { maxLength: 4 })
const line = fc.record({ x: number, y: number }, plain)
const document = fc.record(
  { n: number, m: number, o: line, list: numbers, lines: fc.array(line, { minLength: 1, maxLength: 3 }) },
  plain,
)
const on = (names, paths, operand) =>
  fc
    .tuple(fc.constantFrom(...names), fc.constantFrom(...paths), operand)
    .map(([name, path, value]) => ({ [name as string]: { [path as string]: value } }))
const modifier = fc.oneof(
  on(
    ['$set'],
    ['n', 'fresh', 'o.x', 'p.q.r', 'lines.0.x', 'lines.$[].y', 'lines.$[big].y'],
    fc.oneof(number, numbers, line),
  ),
  on(['$inc', '$mul', '$min', '$max'], ['n', 'o.x', 'lines.0.y', 'lines.$[].x', 'lines.$[big].y'], number),
  on(['$inc', '$min', '$max'], ['fresh'], number),
  on(['$unset'], ['n', 'o.x', 'absent.x', 'lines.0.x'], fc.constant('')),
  on(['$rename'], ['n', 'absent'], fc.constantFrom('m', 'fresh')),
  on(['$push', '$addToSet'], ['fresh'], number),
  on(
    ['$push'],
    ['list'],
    fc.oneof(
      number,
      fc.record(
        {
          $each: numbers,
          $position: fc.constantFrom(0, 1),
          $slice: fc.constantFrom(-2, 2, 9),
          $sort: fc.constantFrom(1, -1),
        },
        { ...plain, requiredKeys: ['$each'] },
      ),
    ),
  ),
  on(['$push'], ['lines'], fc.record({ $each: fc.array(line), $sort: fc.constantFrom({ x: 1 }, { y: -1 }) })),
  on(['$pop'], ['list', 'lines', 'absent'], fc.constantFrom(1, -1)),
  on(['$pull'], ['list'], fc.oneof(number, fc.record({ $gt: number }), fc.record({ $in: numbers }))),
  on(['$pull'], ['lines'], fc.record({ x: fc.oneof(number, fc.record({ $lt: number })) })),
  on(['$pullAll'], ['list'], numbers),
)

it('changes a document as mingo does', () => {
  fc.assert(
    fc.property(document, modifier, (fields, change: any) => {
      const arrayFilters = JSON.stringify(change).includes('big') ? [{ 'big.x': { $gt: 2 } }] : []
      const things = filled([{ id: 1, ...fields }])
      things.updateOne({ id: 1 }, change, { arrayFilters })
      const expected = structuredClone({ id: 1, ...fields })
      update(expected, structuredClone(change), arrayFilters)
      expect(things.findOne(1)).toEqual(expected)
    }),
    runs(1500),
  )
})

describe("MongoDB's rules", () => {
  it.each([
    [{ a: [1, 1] }, { $addToSet: { a: { $each: [1, 2, 2] } } }, { a: [1, 1, 2] }],
    [{ a: [{ x: 1, y: 2 }] }, { $addToSet: { a: { y: 2, x: 1 } } }, { a: [{ x: 1, y: 2 }] }],
    [{}, { $mul: { a: 5 }, $inc: { b: 2n }, $set: { c: 1 } }, { a: 0, b: 2n, c: 1 }],
    [{ a: 2n }, { $inc: { a: 1 } }, { a: 3n }],
    [{ a: [1] }, { $set: { 'a.3': 4 } }, { a: [1, null, null, 4] }],
    [{ a: [1, 2] }, { $unset: { 'a.0': 1, 'a.7': 1 } }, { a: [null, 2] }],
    [{ a: null }, { $set: { 'a.b': 1 } }, { a: { b: 1 } }],
    [{ a: { b: 1 } }, { $rename: { 'a.b': 'c.d' } }, { a: {}, c: { d: 1 } }],
    [{ a: [1, 2, 3] }, { $push: { a: { $each: [9], $position: -1 } } }, { a: [1, 2, 9, 3] }],
    [{ a: ['x', 'y', 3] }, { $pull: { a: /x/ } }, { a: ['y', 3] }],
    [{ a: new Date(5) }, { $min: { a: new Date(1) }, $setOnInsert: { b: 1 } }, { a: new Date(1) }],
    [{}, { $set: { 'constructor.prototype.x': 1 } }, { constructor: { prototype: { x: 1 } } }],
  ] as any[])('%o with %o', (item, change, expected) => {
    expect(modify(item, change)).toEqual(expected)
    expect(({} as any).x).toBeUndefined()
  })

  it('sets the time with $currentDate', () => {
    const start = Date.now()
    const { a, b } = modify({} as any, { $currentDate: { a: true, b: { $type: 'timestamp' } } })
    expect([a instanceof Date, a >= start, b >= start]).toEqual([true, true, true])
  })

  it.each([
    [{ 'lines.x': 2 }, [0, 9, 0]],
    [{ lines: { $elemMatch: { x: 2, y: 3 } } }, [0, 0, 9]],
    [{ id: 1, lines: { $size: 3 }, 'lines.y': { $gt: 1 } }, [0, 9, 0]],
  ])('takes $ for the element that %j matched', (filter, expected) => {
    const things = filled([
      {
        id: 1,
        lines: [
          [1, 1],
          [2, 2],
          [2, 3],
        ].map(([x, y]) => ({ x, y, z: 0 })),
      },
    ])
    things.updateOne(filter, { $set: { 'lines.$.z': 9 } })
    expect(things.findOne(1).lines.map(({ z }) => z)).toEqual(expected)
  })
})

it.each([
  [null, 'Invalid modifier'],
  [[], 'Invalid modifier'],
  [{ $nope: { a: 1 } }, '$nope'],
  [{ $nope: {} }, '$nope'],
  [{ $set: 1 }, 'Invalid modifier'],
  [{ $set: { n: 1 }, text: 'x' }, 'beside operators'],
  [{ $set: { n: 1 }, $inc: { n: 1 } }, 'twice'],
  [{ $set: { o: {}, 'o.x': 1 } }, 'conflicts'],
  [{ $inc: { n: '1' } }, 'needs a number'],
  [{ $inc: { n: 1, text: 1 } }, 'holds a number'],
  [{ $push: { n: 1 } }, 'holds an array'],
  [{ $set: { 'text.x': 1 } }, 'cannot create'],
  [{ $set: { 'list.x': 1 } }, 'cannot create'],
  [{ $set: { '__proto__.x': 1 } }, '__proto__'],
  [{ $rename: { n: 'o.__proto__' } }, '__proto__'],
  [{ $set: { 'list.999999999': 1 } }, 'pad'],
  [{ $set: { 'list.$': 1 } }, 'matched no element'],
  [{ $set: { 'list.$[x]': 1 } }, 'arrayFilters'],
  [{ $set: { ['a.'.repeat(100) + 'a']: 1 } }, 'over 100'],
] as any[])('refuses %j and changes nothing', (change, message) => {
  const things = filled([{ id: 1, n: 1, text: 'x', list: [1] }])
  const before = things.findOne(1)
  expect(() => things.updateMany({}, change)).toThrow(QueryError)
  expect(() => things.updateMany({}, change)).toThrow(message)
  expect(things.findOne(1)).toBe(before)
})
