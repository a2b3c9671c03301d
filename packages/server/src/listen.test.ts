import { get, Server } from 'node:http'
import { expect, it, onTestFinished, vi } from 'vitest'
import { createSyncServer } from './index'
import { checkExposure, listen } from './listen'

it.each(['0.0.0.0', '::', '', '127.0.0.1.invalid'])('refuses to listen on "%s" without authorize', async (host) => {
  // Should the refusal ever break, the test fails here, with no socket opened.
  const opening = vi.spyOn(Server.prototype, 'listen').mockImplementation(() => {
    throw new Error('It tried to listen.')
  })
  const server = createSyncServer({ database: 'memory://' })
  onTestFinished(() => server.close().finally(() => opening.mockRestore()))
  await expect(server.listen({ host, port: 0 })).rejects.toThrow('Refusing to listen')
  expect(opening).not.toHaveBeenCalled()
})

it('would listen beyond loopback with authorize, or when told to', () => {
  expect(() => checkExposure({ host: '0.0.0.0' }, true)).not.toThrow()
  expect(() => checkExposure({ host: '0.0.0.0', allowAnonymous: true }, false)).not.toThrow()
  expect(() => checkExposure({ host: '::1' }, false)).not.toThrow()
})

it('answers only to the names of loopback while it is private', async () => {
  const listener = await listen(
    async () => new Response(),
    { port: 0 },
    { isPrivate: true, maxConnections: 10, bodyMilliseconds: 60_000 },
  )
  onTestFinished(() => listener.close(Promise.resolve()))
  const statusFor = (host: string) =>
    new Promise((resolve) => get(listener.url, { headers: { host } }, (reply) => resolve(reply.resume().statusCode)))
  expect(await Promise.all(['localhost:5173', '127.0.0.1', 'app.invalid'].map(statusFor))).toEqual([200, 200, 403])
})
