import { setTimeout as sleep } from 'node:timers/promises'
import { SyncError } from '@eddydb/core'
import { warnOfUnknownOptions } from '@eddydb/core/extend'
import type { Authorize } from './access'
import type { Database } from './database/database'
import { checkLocation, openDatabase } from './database/open'
import { type Limits, Refusal, resolveLimits } from './limits'
import { checkExposure, listen, type Listener, type ListenOptions } from './listen'
import { createRoutes } from './routes'
import { WakeUps } from './wake-ups'

export interface SyncServerOptions {
  /** A `postgres://` URL, the path of a folder for embedded PGlite, or `'memory://'` for a PGlite that keeps nothing. */
  database: string
  /** Without it, all callers share one partition and may write anything. */
  authorize?: Authorize | undefined
  /** The origins whose pages may call the server, or `'*'` for any, without cookies. None by default. */
  cors?: string | readonly string[] | undefined
  /** The path that the routes are under, such as `'/sync'`. */
  basePath?: string | undefined
  /** Bounds on requests, documents and streams. Each that is left out keeps its default. */
  limits?: Partial<Limits> | undefined
  /** Gets the failures that clients see only as a 500 or a 503. `console.error` by default. */
  onError?: ((error: unknown) => void) | undefined
}

/** A Fetch API handler. */
export interface SyncServer {
  (request: Request): Promise<Response>
  /** The same handler, for hosts that want an object. */
  fetch(request: Request): Promise<Response>
  /** Opens the database and brings its tables up to date. The first request does so too. */
  ready(): Promise<void>
  /** Serves the handler over HTTP on Node. The `url` is the one for `createHttpTransport`. */
  listen(options?: ListenOptions): Promise<{ url: string }>
  /** Refuses new requests, lets those that are running finish, then closes the streams and the database. */
  close(): Promise<void>
}

/** How long `close` waits for running requests. */
const GRACE = 10_000

function checkOrigin(origin: string): string {
  // The scheme may be an app's own, such as capacitor:, for which URL knows no origin.
  if (origin === '*' || /^[a-z][a-z\d+.-]*:\/\/[^/\s*]+$/.test(origin)) return origin
  throw new SyncError(`cors takes origins such as "https://app.example.com", without a path, but got "${origin}".`)
}

/**
 * Makes a sync server, to mount in a framework as a Fetch API handler or to run with `listen`. It opens its database on
 * first use.
 *
 * @example
 * const server = createSyncServer({ database: './eddydb-data', cors: 'http://localhost:5173' })
 * const { url } = await server.listen({ port: 8787 })
 */
export function createSyncServer(options: SyncServerOptions): SyncServer {
  checkLocation(options?.database)
  warnOfUnknownOptions('createSyncServer', options, ['database', 'authorize', 'cors', 'basePath', 'limits', 'onError'])
  const { authorize, onError = console.error } = options
  if (authorize !== undefined && typeof authorize !== 'function') throw new SyncError('authorize must be a function.')
  const limits = resolveLimits(options.limits)
  const origins = [options.cors ?? []].flat().map(checkOrigin)
  const basePath = `/${options.basePath ?? ''}/`.replace(/\/+/g, '/').slice(0, -1)
  const wakeUps = new WakeUps(limits)
  const running = new Set<Promise<unknown>>()
  const listeners: Promise<Listener>[] = []
  let opening: Promise<Database> | undefined
  let closing: Promise<void> | undefined

  /** After a failure, the next call tries again. */
  function database(): Promise<Database> {
    if (closing && !opening) return Promise.reject(new Refusal(503, 'The server is closed.'))
    const hooks = { onNotice: (topic: string) => wakeUps.notify(topic), onGap: () => wakeUps.notifyAll(), onError }
    return (opening ??= openDatabase(options.database, hooks).catch((error: unknown) => {
      opening = undefined
      throw error
    }))
  }

  function admit<R>(work: () => Promise<R>): Promise<R> {
    if (closing) throw new Refusal(503, 'The server is shutting down.')
    if (running.size >= limits.requests) throw new Refusal(429, 'The server has too many requests at once.')
    const result = work().finally(() => running.delete(result))
    running.add(result)
    return result
  }

  async function close(): Promise<void> {
    const patience = new AbortController()
    const timeout = sleep(GRACE, undefined, { signal: patience.signal })
    const drained = Promise.race([Promise.allSettled(running), timeout]).then(() => wakeUps.close())
    const outcomes = await Promise.allSettled(listeners)
    await Promise.all([drained, ...outcomes.map((one) => one.status === 'fulfilled' && one.value.close(drained))])
    patience.abort()
    // One that never opened has told its own caller why.
    await (await opening?.catch(() => undefined))?.close()
  }

  const app = createRoutes({ basePath, origins, authorize, limits, wakeUps, database, admit, onError })
  const handler = async (request: Request): Promise<Response> => app.fetch(request)
  return Object.assign(handler, {
    fetch: handler,
    ready: async () => void (await database()),
    async listen(settings: ListenOptions = {}) {
      warnOfUnknownOptions('listen', settings, ['port', 'host', 'allowAnonymous'])
      checkExposure(settings, !!authorize)
      await database()
      if (closing) throw new SyncError('The server is closed.')
      const isPrivate = !authorize && settings.allowAnonymous !== true
      // Idle connections count too, so there is room beyond what can be in use.
      const listener = listen(handler, settings, { isPrivate, maxConnections: 2 * (limits.streams + limits.requests) })
      listeners.push(listener)
      return { url: (await listener).url + basePath }
    },
    close: () => (closing ??= close()),
  })
}
