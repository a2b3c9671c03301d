import { type BrowserContext, launch } from 'puppeteer-core'
import type { Tab, TabBrowser, TabContext } from './browsers/scripted'
import { offline } from './chromium'
import { findExecutable } from './executable'

/** Results of `evaluate` are JSON. */
export interface FreezableTab extends Tab {
  /**
   * Hides the page and stops its timers and its storage events, as a browser does to a background tab. It still
   * hears a `BroadcastChannel`, and still answers an `evaluate` that waits for nothing.
   */
  freeze(): Promise<void>
  /** Lets its tasks run again. It stays hidden. */
  resume(): Promise<void>
  context(): FreezableContext
}

export interface FreezableContext extends TabContext {
  newPage(): Promise<FreezableTab>
}

export interface FreezableBrowser extends TabBrowser {
  newContext(): Promise<FreezableContext>
}

async function openTab(source: BrowserContext, context: FreezableContext): Promise<FreezableTab> {
  // In a window of its own, so that opening one tab does not hide another.
  const page = await source.newPage({ type: 'window' })
  const session = await page.createCDPSession()
  const enter = async (state: 'frozen' | 'active'): Promise<void> => {
    await session.send('Page.setWebLifecycleState', { state })
    // The browser answers before the page has heard. The page answers the debugger even while it is frozen.
    await session.send('Runtime.evaluate', { expression: '0' })
  }
  return {
    goto: (url) => page.goto(url),
    reload: () => page.reload(),
    evaluate: (script, argument) => page.evaluate(script, argument),
    on: (event, listener) => page.on(event, listener),
    context: () => context,
    close: () => page.close(),
    freeze: () => enter('frozen'),
    resume: () => enter('active'),
  }
}

/**
 * Headless Chromium whose tabs can be frozen. Playwright emulates focus, which keeps a page from freezing, so this
 * goes through Puppeteer. Tabs of one `newContext()` share storage.
 *
 * @example
 * const tab = await (await browser.newContext()).newPage()
 * await tab.goto(app.url)
 * await tab.freeze()
 */
export async function launchFreezableChromium(): Promise<FreezableBrowser> {
  const executablePath = await findExecutable()
  const browser = await launch({ executablePath, args: [...offline, '--no-sandbox'], timeout: 120_000 })
  return {
    close: () => browser.close(),
    async newContext() {
      const source = await browser.createBrowserContext()
      const context: FreezableContext = { newPage: () => openTab(source, context), close: () => source.close() }
      return context
    },
  }
}
