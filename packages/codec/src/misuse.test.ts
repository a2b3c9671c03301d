import { EddyError } from '@eddydb/core'
import { expect, it, onTestFinished, vi } from 'vitest'
import { encode, parse, stringify } from './index'

it("warns once of each of JSON's arguments that it lacks, but not of those of map", () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  expect([[1], [2]].map(stringify).map(parse)).toEqual([[1], [2]])
  expect(warn).not.toHaveBeenCalled()
  for (let i = 0; i < 2; i++) {
    expect((stringify as typeof JSON.stringify)([1], () => 0, 2)).toBe('[1]')
    expect((parse as typeof JSON.parse)('[1]', () => 0)).toEqual([1])
  }
  expect(warn.mock.calls.flat()).toEqual([
    'EddyDB: stringify() has no option "replacer". It takes none.',
    'EddyDB: stringify() has no option "space". It takes none.',
    'EddyDB: parse() has no option "reviver". It takes none.',
  ])
})

it('refuses a transferred buffer, and its views, with a TypeError that is an EddyError', () => {
  const buffer = new ArrayBuffer(4)
  const values = [buffer, new Uint8Array(buffer), new DataView(buffer)]
  structuredClone(buffer, { transfer: [buffer] })
  for (const value of values) {
    for (const expected of [TypeError, EddyError, 'was transferred']) expect(() => encode(value)).toThrow(expected)
  }
})
