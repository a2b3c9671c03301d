import { setTimeout as sleep } from 'node:timers/promises'
import { SyncError } from '@eddydb/core'
import { warnOfUnknownOptions } from '@eddydb/core/extend'
import type { Authorize } from './access'
import { createBackend } from './backend/backend'
import { ChangeListeners } from './backend/changes'
import type { Backend } from './backend/types'
import { createCatalog, type SharedCollectionOptions } from './collections'
import { CHANNEL, type Database, type DatabaseHooks } from './database/database'
import { checkLocation, isPostgres, openDatabase } from './database/open'
import { keepPruning } from './database/prune'
import type { RequestReport } from './http/call'
import { RateLimit } from './http/rate-limit'
import { isName, type Limits, Refusal, resolveLimits } from './limits'
import { checkExposure, listen, type Listener, type ListenOptions } from './listen'
import { Pulls } from './reading/pull'
import { createRoutes } from './routes'
import { accessNoticeOf, WakeUps } from './wake-ups'
import { Committer } from './writing/committer'

export interface SyncServerOptions {
  /** A `postgres://` URL, the path of a folder for embedded PGlite, or `'memory://'` for a PGlite that keeps nothing. */
  database: string
  /** Without it, all callers share one partition and may write anything. */
  authorize?: Authorize | undefined
  /** By name, the options that the client gives each collection. The server then holds every write to them too. */
  collections?: Readonly<Record<string, SharedCollectionOptions>> | undefined
  /** The origins whose pages may call the server, or `'*'` for any, without cookies. None by default. */
  cors?: string | readonly string[] | undefined
  /** The path that the routes are under, such as `'/sync'`. */
  basePath?: string | undefined
  /** Bounds on requests, documents and streams. Each that is left out keeps its default. */
  limits?: Partial<Limits> | undefined
  /** Gets the failures that clients see only as a 500 or a 503. `console.error` by default. */
  onError?: ((error: unknown) => void) | undefined
  /** Called after each request, for logs and metrics. It is told no document. */
  onRequest?: ((report: RequestReport) => unknown) | undefined
}

/** A Fetch API handler, and the backend's own way to the data. */
export interface SyncServer extends Backend {
  (request: Request): Promise<Response>
  /** The same handler, for hosts that want an object. */
  fetch(request: Request): Promise<Response>
  /** Opens the database and brings its tables up to date. The first request does so too. */
  ready(): Promise<void>
  /** Serves the handler over HTTP on Node. The `url` is the one for `createHttpTransport`. */
  listen(options?: ListenOptions): Promise<{ url: string }>
  /** Call it when `authorize` answers differently for a user. That user's devices then pull at once, on every instance. */
  refreshAccess(user: string): Promise<void>
  /** Refuses new requests, lets those that are running finish, then closes the streams and the database. */
  close(): Promise<void>
}

/** How long `close` waits for running requests. */
const GRACE = 10_000
const OPTIONS = ['database', 'authorize', 'collections', 'cors', 'basePath', 'limits', 'onError', 'onRequest']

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
  return serveFrom((hooks) => openDatabase(options.database, hooks), options)
}

/** The server on whatever `open` gives. */
export function serveFrom(open: (hooks: DatabaseHooks) => Promise<Database>, options: SyncServerOptions): SyncServer {
  warnOfUnknownOptions('createSyncServer', options, OPTIONS)
  const { authorize, onRequest, onError = console.error } = options
  for (const [name, value] of Object.entries({ authorize, onRequest })) {
    if (value !== undefined && typeof value !== 'function') throw new SyncError(`${name} must be a function.`)
  }
  const catalog = createCatalog(options.collections)
  const limits = resolveLimits(options.limits)
  const origins = [options.cors ?? []].flat().map(checkOrigin)
  const basePath = `/${options.basePath ?? ''}/`.replace(/\/+/g, '/').slice(0, -1)
  const wakeUps = new WakeUps(limits)
  const running = new Set<Promise<unknown>>()
  const listeners: Promise<Listener>[] = []
  let opening: Promise<Database> | undefined
  let closing: Promise<void> | undefined

  let stopPruning: (() => Promise<void>) | undefined

  function onNotice(payload: string): void {
    try {
      wakeUps.notify(payload)
    } catch (cause) {
      onError(new SyncError(`Something else has sent a notice on the channel ${CHANNEL}.`, { cause }))
    }
  }

  /** After a failure, the next call tries again. */
  function database(): Promise<Database> {
    if (closing && !opening) return Promise.reject(new Refusal(503, 'The server is closed.'))
    return (opening ??= open({ onNotice, onGap: () => wakeUps.notifyAll(), onError }).then(
      (opened) => {
        stopPruning = keepPruning(opened, limits.retentionDays, onError)
        return opened
      },
      (error: unknown) => {
        opening = undefined
        throw error
      },
    ))
  }

  function track<R>(work: () => Promise<R>): Promise<R> {
    if (closing) throw new Refusal(503, 'The server is shutting down.')
    return join(work)
  }

  /** The app's code in a running request may still need the backend while the server waits for it. */
  function join<R>(work: () => Promise<R>): Promise<R> {
    if (closing && running.size === 0) throw new Refusal(503, 'The server is closed.')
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
    const opened = await opening?.catch(() => undefined)
    await stopPruning?.()
    await opened?.close()
  }

  const changes = new ChangeListeners(onError)
  const isEmbedded = !isPostgres(options.database)
  const committer = new Committer({
    catalog,
    limits,
    isEmbedded,
    database,
    onCommitted: (slots, user) => changes.tell(slots, user),
  })
  const services = {
    authorize,
    limits,
    catalog,
    committer,
    pulls: new Pulls(limits),
    rateLimit: new RateLimit(limits.requestsPerMinute),
    database,
    onError,
  }
  const app = createRoutes({ ...services, basePath, origins, wakeUps, track, onRequest })
  const backend = createBackend({ committer, catalog, limits, hasAuthorize: !!authorize, track: join })
  const handler = async (request: Request): Promise<Response> => app.fetch(request)
  return Object.assign(handler, {
    ...backend,
    fetch: handler,
    onChange: changes.add.bind(changes),
    async refreshAccess(user: string) {
      if (!isName(user)) throw new SyncError('refreshAccess needs a user, as authorize gives it.', { value: user })
      await (await database()).query('SELECT pg_notify($1, $2)::text', [CHANNEL, accessNoticeOf(user)])
    },
    ready: async () => void (await database()),
    async listen(settings: ListenOptions = {}) {
      warnOfUnknownOptions('listen', settings, ['port', 'host', 'allowAnonymous'])
      checkExposure(settings, !!authorize)
      await database()
      if (closing) throw new SyncError('The server is closed.')
      const isPrivate = !authorize && settings.allowAnonymous !== true
      // Idle connections count too, so there is room beyond what can be in use.
      const listener = listen(handler, settings, {
        isPrivate,
        maxConnections: 2 * (limits.streams + limits.requests),
        bodyMilliseconds: limits.bodyMilliseconds,
      })
      listeners.push(listener)
      return { url: (await listener).url + basePath }
    },
    close: () => (closing ??= close()),
  })
}
