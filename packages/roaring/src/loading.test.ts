import { IndexingError } from '@eddydb/core'
import { expect, it, onTestFinished, vi } from 'vitest'
import { roaring } from './index'

it('warns once of an option, since it has none', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  for (const options of [undefined, null, {}, { unique: true }, { unique: true }]) {
    expect((await (roaring as any)(options)).name).toBe('roaring')
  }
  expect(warn.mock.calls).toEqual([['EddyDB: roaring() has no option "unique". It takes none.']])
})

it('reports a library that cannot be imported as an error of its own', async () => {
  vi.doMock('roaring-wasm', () => Promise.reject(new Error('offline')))
  onTestFinished(() => void vi.doUnmock('roaring-wasm'))
  const failure = await roaring().catch((error: unknown) => error)
  expect(failure).toBeInstanceOf(IndexingError)
  expect(failure).toMatchObject({ message: expect.stringContaining('Its files must load'), cause: expect.any(Error) })
})
