import { deepStrictEqual } from 'node:assert'
import { Session } from 'node:inspector/promises'
import { inspect } from 'node:util'
import { expect, it, onTestFinished, vi } from 'vitest'
import { frozenCopy } from './copy'

it.each([0, 1, 4, 10, 11, 200])('a copy with %i fields cannot be told from an object literal', (count) => {
  const source = Object.fromEntries(Array.from({ length: count }, (_, i) => [`field${i}`, i]))
  const copy = frozenCopy(source)
  deepStrictEqual(copy, source)
  deepStrictEqual(structuredClone(copy), source)
  expect([copy.constructor, inspect(copy), Object.isFrozen(copy)]).toEqual([Object, inspect(source), true])
})

it('a debugger shows a copy as a plain object', async () => {
  const session = new Session()
  session.connect()
  vi.stubGlobal('inspected', frozenCopy({ id: 1 }))
  onTestFinished(() => void (session.disconnect(), vi.unstubAllGlobals()))
  const { result } = await session.post('Runtime.evaluate', { expression: 'inspected' })
  expect(result.className).toBe('Object')
})

it('never takes an inherited value for the previous version of a field', () => {
  const copy = frozenCopy(JSON.parse('{ "__proto__": {} }'), frozenCopy({}))
  const value = Object.getOwnPropertyDescriptor(copy, '__proto__')!.value
  expect([value === Object.prototype, Object.isFrozen(value)]).toEqual([false, true])
})
