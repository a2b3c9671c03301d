import { readFile, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { SyncError } from '@eddydb/core'
import { announce, type Peer, type Presence } from './presence'

type OnError = (error: unknown) => void

/** Servers that start together may each find the other. They step back for a random time, and try this often. */
const TRIES = 5

/** The folders of this process. A `server.pid` with its id that is not here is from an earlier life of a container. */
const held = new Set<string>()

function inUse(folder: string, pid: number, advice = ''): SyncError {
  const message = `The data folder ${folder} is in use by process ${pid}, here or in another container. For several instances, use PostgreSQL.`
  return new SyncError(message + advice)
}

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

/** `server.pid` is the only lock of older servers, and of systems without a presence. */
async function writePidFile(folder: string, file: string, dead: Peer[]): Promise<void> {
  try {
    await writeFile(file, String(process.pid), { flag: 'wx' })
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error
    const pid = Number(await readFile(file, 'utf8'))
    // The id of a server that is known to be dead may have gone to some other process.
    const isKnownDead = dead.some((peer) => peer.pid === pid)
    if (!isKnownDead && isRunning(pid)) throw inUse(folder, pid, ` If that process is no sync server, delete ${file}.`)
    await writeFile(file, String(process.pid))
  }
}

/** Containers run on Linux, also those on a Mac or on Windows. Elsewhere the process id is enough. */
async function tryToAnnounce(folder: string, onError: OnError): Promise<Presence | undefined> {
  if (process.platform !== 'linux') return undefined
  try {
    return await announce(folder, onError)
  } catch (cause) {
    const message = `The data folder ${folder} cannot hold a socket, so a server in another container would not find it in use. Start only one.`
    onError(new SyncError(message, { cause }))
    return undefined
  }
}

async function acquire(folder: string, file: string, onError: OnError): Promise<Presence | undefined> {
  for (let tries = 1; ; tries++) {
    const presence = await tryToAnnounce(folder, onError)
    let rival: Peer | undefined
    try {
      const peers = (await presence?.peers()) ?? []
      rival = peers.find((peer) => peer.isAlive)
      if (!rival) {
        await writePidFile(folder, file, peers)
        await Promise.all(peers.map((peer) => rm(peer.socket, { force: true })))
        return presence
      }
    } catch (error) {
      await presence?.withdraw()
      throw error
    }
    await presence?.withdraw()
    if (tries === TRIES) throw inUse(folder, rival.pid)
    await sleep(Math.random() * 100)
  }
}

/**
 * PGlite does not notice a second user of its folder, and the two would ruin it. `folder` is a real path. Resolves to
 * the release.
 */
export async function lockFolder(folder: string, onError: OnError): Promise<() => Promise<void>> {
  if (held.has(folder)) throw inUse(folder, process.pid)
  held.add(folder)
  const file = join(folder, 'server.pid')
  try {
    const presence = await acquire(folder, file, onError)
    return () =>
      rm(file, { force: true })
        .finally(presence?.withdraw)
        .finally(() => held.delete(folder))
  } catch (error) {
    held.delete(folder)
    throw error
  }
}
