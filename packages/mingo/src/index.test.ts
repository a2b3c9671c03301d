import { Collection, QueryError, watch } from '@eddydb/core'
import { compileExpression, compileSelector, defineOperators } from '@eddydb/core/extend'
import { beforeAll, describe, expect, it, vi } from 'vitest'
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
    [{ required: [], type: 'number', bsonType: 'int', enum: [1, 1, 1.5] }, [1], [1.5, 2]],
    [{ minimum: 0 }, [0, Infinity], [NaN, -1n]],
    [{ multipleOf: 0.1 }, [0.3, 7, 2n], [0.30000001, 1e-8, Infinity]],
    [{ required: ['a.b'] }, [{ a: { b: 1 } }, { a: [{}, { b: 1 }] }], [{ 'a.b': 1 }, { a: [] }]],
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
    [{ enum: [] }, 'enum needs'],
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
    [{ $indexOfCP: ['abc', 'bc', 0, 2] }, 1],
    [{ $indexOfBytes: ['abc', 'bc', 0, 2] }, -1],
    [{ $stdDevPop: [1, 3] }, 1],
    [{ $getField: 'n' }, 10],
    [{ $getField: 'constructor' }, undefined],
    [{ $type: { $literal: { $rand: {} } } }, 'object'],
  ])('evaluates %j', (expression, result) => {
    expect(compileExpression(expression)(document)).toEqual(result)
  })

  it.each([{ $eq: ['$list', 3] }, { $gt: ['$text', 5] }, { $eq: ['$none', null] }, { $sum: '$list' }])(
    "gives %j core's meaning inside an added operator",
    (inner) => {
      expect(compileExpression({ $let: { vars: {}, in: inner } })(document)).toBe(compileExpression(inner)(document))
    },
  )

  it.each([
    { $rand: {} },
    { $sampleRate: 0.5 },
    { $function: { body: 'return 1', args: [], lang: 'js' } },
    { $year: '$$NOW' },
    { $dateFromParts: { year: 2024, timezone: 'Europe/Olso' } },
    { $accumulator: {} },
  ])('refuses %j at any depth', (expression) => {
    expect(() => compileExpression(expression)).toThrow(QueryError)
    expect(() => compileExpression({ $toInt: { $abs: [expression] } })).toThrow(QueryError)
  })

  it('reports a value that does not fit as a QueryError', () => {
    expect(() => compileExpression({ $reverseArray: '$n' })(document)).toThrow(QueryError)
  })

  it('names the operator that failed, and not those around it', () => {
    expect(() => compileExpression({ $toInt: { $trim: { input: '$n' } } })(document)).toThrow(
      /^\$trim needs a string, but got 10\.$/,
    )
  })

  it.each([
    [{ $log: [1] }, '$log needs 2 arguments'],
    [{ $dateFromParts: { year: 2024, isoWeek: 2 } }, 'either a calendar date or an ISO week date'],
    [{ $reduce: { input: '$list', in: 1 } }, '"initialValue"'],
    [{ $let: { vars: { x: 1 }, in: '$$y' } }, '$$y'],
    [{ $dateAdd: { startDate: '$at', unit: 'days', amount: 1 } }, 'as unit, but got "days"'],
    [{ $dateToString: { date: '$at', format: '%y' } }, 'but got "%y"'],
    [{ $regexFind: { input: '$text', regex: '(' } }, 'a valid regular expression'],
    [{ $convert: { input: '$n', to: 'integer' } }, 'but got "integer"'],
  ])('refuses %j before it meets a document', ($expr, message) => {
    expect(() => new Collection().find({ $expr })).toThrow(message)
  })

  it.each([
    [{ $median: { input: [1, 2] } }, 1],
    [{ $percentile: { input: [1, 2, 4, 9], p: [0, 0.5, 1], method: 'exact' } }, [1, 3, 9]],
    [{ $getField: { field: 'n' } }, 10],
    [{ $setField: { field: '$text', input: {}, value: 1 } }, { ' a ': 1 }],
    [{ $zip: { inputs: { $literal: [[1], [2]] } } }, [[1, 2]]],
    [
      [{ $convert: { input: '1.5', to: 'number' } }, { $convert: { input: 1, to: 'boolean' } }],
      [1.5, true],
    ],
    [{ $sigmoid: { input: null, onNull: 3 } }, 3],
    [{ $let: { vars: { X: 1 }, in: '$$X' } }, 1],
  ])('answers %j, though MongoDB does not', (expression, result) => {
    expect(compileExpression(expression)(document)).toEqual(result)
  })

  it('warns of an unknown argument, and names the likely one', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    expect(compileExpression({ $trim: { input: '$text', char: 'a' } })(document)).toBe('a')
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('Did you mean "chars"?'))
    warn.mockRestore()
  })

  it('lets onError cover the conversion, but not a fault in its input', () => {
    const converted = (input: unknown) => compileExpression({ $convert: { input, to: 'int', onError: -1 } })(document)
    expect(converted('$text')).toBe(-1)
    expect(() => converted({ $toInt: '$text' })).toThrow('$toInt needs')
  })

  it('gives a long as a number, unless that would lose digits', () => {
    expect(compileExpression([{ $toLong: '12' }, { $toLong: '9007199254740993' }])({})).toEqual([12, 9007199254740993n])
  })

  it('treats __proto__ as any other field', () => {
    const made = [
      { $arrayToObject: { $literal: [['__proto__', { a: 1 }]] } },
      { $mergeObjects: [{ $setField: { field: '__proto__', input: {}, value: { a: 1 } } }] },
    ]
    expect(JSON.stringify(compileExpression(made)({}))).toBe('[{"__proto__":{"a":1}},{"__proto__":{"a":1}}]')
  })

  it("follows the query's collation", () => {
    const posts = new Collection()
    posts.insert({ tags: ['Oslo', 'oslo', 'Bergen'] })
    const $expr = { $setEquals: ['$tags', ['OSLO', 'bergen']] }
    expect(posts.find({ $expr }).count()).toBe(0)
    expect(posts.find({ $expr }, { collation: { locale: 'en', sensitivity: 'base' } }).count()).toBe(1)
  })

  it("takes an app's own operator as an argument", () => {
    defineOperators({ expression: { $answer: () => () => '42' } })
    expect(compileExpression({ $toInt: { $answer: {} } })({})).toBe(42)
  })
})

