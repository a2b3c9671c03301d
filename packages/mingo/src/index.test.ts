import { Collection, QueryError, watch } from '@eddydb/core'
import { compileExpression, compileSelector } from '@eddydb/core/extend'
import { beforeAll, describe, expect, it } from 'vitest'
import { addMingoOperators } from './index'

beforeAll(() => {
  expect(() => compileSelector({ $jsonSchema: {} })).toThrow(/addMingoOperators/)
  addMingoOperators()
  addMingoOperators()
})

describe('$jsonSchema', () => {
  const day = new Date(0)
  it.each<[object, unknown[], unknown[]]>([
    [{ bsonType: 'date' }, [day, undefined], [day.toJSON(), {}, null, [day]]],
    [{ bsonType: 'int' }, [1], [1.5, 2 ** 40, 1n, '1']],
    [{ bsonType: 'long', minimum: 5 }, [5n, 2 ** 40], [4n, 5]],
    [{ bsonType: ['binData', 'regex', 'null'] }, [new Uint8Array(1), /a/, null], [[], 0]],
    [{ type: 'object' }, [{}], [day, [], null, new Map()]],
    [{ type: 'boolean' }, [false], [0, null]],
    [{ required: ['constructor'] }, [{ constructor: 1 }, day, 3], [{}, { constructor: undefined }]],
    [{ enum: [day, { a: 1 }, null] }, [new Date(0), { a: 1 }, null], [new Date(1), { a: 2 }, 0]],
    [{ minimum: 1, exclusiveMinimum: true, maximum: 4, multipleOf: 2 }, [2, 4, 'x'], [1, 3, 6]],
    [{ pattern: '^a', maxLength: 2 }, ['ab', day], ['b', 'abc']],
    [{ items: { bsonType: 'date' }, uniqueItems: true }, [[day, new Date(1)]], [[day, new Date(0)], [1]]],
    [{ items: [{ type: 'string' }], additionalItems: false, minItems: 1 }, [['a']], [[], ['a', 'b'], [1]]],
    [
      { patternProperties: { '^n': { type: 'number' } }, additionalProperties: false },
      [{ n1: 1 }],
      [{ n: '' }, { a: 1 }],
    ],
    [
      { dependencies: { a: ['b'], c: { maxProperties: 1 } } },
      [{ a: 1, b: 1 }, { c: 1 }, 1],
      [{ a: 1 }, { c: 1, d: 1 }],
    ],
    [{ oneOf: [{ bsonType: 'int' }, { minimum: 2 }], not: { enum: [0] } }, [1, 2.5], [2, 1.5, 0]],
  ])('judges values by %o', (schema, good, bad) => {
    const test = compileSelector({ $jsonSchema: { properties: { v: schema } } })
    expect(good.filter((v) => !test({ v }))).toEqual([])
    expect(bad.filter((v) => test({ v }))).toEqual([])
  })

  it('follows writes in a live query', () => {
    const people = new Collection()
    const counts: number[] = []
    const stop = watch(
      () => people.find({ $nor: [{ $jsonSchema: { required: ['name'] } }] }).count(),
      (count) => counts.push(count),
    )
    people.insert({ id: 1 })
    people.updateOne({ id: 1 }, { $set: { name: 'Ann' } })
    stop()
    expect(counts).toEqual([0, 1, 0])
  })

  it.each([
    [null, '$jsonSchema needs a schema'],
    [{ $ref: '#' }, 'keyword "$ref"'],
    [{ properties: { a: { bsonType: 'text' } } }, '$jsonSchema.properties.a.bsonType needs'],
    [{ pattern: '(' }, 'pattern needs'],
    [{ required: 'a' }, 'required needs'],
    [{ minLength: -1 }, 'minLength needs'],
  ])('refuses %o before it meets a document', ($jsonSchema, message) => {
    expect(() => new Collection().find({ $jsonSchema })).toThrow(message)
  })
})

describe('expressions', () => {
  const document = Object.freeze({
    at: new Date('2024-02-29T23:00Z'),
    list: Object.freeze([3, 1, 2]),
    text: ' a ',
    n: 10,
  })

  it.each([
    [{ $dateToString: { date: '$at', format: '%Y-%m' } }, '2024-02'],
    [{ $add: [{ $year: '$at' }, 1] }, 2025],
    [{ $trim: { input: '$text' } }, 'a'],
    [{ $sortArray: { input: '$list', sortBy: 1 } }, [1, 2, 3]],
    [{ $reduce: { input: '$list', initialValue: 0, in: { $add: ['$$value', '$$this', '$n'] } } }, 36],
    [{ $map: { input: '$list', as: 'x', in: { $toBool: { $subtract: ['$$x', 1] } } } }, [true, false, true]],
    [{ $let: { vars: { top: { $max: '$list' } }, in: { $multiply: ['$$top', 2] } } }, 6],
    [{ $stdDevPop: [1, 3] }, 1],
    [{ $getField: 'n' }, 10],
    [{ $getField: 'constructor' }, undefined],
    [{ $type: { $literal: { $rand: {} } } }, 'object'],
  ])('evaluates %j', (expression, result) => {
    expect(compileExpression(expression)(document)).toEqual(result)
  })

  it.each([{ $eq: ['$list', 3] }, { $gt: ['$text', 5] }, { $eq: ['$none', null] }, { $sum: '$list' }])(
    "gives %j core's meaning inside one of mingo's",
    (inner) => {
      expect(compileExpression({ $let: { vars: {}, in: inner } })(document)).toBe(compileExpression(inner)(document))
    },
  )

  it.each([
    { $rand: {} },
    { $sampleRate: 0.5 },
    { $function: { body: 'return 1', args: [], lang: 'js' } },
    { $year: '$$NOW' },
    { $dateFromParts: { year: 2024, timezone: 'Europe/Oslo' } },
    { $accumulator: {} },
  ])('refuses %j at any depth', (expression) => {
    expect(() => compileExpression(expression)).toThrow(QueryError)
    expect(() => compileExpression({ $toInt: { $abs: [expression] } })).toThrow(QueryError)
  })

  it('reports a value that does not fit as a QueryError', () => {
    expect(() => compileExpression({ $reverseArray: '$n' })(document)).toThrow(QueryError)
  })
})
