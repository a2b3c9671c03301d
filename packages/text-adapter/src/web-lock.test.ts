import { EddyError } from '@eddydb/core'
import { afterEach, expect, it, vi } from 'vitest'
import { withWebLock } from './index'

afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
  vi.restoreAllMocks()
})

/** A lock that its holder gives up after a minute. */
function holdLock() {
  vi.useFakeTimers()
  const request = (_name, { signal, steal }, start) =>
    new Promise((resolve, reject) => {
      const timer = setTimeout(() => resolve(start()), steal ? 0 : 60_000)
      signal?.addEventListener('abort', () => {
        clearTimeout(timer)
        reject(signal.reason)
      })
    })
  vi.stubGlobal('navigator', { locks: { request } })
}

async function isContested(options) {
  const result = withWebLock('notes', options, async (lock) => lock.isContested)
  await vi.runAllTimersAsync()
  return result
}

it.each([
  [1000, true],
  [120_000, false],
  [2 ** 31, false],
  [Infinity, false],
  [undefined, false],
])('with a patience of %d, takes the lock from its holder: %s', async (patience, expected) => {
  holdLock()
  expect(await isContested({ patience })).toBe(expected)
})

it('warns once of an unknown option, and runs the task', async () => {
  holdLock()
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  expect([await isContested({ patiense: 1 }), await isContested({ patiense: 1 })]).toEqual([false, false])
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"patiense". Did you mean "patience"?')]])
})

it.each<[any, unknown, ErrorConstructor, string]>([
  [null, { locks: {} }, TypeError, 'an object of options'],
  [{ mode: 'read' }, { locks: {} }, TypeError, 'mode must be'],
  [{ patience: '2s' }, { locks: {} }, TypeError, 'patience must be'],
  [{}, {}, TypeError, 'no Web Locks here'],
  [{}, undefined, ReferenceError, 'no Web Locks here'],
])('refuses the options %j with the navigator %j', async (options, navigator, Kind, message) => {
  vi.stubGlobal('navigator', navigator)
  const error = await withWebLock('notes', options, async () => 'ran').catch((error) => error)
  expect(error).toBeInstanceOf(EddyError)
  expect(error).toBeInstanceOf(Kind)
  expect(error.message).toContain(message)
})
