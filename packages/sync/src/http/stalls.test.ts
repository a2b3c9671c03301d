import { expect, it, onTestFinished, vi } from 'vitest'
import { createHttpTransport } from '../index'
import { startApp } from '../testing/setup'

const page = () => Response.json({ rows: [], checkpoint: 'c' })
const routeOf = ({ url }: Request) => /(\w+)\?/.exec(url)![1]!
const transportOf = (fetch, options = {}) => createHttpTransport({ url: 'http://localhost/sync', fetch, ...options })

function useFakeClock() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] })
  onTestFinished(() => void vi.useRealTimers())
}

/** An app whose pushes go to `onPush`, which gives a response or lets the push be accepted. */
async function pushingTo(onPush: (size: number) => Response | undefined) {
  const accepted: unknown[] = []
  const transport = transportOf(async (request: Request) => {
    if (routeOf(request) === 'pull') return page()
    const body = await request.text()
    const response = onPush(body.length)
    if (!response) accepted.push(...JSON.parse(body).mutations.map(({ id }) => id))
    return response ?? Response.json({ rejected: [] })
  })
  const app = startApp(transport)
  await app.sync()
  return { ...app, accepted }
}

it('rejects an edit that a proxy refuses without CORS headers, and sends the later ones', async () => {
  const { todos, sync, accepted, errors, status } = await pushingTo((size) => {
    if (size > 100_000) throw new TypeError('Failed to fetch')
    return undefined
  })
  todos.insertMany([1, 150_000, 60_000, 60_000].map((size, id) => ({ id, text: 'x'.repeat(size) })))
  await sync()
  expect([accepted, status().pending]).toEqual([[0, 2, 3], 0])
  expect(errors).toMatchObject([{ message: expect.stringContaining('A proxy may limit'), value: { id: 1 } }])
})

it.each([
  ['is down', () => true],
  ['drops every other request', (call) => call % 2 === 1],
])('gives up no large edit while the line %s', async (_, drops) => {
  let calls = 0
  const { todos, sync, errors, accepted, status } = await pushingTo(() => {
    if (drops(++calls)) throw new TypeError('Failed to fetch')
    return undefined
  })
  todos.insert({ id: 1, text: 'x'.repeat(150_000) })
  await sync().catch(() => {})
  expect(accepted.length + status().pending).toBe(1)
  expect(errors.join()).not.toContain('rejected')
})

it('keeps each batch that was accepted, so a long outbox gets over a line that drops every other request', async () => {
  let calls = 0
  const { todos, sync, accepted } = await pushingTo(() => (++calls % 2 ? undefined : new Response('', { status: 502 })))
  todos.insertMany([0, 1, 2, 3].map((id) => ({ id, text: 'x'.repeat(200_000) })))
  for (let i = 0; i < 3; i++) await expect(sync()).rejects.toThrow('502')
  await sync()
  expect(accepted).toEqual([0, 1, 2, 3])
})

it('pulls without waiting for a stream that a proxy holds back, and goes on doing so', async () => {
  useFakeClock()
  const routes: string[] = []
  const transport = transportOf((request) => {
    // This server speaks only protocol 1, which the first pull finds out.
    if (!request.url.includes('protocol=2')) routes.push(routeOf(request))
    return routeOf(request) === 'events' ? new Promise(() => {}) : page()
  })
  startApp(transport, { ...transport, autostart: true })
  await vi.advanceTimersByTimeAsync(200)
  expect(routes).toEqual(['events', 'pull'])
  await vi.advanceTimersByTimeAsync(5000)
  expect(routes).toEqual(['events', 'pull', 'pull'])
})

it('sends nothing at all for as long as a 429 asks', async () => {
  useFakeClock()
  const start = Date.now()
  const times: number[] = []
  const transport = transportOf((request) => {
    times.push(Date.now() - start)
    if (times.length === 1) return new Response('', { status: 429, headers: { 'retry-after': '120' } })
    return routeOf(request) === 'pull' ? page() : Response.json({ rejected: [] })
  })
  const { todos, status } = startApp(transport, { ...transport, autostart: true })
  for (let id = 0; id < 119; id++) {
    await vi.advanceTimersByTimeAsync(1000)
    todos.insert({ id })
  }
  expect([times.length, status().state, status().error!.message]).toEqual([1, 'error', expect.stringContaining('429')])
  await vi.advanceTimersByTimeAsync(3000)
  expect(times[1]).toBeGreaterThanOrEqual(120_000)
  expect(status().pending).toBe(0)
})

it('times out on headers that never come, and not on a page that comes slowly', async () => {
  useFakeClock()
  const stuck = transportOf(page, { timeout: 1000, headers: () => new Promise(() => {}) })
  const failing = expect(stuck.pull({ name: 'todos' }, {})).rejects.toThrow('no reply within 1000 ms')
  const pieces = [...'{"rows":[],"checkpoint":"é"}']
  const pull = async (stream) => {
    await new Promise((resolve) => setTimeout(resolve, 900))
    if (pieces.length > 0) stream.enqueue(new TextEncoder().encode(pieces.shift()))
    else stream.close()
  }
  const slow = transportOf(() => new Response(new ReadableStream({ pull })), { timeout: 1000 })
  const arriving = slow.pull({ name: 'todos' }, {})
  await vi.advanceTimersByTimeAsync(60_000)
  await failing
  expect((await arriving).checkpoint).toBe('é')
})

it('builds its addresses with a URL that has no setters, and keeps the query that it was given', async () => {
  const Native = URL
  function ReadOnlyURL(url, base) {
    return Object.freeze({ href: new Native(url, base).href })
  }
  const urls: string[] = []
  vi.stubGlobal('URL', ReadOnlyURL)
  vi.stubGlobal('Request', function (url) {
    urls.push(url)
  })
  onTestFinished(() => void vi.unstubAllGlobals())
  await createHttpTransport({ url: 'http://localhost/a/?key=1', fetch: page }).pull({ name: 'a&b' }, {})
  expect(urls).toEqual(['http://localhost/a/pull?key=1&protocol=1&collection=a%26b'])
})
