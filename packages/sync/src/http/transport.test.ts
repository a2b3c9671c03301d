import { SyncError } from '@eddydb/core'
import { expect, it } from 'vitest'
import { createHttpTransport } from '../index'

// Every request goes to the given function. The tests against the real server are in `@eddydb/server`.
const todos = { name: 'todos' }
const mutations = [{ clientId: 'c', number: 1, type: 'remove', id: 1 } as const]
const answering = (fetch, options = {}) => createHttpTransport({ url: 'http://localhost/sync', fetch, ...options })

it.each(['<html>Log in to the Wi-Fi</html>', '{}', 'null', '{"rows":[{"id":null}],"checkpoint":"x"}'])(
  'takes %s with status 200 for neither a page nor an acknowledgement',
  async (body) => {
    const { pull, push } = answering(() => new Response(body))
    await expect(pull(todos, {})).rejects.toThrow('not that of a sync server')
    await expect(push(todos, { mutations })).rejects.toThrow('not that of a sync server')
  },
)

it('asks for the headers anew on each request, and gives the status of a refusal', async () => {
  let token = 0
  const refuse = ({ headers }: Request) => Response.json({ error: `bad ${headers.get('x-token')}` }, { status: 401 })
  const { pull } = answering(refuse, { headers: async () => ({ 'x-token': String(++token) }) })
  for (const message of ['bad 1', 'bad 2']) {
    await expect(pull(todos, {})).rejects.toMatchObject({ value: 401, message: expect.stringContaining(message) })
  }
})

it('gives up on a request that gets no reply', async () => {
  const hang = ({ signal }: Request) =>
    new Promise((_, reject) =>
      signal.aborted ? reject(signal.reason) : (signal.onabort = () => reject(signal.reason)),
    )
  await expect(answering(hang, { timeout: 1 }).pull(todos, {})).rejects.toThrow('no reply within 1 ms')
})

it.each([0, NaN, Infinity, 2 ** 31, '5'])('refuses the timeout %o, which would fail every request', (timeout) => {
  expect(() => answering(undefined, { timeout })).toThrow(SyncError)
})

it.each(['localhost:8787', '/sync'])('names the mistake in the url %s', async (url) => {
  await expect(createHttpTransport({ url }).pull(todos, {})).rejects.toThrow('must start with http://')
})
