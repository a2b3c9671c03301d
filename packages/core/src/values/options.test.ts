import { expect, it, onTestFinished, vi } from 'vitest'
import { warnOfUnknownOptions } from './options'

it('warns once of each unknown option, with the likely one or else all', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  for (const options of [undefined, { name: 1 }, { indexes: 1 }, { indexes: 2, zzz: 3 }]) {
    warnOfUnknownOptions('Thing', options, ['name', 'autoIndex', 'indices'])
  }
  expect(warn.mock.calls).toEqual([
    ['EddyDB: Thing has no option "indexes". Did you mean "indices"?'],
    ['EddyDB: Thing has no option "zzz". It takes name, autoIndex, indices.'],
  ])
})
