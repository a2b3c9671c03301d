import { createHttpTransport } from '@eddydb/sync'
import { expect, it, onTestFinished } from 'vitest'
import { HANDLER } from './testing/clients'
import protocol1 from './testing/fixtures/protocol-1.json'

// The fixtures are what released versions said and stored. Add new ones; never edit one. `instances.test.ts`, which
// has a PostgreSQL, holds the server to them.

it('speaks version 1 of the protocol as a client', async () => {
  const { firstPull, push, nextPull, events } = protocol1
  const heard: unknown[] = []
  const transport = createHttpTransport({
    url: HANDLER,
    async fetch(request) {
      const path = request.url.slice(HANDLER.length)
      const { reply } = Object.values(protocol1).find((call) => call.path === path)!
      heard.push(request.body ? [path, await request.json()] : path)
      return typeof reply === 'string' ? new Response(reply) : Response.json(reply)
    },
  })
  const todos = { name: 'todos' }
  const { checkpoint } = await transport.pull(todos, {})
  expect(await transport.push(todos, push.body as never)).toEqual(push.reply)
  expect((await transport.pull(todos, { checkpoint })).changes).toEqual({
    added: [],
    modified: [{ id: 'a', n: 3, tags: ['x', 'y'], at: new Date('2023-11-14'), meta: { by: 'ann' } }, { id: 'b' }],
    removed: [{ id: 2 }],
  })
  await new Promise<void>((wake) => onTestFinished(transport.registerRemoteChange(todos, wake)))
  expect(heard).toEqual([firstPull.path, [push.path, push.body], nextPull.path, events.path])
})
