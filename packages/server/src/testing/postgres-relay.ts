import { once } from 'node:events'
import { type AddressInfo, connect, createServer, type Socket } from 'node:net'
import { onTestFinished } from 'vitest'

export interface Relay {
  /** The database's URL, by way of the relay. */
  url: string
  /** Nothing passes any more, and nothing is closed. New connections are accepted, and never answered. */
  freeze(): void
  /** New connections work again. Those that were frozen stay so, as after a failover. */
  thaw(): void
  /** Freezes only the connection that was made last. */
  freezeNewest(): void
}

/** A TCP relay on loopback in front of a database from `startPostgres`. It ends with the test. */
export async function startRelay(database: string): Promise<Relay> {
  const target = new URL(database)
  const links: Socket[][] = []
  let isFrozen = false
  const freezeLink = (link: Socket[]): void => link.forEach((socket) => socket.unpipe().pause())

  const server = createServer({ allowHalfOpen: true, noDelay: true }, (near) => {
    const link = [near]
    links.push(link)
    if (!isFrozen) {
      const far = connect({ port: Number(target.port), host: target.hostname, allowHalfOpen: true, noDelay: true })
      link.push(far)
      near.pipe(far).pipe(near)
    }
    // A reset of one side is passed on to the other.
    for (const socket of link) socket.on('error', () => link.forEach((side) => side.destroy()))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(async () => {
    for (const socket of links.flat()) socket.destroy()
    await once(server.close(), 'close')
  })

  return {
    url: Object.assign(new URL(database), { port: (server.address() as AddressInfo).port }).href,
    freeze() {
      isFrozen = true
      links.forEach(freezeLink)
    },
    thaw: () => void (isFrozen = false),
    freezeNewest: () => freezeLink(links.at(-1)!),
  }
}
