import { type Context, Hono } from 'hono'
import { cors } from 'hono/cors'
import type { Scope } from './access'
import { pingOnceOpen } from './database/ping'
import { Bodies, parseBody } from './http/bodies'
import { Call, type RequestReport, type Services, toRefusal } from './http/call'
import { checkCollection, MAX_COLLECTIONS } from './http/heads'
import { pullJoint, pullSingle } from './http/pull-route'
import { pushJoint, pushSingle } from './http/push-route'
import { Refusal } from './limits'
import type { WakeUps } from './wake-ups'

export interface RouteContext extends Services {
  basePath: string
  origins: readonly string[]
  wakeUps: WakeUps
  /** Runs work that closing the server waits for. Throws a `Refusal` if that has begun. */
  track<R>(work: () => Promise<R>): Promise<R>
  onRequest: ((report: RequestReport) => unknown) | undefined
}

type Environment = { Variables: { call: Call } }

/** The versions of the wire protocol. A request that names none speaks the first. */
const PROTOCOLS = ['1', '2']
const JSON_TYPE = { 'content-type': 'application/json' }

const isJoint = (c: Context): boolean => c.req.query('protocol') === '2'

export function createRoutes(context: RouteContext): Hono<Environment> {
  const { origins, limits, wakeUps, database, track, onRequest, onError } = context
  const bodies = new Bodies(limits)
  const app = new Hono<Environment>().basePath(context.basePath)
  let working = 0

  /** A request counts only once its body has arrived. */
  async function admit<R>(work: () => Promise<R>): Promise<R> {
    if (working >= limits.requests) throw new Refusal(429, 'The server has too many requests at once.')
    working++
    try {
      return await work()
    } finally {
      working--
    }
  }

  /** One collection that is forbidden does not silence the others. */
  async function scopesOfStream(call: Call, names: string[]): Promise<Scope[]> {
    const answers = await call.scopesOf(names)
    const refusals = answers.filter((answer) => answer instanceof Refusal)
    const failure = refusals.find(({ status }) => status !== 401)
    if (failure || refusals.length === names.length) throw failure ?? refusals[0]!
    await database()
    return answers.filter((answer): answer is Scope => !(answer instanceof Refusal))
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
  app.use(async (c, next) => {
    const start = performance.now()
    const call = new Call(c.req.raw, c.req.path.split('/').at(-1)!, context)
    c.set('call', call)
    await next()
    const report = Object.assign(call.report, { status: c.res.status, milliseconds: performance.now() - start })
    if (onRequest) (async () => onRequest(report))().catch(onError)
  })
  app.use((c, next) => {
    c.header('cache-control', 'no-store')
    c.header('x-content-type-options', 'nosniff')
    if (!PROTOCOLS.includes(c.req.query('protocol') ?? '1')) {
      throw new Refusal(
        400,
        `This server speaks only versions ${PROTOCOLS.join(' and ')} of the protocol. Update the server.`,
      )
    }
    return track(next)
  })

  app.get('/health', async (c) => {
    try {
      await pingOnceOpen(database())
    } catch (error) {
      onError(error)
      throw new Refusal(503, 'The database cannot be reached.')
    }
    return c.json({ ok: true })
  })

  app.post('/push', async (c) => {
    const body = await bodies.read(c.req.raw, 'push')
    if (isJoint(c)) return c.json(await admit(() => pushJoint(c.var.call, body)))
    const [reply, status] = await admit(() => pushSingle(c.var.call, body))
    return c.json(reply, status)
  })

  app.get('/pull', async (c) => {
    const { call } = c.var
    const answer = (): Promise<string> =>
      isJoint(c) ? pullJoint(call, parseBody(c.req.query('ask') ?? '{}', limits)) : pullSingle(call, c.req.query())
    return c.body(await admit(answer), 200, JSON_TYPE)
  })

  // For what does not fit in a URL.
  app.post('/pull', async (c) => {
    if (!isJoint(c)) return c.notFound()
    const body = await bodies.read(c.req.raw, 'pull')
    return c.body(await admit(() => pullJoint(c.var.call, body)), 200, JSON_TYPE)
  })

  app.get('/events', (c) =>
    admit(async () => {
      const names = [...new Set(c.req.queries('collection'))].map(checkCollection)
      if (names.length === 0 || names.length > MAX_COLLECTIONS)
        throw new Refusal(400, `Name 1 to ${MAX_COLLECTIONS} collections.`)
      const resolve = (): Promise<Scope[]> => scopesOfStream(c.var.call, names)
      const headers = { 'content-type': 'text/event-stream', 'x-accel-buffering': 'no' }
      // Hono answers HEAD with this route, and would drop the stream without ending it.
      if (c.req.method === 'HEAD') return resolve().then(() => c.body(null, 200, headers))
      return c.body(await wakeUps.open(names, resolve, c.req.raw.signal), 200, headers)
    }),
  )

  app.notFound((c) => c.json({ error: 'There is no such route. The routes are push, pull, events and health.' }, 404))
  app.onError((error, c) => {
    const { message, status, advice } = toRefusal(error, onError)
    if (advice.retryAfter) c.header('retry-after', String(advice.retryAfter))
    // The rest of its body would hold the connection.
    if (status === 408) c.header('connection', 'close')
    return c.json({ error: message, isFinal: advice.isFinal }, status)
  })
  return app
}
