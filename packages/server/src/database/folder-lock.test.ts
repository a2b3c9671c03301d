import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdir, readdir, rename, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { temporaryFolder } from '../testing/command'
import { lockFolder } from './folder-lock'

function fail(error: unknown): never {
  throw error
}

/** A copy of the module that knows nothing of this one's locks: another server with the same process id. */
async function twin(): Promise<typeof lockFolder> {
  vi.resetModules()
  return (await import('./folder-lock')).lockFolder
}

it('respects the lock of a released server, which is only a process id', async () => {
  const folder = await temporaryFolder()
  await writeFile(join(folder, 'server.pid'), String(process.ppid))
  await expect(lockFolder(folder, fail)).rejects.toThrow(`in use by process ${process.ppid}`)
  expect(await readdir(folder)).toEqual(['server.pid'])
})

describe.runIf(process.platform === 'linux')('between containers', () => {
  it('refuses a second server with the same process id, however long the path', async () => {
    const folder = join(await temporaryFolder(), 'long'.repeat(40))
    await mkdir(folder)
    const unlock = await lockFolder(folder, fail)
    const lockAsTwin = await twin()
    await expect(lockAsTwin(folder, fail)).rejects.toThrow(`in use by process ${process.pid}`)
    await unlock()
    const unlockTwin = await lockAsTwin(folder, fail)
    await unlockTwin()
    expect(await readdir(folder)).toEqual([])
  })

  it('lets in one of several that start together', async () => {
    const folder = await temporaryFolder()
    const locks = [await twin(), await twin(), await twin()]
    const outcomes = await Promise.allSettled(locks.map((lock) => lock(folder, fail)))
    const winners = outcomes.filter((outcome) => outcome.status === 'fulfilled')
    for (const { value: unlock } of winners) await unlock()
    expect(winners).toHaveLength(1)
  })

  it.each([
    ['this process', process.pid],
    ['another process', process.ppid],
  ])('refuses while the holder is blocked, and not once it is killed, though %s has its id', async (_, pid) => {
    const folder = await temporaryFolder()
    const program = `require('node:net').createServer().listen('socket', () => {
      require('node:fs').writeSync(1, 'listening')
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)
    })`
    const holder = spawn(process.execPath, ['-e', program], { cwd: folder })
    onTestFinished(() => void holder.kill('SIGKILL'))
    await once(holder.stdout, 'data')
    await rename(join(folder, 'socket'), join(folder, `server-${pid}-0123456789abcdef.sock`))
    await writeFile(join(folder, 'server.pid'), String(pid))
    await expect(lockFolder(folder, fail)).rejects.toThrow(`in use by process ${pid}`)

    holder.kill('SIGKILL')
    await once(holder, 'exit')
    const unlock = await lockFolder(folder, fail)
    await unlock()
    expect(await readdir(folder)).toEqual([])
  })
})
