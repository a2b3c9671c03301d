import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { text } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'
import { scratchFile } from './folder'

const PRELUDE = `
  import * as fs from 'node:fs'
  import { Collection } from '@eddydb/core'
  import createAdapter from '@eddydb/fs'
  const file = process.argv[1]
  const open = (settings, path = file) => new Collection({ persistence: createAdapter(path), ...settings })
  const nextTask = () => new Promise(setImmediate)
`

/** Runs a program on the built packages, in a process of its own. It has `fs`, `file`, `open` and `nextTask`. */
export function startProgram(file, program) {
  const child = spawn(process.execPath, ['--input-type=module', '--eval', PRELUDE + program, file], {
    cwd: import.meta.dirname,
  })
  onTestFinished(() => void child.kill('SIGKILL'))
  const ended = Promise.all([once(child, 'close'), text(child.stderr)])
  return { child, ended: ended.then(([[code, signal], errors]) => ({ code: code ?? signal, errors })) }
}

export const runProgram = (file, program) => startProgram(file, program).ended

export const QUIET_EXIT = { code: 0, errors: '' }

export const storedIn = (file) => JSON.parse(readFileSync(file, 'utf8'))

export const neighboursOf = (file) => readdirSync(dirname(file)).sort()

export function fileWith(documents) {
  const file = scratchFile()
  writeFileSync(file, JSON.stringify(documents))
  return file
}
