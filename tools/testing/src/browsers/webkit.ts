import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, rm } from 'node:fs/promises'
import { type AddressInfo, createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { findOnPath } from '../executable'
import type { DrivenContext, Driver } from './driver'

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

/** One WebDriver command. */
async function command<R>(method: string, url: string, body?: object): Promise<R> {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) })
  const { value } = (await response.json()) as { value: R & { error: string; message: string } }
  if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`)
  return value
}

/** A driver serves one session, so each context is a browser of its own, on a display of its own. */
async function newContext(): Promise<DrivenContext> {
  const [port, home] = [await freePort(), await mkdtemp(join(tmpdir(), 'eddydb-webkit-'))]
  const driver = ['WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`]
  const child = spawn('xvfb-run', ['--auto-servernum', '--server-args=-screen 0 1440x900x24', ...driver], {
    detached: true,
    stdio: 'ignore',
    env: { ...process.env, HOME: home, TMPDIR: home },
  })
  const exited = once(child, 'exit')
  const close = async (): Promise<void> => {
    if (child.exitCode === null && !child.signalCode) process.kill(-child.pid!)
    await exited
    await rm(home, { recursive: true, force: true, maxRetries: 5 })
  }

  let session = `http://127.0.0.1:${port}`
  try {
    while (!(await command('GET', `${session}/status`).catch(() => false))) {
      if (child.exitCode !== null) throw new Error(`WebKitWebDriver ended with the code ${child.exitCode}.`)
      await pause(50)
    }
    const { sessionId } = await command<{ sessionId: string }>('POST', `${session}/session`, { capabilities: {} })
    session += `/session/${sessionId}`
  } catch (error) {
    await close()
    throw error
  }

  // Commands go to the current window, so choosing one and using it must not be interleaved.
  let last: Promise<unknown> = Promise.resolve()
  function inWindow<R>(handle: string, method: string, path: string, body?: object): Promise<R> {
    const result = last
      .then(() => command('POST', `${session}/window`, { handle }))
      .then(() => command<R>(method, `${session}/${path}`, body))
    last = result.catch(() => {})
    return result
  }

  // The first window stays blank and open, since closing the last one would end the session.
  const first = await command<string>('GET', `${session}/window`)
  return {
    close,
    async newTab() {
      const { handle } = await inWindow<{ handle: string }>(first, 'POST', 'window/new', { type: 'window' })
      return {
        goto: (url) => inWindow(handle, 'POST', 'url', { url }),
        reload: () => inWindow(handle, 'POST', 'refresh', {}),
        run: (expression) => inWindow(handle, 'POST', 'execute/sync', { script: `return ${expression}`, args: [] }),
        close: () => inWindow(handle, 'DELETE', 'window'),
      }
    },
  }
}

/** WebKitGTK, on Linux. Under automation it browses privately: its storage is in memory. */
export async function driveWebKit(): Promise<Driver> {
  const missing = ['WebKitWebDriver', 'xvfb-run'].find((name) => !findOnPath([name]))
  if (missing) throw new Error(`There is no ${missing} on the PATH. Install webkit2gtk-driver, xvfb and xauth.`)
  return { newContext, close: async () => {} }
}
