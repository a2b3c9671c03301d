import { chromium } from 'playwright-core'
import type { Browser, BrowserContext } from 'playwright-core'
import { findExecutable } from './executable'

const offline = ['--disable-background-networking', '--disable-component-update', '--disable-sync']

/** Headless Chromium. Tabs of one `newContext()` share storage; separate contexts do not. */
export async function launchChromium(): Promise<Browser> {
  return chromium.launch({ executablePath: await findExecutable(), args: offline })
}

/** Headless Chromium whose storage lives in `profile`, so that it survives `close()` and a second launch. */
export async function launchChromiumWithProfile(profile: string): Promise<BrowserContext> {
  return chromium.launchPersistentContext(profile, { executablePath: await findExecutable(), args: offline })
}

export interface ChromiumCommand {
  executable: string
  args: string[]
}

/**
 * What to spawn in a test that must kill the browser itself. The process prints "DevTools listening on <endpoint>" to
 * stderr; give that endpoint to `connectChromium`. Spawn it `detached` and kill the group, or its children outlive it.
 */
export async function chromiumCommand(profile: string): Promise<ChromiumCommand> {
  const headless = ['--headless', '--no-sandbox', '--no-first-run', '--disable-dev-shm-usage']
  return {
    executable: await findExecutable(),
    args: [...offline, ...headless, `--user-data-dir=${profile}`, '--remote-debugging-port=0', 'about:blank'],
  }
}

/** Drives a browser spawned from `chromiumCommand`. Only `contexts()[0]` stores its data in the profile. */
export function connectChromium(endpoint: string): Promise<Browser> {
  return chromium.connectOverCDP(endpoint)
}
