import { once } from 'node:events'
import { createServer } from 'node:http'
import { type AddressInfo, isIPv4 } from 'node:net'
import { SyncError } from '@eddydb/core'
import { getRequestListener } from '@hono/node-server'

export interface ListenOptions {
  /** 8787 by default. With 0, the system picks a free one. */
  port?: number | undefined
  /** `'127.0.0.1'` by default. */
  host?: string | undefined
  /** Lets a server without `authorize` be reached from other machines. Anybody there can read and write everything. */
  allowAnonymous?: boolean | undefined
}

export interface Listener {
  url: string
  /** Stops accepting, and drops the connections that remain once `drained` has resolved. */
  close(drained: Promise<unknown>): Promise<void>
}

/** The routes give up on a body first, and say why. Node ends what they do not read. */
const REQUEST_MARGIN = 60_000
/**
 * A request that is sent just as the server closes an idle connection is lost. Node's five seconds make that common
 * with a busy client, or behind a load balancer, most of which keep connections for a minute.
 */
const KEEP_ALIVE = 75_000
/** How long the last replies get to leave on closing. */
const LINGER = 1000

function isLoopback(host: string): boolean {
  return ['localhost', '::1', '[::1]'].includes(host.toLowerCase()) || (isIPv4(host) && host.startsWith('127.'))
}

/** Throws if these options would open an unprotected server to other machines. It opens nothing itself. */
export function checkExposure({ host = '127.0.0.1', allowAnonymous }: ListenOptions, hasAuthorize: boolean): void {
  if (hasAuthorize || allowAnonymous === true || isLoopback(host)) return
  const message = `Refusing to listen on "${host}" without authorize: anybody who can reach it could read and write everything. Add authorize (--authorize), or accept that with allowAnonymous (--allow-anonymous).`
  throw new SyncError(message, { value: host })
}

export async function listen(
  handler: (request: Request) => Promise<Response>,
  { port = 8787, host = '127.0.0.1' }: ListenOptions,
  {
    isPrivate,
    maxConnections,
    bodyMilliseconds,
  }: { isPrivate: boolean; maxConnections: number; bodyMilliseconds: number },
): Promise<Listener> {
  // A web page can point its own name at 127.0.0.1, and so reach a private server as its own origin.
  const guarded = (request: Request): Response | Promise<Response> => {
    const { hostname } = new URL(request.url)
    if (!isPrivate || isLoopback(hostname) || hostname.endsWith('.localhost')) return handler(request)
    return Response.json({ error: 'Without authorize, this server answers only to localhost.' }, { status: 403 })
  }
  const server = createServer(
    { requestTimeout: bodyMilliseconds + REQUEST_MARGIN, keepAliveTimeout: KEEP_ALIVE },
    getRequestListener(guarded, { overrideGlobalObjects: false }),
  )
  server.maxConnections = maxConnections
  await once(server.listen(port, host), 'listening')
  const address = server.address() as AddressInfo
  return {
    url: `http://${address.family === 'IPv6' ? `[${address.address}]` : address.address}:${address.port}`,
    async close(drained) {
      const closed = new Promise((resolve) => server.close(resolve))
      await drained
      const sweep = setInterval(() => server.closeIdleConnections(), 10)
      const cut = setTimeout(() => server.closeAllConnections(), LINGER)
      await closed
      clearInterval(sweep)
      clearTimeout(cut)
    },
  }
}
