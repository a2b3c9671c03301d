import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { createInterface } from 'node:readline'
import type { Readable } from 'node:stream'
import { expect, onTestFinished, test, vi } from 'vitest'
import { bundle } from '../bundles/bundle'
import { folderWith } from '../testing/folder'

vi.setConfig({ testTimeout: 60_000 })

const workerd = createRequire(import.meta.url)('workerd') as { default: string; compatibilityDate: string }

const config = `
using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [
    (name = "main", worker = (
      modules = [(name = "worker.js", esModule = embed "worker.js")],
      compatibilityDate = "${workerd.compatibilityDate}",
    )),
    (name = "internet", network = (allow = [])),
  ],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
);`

/** Serves a program in Cloudflare's runtime until the test ends, and gives its address. Rejects if it fails to load. */
async function serve(program: string): Promise<string> {
  const cwd = folderWith({ 'config.capnp': config, 'worker.js': (await bundle(program)).code })
  const child = spawn(workerd.default, ['serve', 'config.capnp', '--control-fd=3'], {
    cwd,
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
  })
  const closed = once(child, 'close')
  onTestFinished(async () => {
    child.kill('SIGKILL')
    await closed
  })
  let errors = ''
  child.stderr!.on('data', (chunk) => (errors += chunk))
  for await (const line of createInterface(child.stdio[3] as Readable)) {
    const { event, port } = JSON.parse(line) as { event: string; port: number }
    if (event === 'listen') return `http://127.0.0.1:${port}`
  }
  await closed
  throw new Error(`workerd did not start: ${errors}`)
}

test('a collection that is made at module scope serves requests', async () => {
  const url = await serve(`
    import { Collection, transaction, watch } from '@eddydb/core'

    const visits = new Collection()
    visits.createIndex('path')

    export default {
      fetch(request) {
        const counts = []
        const stop = watch(() => visits.find({ path: '/' }).count(), (count) => counts.push(count))
        transaction(() => visits.insert({ path: new URL(request.url).pathname }))
        stop()
        return Response.json(counts)
      },
    }`)
  expect(await (await fetch(url)).json()).toEqual([0, 1])
  expect(await (await fetch(url)).json()).toEqual([1, 2])
})

// The test above proves something only for as long as the runtime refuses these.
test.each(['crypto.getRandomValues(new Uint8Array(1))', 'setTimeout(() => {}, 1)'])(
  'workerd refuses %s at module scope',
  async (call) => {
    const starting = serve(`globalThis.result = ${call}; export default { fetch: () => new Response() }`)
    await expect(starting).rejects.toThrow(/Disallowed operation called within global scope/)
  },
)
