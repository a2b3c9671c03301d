import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { chromium } from 'playwright-core'
import type { Browser, BrowserContext } from 'playwright-core'
import { findExecutable } from './executable'

export const offline: string[] = ['--disable-background-networking', '--disable-component-update', '--disable-sync']

/** Headless Chromium. Tabs of one `newContext()` share storage; separate contexts do not. */
export async function launchChromium(): Promise<Browser> {
  return chromium.launch({ executablePath: await findExecutable(), args: offline })
}

/** Headless Chromium whose storage lives in `profile`, so that it survives `close()` and a second launch. */
export async function launchChromiumWithProfile(profile: string): Promise<BrowserContext> {
  return chromium.launchPersistentContext(profile, { executablePath: await findExecutable(), args: offline })
}

export interface KillableChromium {
  /** Stores its data in the profile. */
  context: BrowserContext
  /** Ends all of the browser's processes with SIGKILL, and resolves when they have gone. It may be called again. */
  kill(): Promise<unknown>
}

/** Headless Chromium for tests that kill it. It is a process group, so this does not work on Windows. */
export async function spawnChromium(profile: string): Promise<KillableChromium> {
  const headless = ['--headless', '--no-sandbox', '--no-first-run', '--disable-dev-shm-usage']
  const args = [...offline, ...headless, `--user-data-dir=${profile}`, '--remote-debugging-port=0', 'about:blank']
  const child = spawn(await findExecutable(), args, { detached: true, stdio: ['ignore', 'ignore', 'pipe'] })
  // Its other processes hold the pipe too, so `close` comes only when they have all gone.
  const gone = once(child, 'close')
  const kill = (): Promise<unknown> => {
    if (child.exitCode === null && !child.signalCode) process.kill(-child.pid!, 'SIGKILL')
    return gone
  }
  try {
    const endpoint = await new Promise<string>((resolve, reject) => {
      createInterface(child.stderr).on('line', (line) => /ws:\S+/.test(line) && resolve(/ws:\S+/.exec(line)![0]))
      gone.then(() => reject(new Error('The browser did not start.')), reject)
    })
    return { context: (await chromium.connectOverCDP(endpoint)).contexts()[0]!, kill }
  } catch (error) {
    await kill()
    throw error
  }
}
