import { ValidationError } from '@eddydb/core'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { decode, encode, parse, stringify } from './index'

const nest = (depth, wrap, leaf: unknown = 1) => Array.from({ length: depth }).reduce(wrap, leaf)
const key = fc.oneof(fc.string(), fc.constantFrom('$eddy', 'value', '__proto__', 'toJSON'))
const tags = fc.constantFrom('Date', 'Object', 'Map', 'Set', 'RegExp', 'BigInt', 'Number', 'undefined', 'Int32Array')

it('gives back any value', () => {
  const kinds = { withBigInt: true, withDate: true, withMap: true, withSet: true, withTypedArray: true }
  const values = [tags, fc.double(), fc.string({ unit: 'binary' }), fc.constantFrom(undefined, null, true, /a\/"/giu)]
  fc.assert(
    fc.property(fc.anything({ ...kinds, key, values, maxDepth: 4 }), (value) => {
      expect(parse(stringify(value))).toStrictEqual(value)
    }),
    { seed: 1, numRuns: 500 },
  )
})

it('keeps the edges of each type', () => {
  const bytes = Uint8Array.from({ length: 300_000 }, (_, i) => i)
  const value = [-0, NaN, new Date(NaN), new Date(8.64e15), '\ud800', bytes.subarray(3, 9), new BigInt64Array([-1n])]
  expect(parse(stringify(value))).toStrictEqual(value)
  expect(Buffer.from(parse(stringify(bytes.buffer)) as ArrayBuffer).equals(bytes)).toBe(true)
  expect((parse(stringify(new DataView(bytes.buffer, 7, 1))) as DataView).getUint8(0)).toBe(7)
  expect(parse(stringify(Buffer.from('hi')))).toStrictEqual(new Uint8Array([104, 105]))
})

it('leaves plain JSON as it is', () => {
  const value = { a: [1, null, { $date: '2020-01-01T00:00:00.000Z' }], b: true }
  expect(stringify(value)).toBe(JSON.stringify(value))
})

it('keeps data that looks like an encoded value', () => {
  const lookalike = encode(encode({ at: new Date(0), gone: undefined }))
  expect(parse(stringify(lookalike))).toStrictEqual(lookalike)
})

it('treats __proto__ as a field', () => {
  const text = '{"__proto__":{"admin":true}}'
  const value = parse(text) as any
  expect([value.admin, Object.keys(value), stringify(value)]).toEqual([undefined, ['__proto__'], text])
})

it.each([
  [new Blob([]), 'Blob'],
  [
    new (class Money {
      cents = 1
    })(),
    'Money',
  ],
  [() => {}, 'function'],
  [Symbol(), 'symbol'],
  [10n ** 10_000n, 'digits'],
])('refuses what it cannot keep, with its path (%#)', (value, word) => {
  const refusal = { code: 'VALIDATION', path: 'a.1.b', message: expect.stringContaining(word) }
  expect(() => encode({ a: [0, { b: value }] })).toThrow(expect.objectContaining(refusal))
})

it('decodes whatever depth it encodes, and refuses more, and cycles', () => {
  for (const wrap of [(v) => [v], (v) => ({ $eddy: v }), (v) => new Set([v]), (v) => new Map([[1, v]])]) {
    const text = stringify(nest(128, wrap, 1n))
    expect(stringify(parse(text))).toBe(text)
    expect(() => encode(nest(129, wrap))).toThrow('128 levels')
  }
  expect(() => parse('['.repeat(1e5) + ']'.repeat(1e5))).toThrow('128 levels')
  expect(() => decode(nest(1e5, (v) => ({ $eddy: 'Set', value: [v] })))).toThrow('128 levels')
  const cycle: any = {}
  cycle.a = cycle.b = cycle
  expect(() => encode(cycle)).toThrow('cycle')
})

it.each([
  ['Function', 'return 1'],
  ['constructor', ''],
  ['Date', 'yesterday'],
  ['Date', '2024-02-01T10:00:00'],
  ['Date', '2023-02-29T10:00:00Z'],
  ['Date', '2024-02-01T25:00:00Z'],
  ['BigInt', '0x1'],
  ['RegExp', ['(', '']],
  ['Int32Array', 'AA=='],
  ['Uint8Array', 1e9],
  ['Map', [[1]]],
  ['Object', null],
])('refuses a malformed %s', (type, value) => {
  expect(() => decode({ a: { $eddy: type, value } })).toThrow(
    expect.objectContaining({ code: 'VALIDATION', path: 'a' }),
  )
})

it('refuses text that is not JSON', () => {
  expect(() => parse('{')).toThrow(ValidationError)
})

it.each([
  '2024-02-29T23:30:00.5Z',
  '2024-02-29 23:30:00.500Z',
  '2024-02-29T23:30:00.5000009+00:00',
  '2024-03-01T05:00:00.500+05:30',
  '2024-02-29T16:30:00.500-0700',
])('reads the date %s, as another tool may have respelled it', (value) => {
  expect(decode({ $eddy: 'Date', value })).toEqual(new Date(Date.UTC(2024, 1, 29, 23, 30, 0, 500)))
})
