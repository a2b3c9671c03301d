/*
 * A process id means nothing outside its container. So each server also listens on a Unix socket in the data folder.
 * Whoever shares the folder and the kernel can connect to it for exactly as long as its owner lives, even while the owner
 * is too busy to accept. A lock that is renewed by a timer would lapse during a long statement, as PGlite blocks the thread.
 */
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { closeSync, openSync } from 'node:fs'
import { readdir } from 'node:fs/promises'
import { connect, createServer } from 'node:net'
import { join } from 'node:path'

const SOCKET_NAME = /^server-(\d+)-[\da-f]{16}\.sock$/

/** A server that has announced itself in the folder. One that was killed leaves its socket behind. */
export interface Peer {
  pid: number
  socket: string
  isAlive: boolean
}

export interface Presence {
  /** Of two servers that announce themselves together, at least one finds the other. */
  peers(): Promise<Peer[]>
  withdraw(): Promise<void>
}

async function isListening(path: string): Promise<boolean> {
  const socket = connect(path)
  try {
    await once(socket, 'connect')
    return true
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    if (code === 'ECONNREFUSED' || code === 'ECONNRESET' || code === 'ENOENT') return false
    // Its queue of connections is full.
    if (code === 'EAGAIN') return true
    throw error
  } finally {
    socket.destroy()
  }
}

/** Only for Linux. It rejects if the folder's file system has no sockets. */
export async function announce(folder: string, onError: (error: unknown) => void): Promise<Presence> {
  // The path of a socket has at most 107 bytes, and that of the folder may have more.
  const descriptor = openSync(folder, 'r')
  const shortcut = `/proc/self/fd/${descriptor}`
  const own = `server-${process.pid}-${randomBytes(8).toString('hex')}.sock`
  const server = createServer((socket) => socket.destroy()).unref()
  try {
    await once(server.listen({ path: join(shortcut, own), exclusive: true, writableAll: true }), 'listening')
  } catch (error) {
    closeSync(descriptor)
    throw error
  }
  server.on('error', onError)

  const describe = async (name: string): Promise<Peer> => ({
    pid: Number(SOCKET_NAME.exec(name)![1]),
    socket: join(folder, name),
    isAlive: await isListening(join(shortcut, name)),
  })
  return {
    async peers() {
      const names = (await readdir(folder)).filter((name) => name !== own && SOCKET_NAME.test(name))
      return Promise.all(names.map(describe))
    },
    async withdraw() {
      await once(server.close(), 'close')
      closeSync(descriptor)
    },
  }
}
