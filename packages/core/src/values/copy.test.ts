import { deepStrictEqual } from 'node:assert'
import { inspect } from 'node:util'
import { expect, it } from 'vitest'
import { frozenCopy } from './copy'

it.each([0, 1, 4, 10, 11, 200])('a copy with %i fields cannot be told from an object literal', (count) => {
  const source = Object.fromEntries(Array.from({ length: count }, (_, i) => [`field${i}`, i]))
  const copy = frozenCopy(source)
  deepStrictEqual(copy, source)
  deepStrictEqual(structuredClone(copy), source)
  expect([copy.constructor, inspect(copy), Object.isFrozen(copy)]).toEqual([Object, inspect(source), true])
})

it('never takes an inherited value for the previous version of a field', () => {
  const copy = frozenCopy(JSON.parse('{ "__proto__": {} }'), frozenCopy({}))
  const value = Object.getOwnPropertyDescriptor(copy, '__proto__')!.value
  expect([value === Object.prototype, Object.isFrozen(value)]).toEqual([false, true])
})