// The expected values are MongoDB's.
describe('dates', () => {
  const oslo = { timezone: 'Europe/Oslo' }
  const addDays = (start: string, amount: number, timezone: string) => ({
    $dateAdd: { startDate: new Date(start), unit: 'day', amount, timezone },
  })

  it('counts hours across a change of the clocks by half an hour', () => {
    const [startDate, endDate] = [new Date('2018-11-04T06:00Z'), new Date('2024-10-04T03:00Z')]
    const $dateDiff = { startDate, endDate, unit: 'hour', timezone: 'Australia/Lord_Howe' }
    expect(compileExpression({ $dateDiff })({})).toBe(51_860)
  })

  it('gives null for a date that is missing', () => {
    expect(compileExpression({ $year: '$none' })({})).toBeNull()
  })

  it.each([
    [{ $dateAdd: { startDate: new Date('2024-01-31'), unit: 'month', amount: 1 } }, '2024-02-29T00:00Z'],
    [{ $dateTrunc: { date: new Date('2024-03-10T23:30Z'), unit: 'day', ...oslo } }, '2024-03-10T23:00Z'],
    [{ $dateFromString: { dateString: '2024-03-31T02:45', ...oslo } }, '2024-03-31T01:45Z'],
    [{ $dateFromString: { dateString: '2024-10-27T02:45', ...oslo } }, '2024-10-27T01:45Z'],
    [{ $dateFromString: { dateString: '2024-11-03T01:45', timezone: 'America/New_York' } }, '2024-11-03T06:45Z'],
    [{ $dateFromString: { dateString: '2007-12-09T02:45', timezone: 'America/Caracas' } }, '2007-12-09T06:45Z'],
    [{ $dateFromString: { dateString: '2014-10-26T01:45', timezone: 'Europe/Moscow' } }, '2014-10-25T22:45Z'],
    [{ $dateFromString: { dateString: '2011-12-30T12:45', timezone: 'Pacific/Apia' } }, '2011-12-30T22:45Z'],
    [addDays('2024-10-26T00:45Z', 1, 'Europe/Oslo'), '2024-10-27T00:45Z'],
    [addDays('2024-10-28T01:45Z', -1, 'Europe/Oslo'), '2024-10-27T01:45Z'],
    [addDays('2024-10-26T00:45Z', 1, 'Europe/Dublin'), '2024-10-27T01:45Z'],
  ])('evaluates %j', (expression, instant) => {
    expect(compileExpression(expression)({})).toEqual(new Date(instant))
  })
})
