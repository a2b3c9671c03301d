import { Hono } from 'hono'
import { cors } from 'hono/cors'
import { type Authorize, callerOf, resolveScope, type Scope } from './access'
import type { Database } from './database/database'
import { pingOnceOpen } from './database/ping'
import { type Limits, Refusal } from './limits'
import { pull } from './pull'
import { push } from './push'
import { checkCollection, checkVersion, readPush } from './push-request'
import { Turns } from './turns'
import { topicOf, type WakeUps } from './wake-ups'

export interface RouteContext {
  basePath: string
  origins: readonly string[]
  authorize: Authorize | undefined
  limits: Limits
  wakeUps: WakeUps
  database(): Promise<Database>
  /** Throws a `Refusal` if the server is closing or has too much to do. */
  admit<R>(work: () => Promise<R>): Promise<R>
  onError(error: unknown): void
}

/** The version of the wire protocol, and what a request that names none is taken to speak. */
const PROTOCOL = '1'
const MAX_STREAM_COLLECTIONS = 200
const unauthorized = (): Refusal => new Refusal(401, 'This request is not authorized.')

export function createRoutes(context: RouteContext): Hono {
  const { origins, authorize, limits, wakeUps, database, admit, onError } = context
  const turns = new Turns()
  const app = new Hono().basePath(context.basePath)

  async function demandScope(request: Request, collection: string): Promise<Scope> {
    const scope = await resolveScope(authorize, request, collection)
    if (!scope) throw unauthorized()
    return scope
  }

  if (origins.length > 0) {
    const isPublic = origins.includes('*')
    app.use(
      cors({
        origin: isPublic ? '*' : [...origins],
        credentials: !isPublic,
        allowMethods: ['GET', 'POST'],
        exposeHeaders: ['retry-after'],
        maxAge: 7200,
      }),
    )
  }
  app.use((c, next) => {
    c.header('cache-control', 'no-store')
    c.header('x-content-type-options', 'nosniff')
    if ((c.req.query('protocol') ?? PROTOCOL) !== PROTOCOL) {
      throw new Refusal(400, `This server speaks only version ${PROTOCOL} of the protocol. Update the server.`)
    }
    return next()
  })

  app.get('/health', (c) =>
    admit(async () => {
      try {
        await pingOnceOpen(database())
      } catch (error) {
        onError(error)
        throw new Refusal(503, 'The database cannot be reached.')
      }
      return c.json({ ok: true })
    }),
  )

  app.post('/push', (c) =>
    admit(async () => {
      const request = await readPush(c.req.raw, limits)
      const scope = await demandScope(c.req.raw, request.collection)
      const caller = callerOf(scope)
      if (caller && caller !== (request.owner ?? caller)) {
        return c.json({ error: 'These edits were made as another user, and were not applied.', caller }, 409)
      }
      if (request.mutations.length === 0) return c.json({ rejected: [] })
      const { transaction } = await database()
      const apply = () => transaction((query) => push(query, scope, request, limits))
      return c.json({ rejected: await turns.take(topicOf(scope), apply) })
    }),
  )

  app.get('/pull', (c) =>
    admit(async () => {
      const scope = await demandScope(c.req.raw, checkCollection(c.req.query('collection')))
      const { checkpoint, version } = c.req.query()
      const wantsVersions = checkVersion(version === undefined ? undefined : Number(version)) !== undefined
      const page = await pull((await database()).query, scope, { checkpoint, wantsVersions }, limits)
      return c.body(page, 200, { 'content-type': 'application/json' })
    }),
  )

  app.get('/events', (c) =>
    admit(async () => {
      const names = [...new Set(c.req.queries('collection'))].map(checkCollection)
      if (names.length === 0 || names.length > MAX_STREAM_COLLECTIONS) {
        throw new Refusal(400, `Name 1 to ${MAX_STREAM_COLLECTIONS} collections.`)
      }
      // One collection that is forbidden does not silence the others.
      const answers = await Promise.all(names.map((name) => resolveScope(authorize, c.req.raw, name)))
      const scopes = answers.filter((scope) => scope !== undefined)
      if (scopes.length === 0) throw unauthorized()
      await database()
      const headers = { 'content-type': 'text/event-stream', 'x-accel-buffering': 'no' }
      // Hono answers HEAD with this route, and would drop the stream without ending it.
      return c.req.method === 'HEAD'
        ? c.body(null, 200, headers)
        : c.body(wakeUps.open(names, scopes, c.req.raw.signal), 200, headers)
    }),
  )

  app.notFound((c) => c.json({ error: 'There is no such route. The routes are push, pull, events and health.' }, 404))
  app.onError((error, c) => {
    if (error instanceof Refusal) return c.json({ error: error.message }, error.status)
    onError(error)
    return c.json({ error: 'The server failed. Its log has the reason.' }, 500)
  })
  return app
}
