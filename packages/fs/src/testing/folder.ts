import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Collection } from '@eddydb/core'
import { onTestFinished } from 'vitest'
import createAdapter from '../index'

export const PATIENCE = { timeout: 30_000, interval: 10 }

/** The path of a file in a new folder. */
export function scratchFile(name = 'notes.json') {
  const folder = mkdtempSync(join(tmpdir(), 'eddydb-fs-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return join(folder, name)
}

export function open(file, settings = {}, options?) {
  const notes = new Collection<any>({ name: 'notes', persistence: createAdapter(file, options), ...settings })
  const errors: Error[] = []
  notes.on('persistence.error', (error) => errors.push(error))
  onTestFinished(() => notes.dispose({ discard: true }))
  return Object.assign(notes, { errors, all: () => notes.find().fetch() })
}

export async function opened(...parameters: Parameters<typeof open>) {
  const notes = open(...parameters)
  await notes.isReady()
  return notes
}
