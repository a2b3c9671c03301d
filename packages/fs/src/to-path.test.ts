import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { EddyError } from '@eddydb/core'
import { expect, it, onTestFinished, vi } from 'vitest'
import { createFilesystemAdapter } from './index'

it('takes a file: URL', () => {
  expect(createFilesystemAdapter(pathToFileURL('my notes.json')).name).toBe(resolve('my notes.json'))
})

it.each([
  ['data:,notes', TypeError],
  ['file:///C:/a%2Fb.json', TypeError],
  ['file:///C:/100%.json', URIError],
])('refuses the URL %s with an error of its own', (url, Kind) => {
  for (const expected of [Kind, EddyError, 'the file: URL of a local file']) {
    expect(() => createFilesystemAdapter(new URL(url))).toThrow(expected)
  }
})

it('warns once that a URL in a string is taken for a path', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const file = 'file:///data/notes.json'
  expect([createFilesystemAdapter(file).name, createFilesystemAdapter(file).name]).toEqual([file, file])
  expect(warn.mock.calls).toEqual([[expect.stringContaining(`is the path "${resolve(file)}"`)]])
})
