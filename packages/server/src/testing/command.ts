import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'

const BIN = join(import.meta.dirname, '../../bin/eddydb-server.js')

export async function temporaryFolder() {
  const folder = await mkdtemp(join(tmpdir(), 'eddydb-server-'))
  onTestFinished(() => rm(folder, { recursive: true, force: true }))
  return folder
}

/** Runs the built command, on a free port of loopback unless `args` say otherwise. */
export function runCommand(args: string[], { cwd = tmpdir(), database = '' } = {}) {
  const child = spawn(process.execPath, [BIN, ...args], {
    cwd,
    env: { ...process.env, PORT: '0', DATABASE_URL: database },
  })
  let output = ''
  const ended = once(child, 'close').then(([code]) => ({ code, output }))
  onTestFinished(async () => void (child.kill('SIGKILL'), await ended))
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk))
  const url = () =>
    new Promise<string>((resolve, reject) => {
      const look = () => /listening on (\S+)\n/.exec(output)?.slice(1).forEach(resolve)
      child.stdout.on('data', look)
      look()
      void ended.then(() => reject(new Error(`The server ended: ${output}`)))
    })
  return { child, ended, url, output: () => output }
}
