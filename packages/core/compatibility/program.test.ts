import { expect, it, vi } from 'vitest'

it('a program for SignalDB gives the same output with either import', async () => {
  const theirs = await (await import('./program')).run()
  vi.resetModules()
  const created = vi.fn()
  const eddydb = await import('../src/index')
  eddydb.Collection.onCreation(created)
  vi.doMock('@signaldb/core', () => eddydb)
  const ours = await (await import('./program')).run()
  expect(created).toHaveBeenCalledTimes(5)
  expect(ours).toEqual(theirs)
})
