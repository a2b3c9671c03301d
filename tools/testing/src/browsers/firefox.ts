import { launch } from 'puppeteer-core'
import { findOnPath } from '../executable'
import type { Driver } from './driver'

const offline = {
  'app.normandy.enabled': false,
  'app.update.auto': false,
  'app.update.disabledForTesting': true,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'toolkit.telemetry.enabled': false,
}

/** The installed Firefox, headless. Playwright drives only its own patched build, so this goes through Puppeteer. */
export async function driveFirefox(): Promise<Driver> {
  const executablePath = process.env.FIREFOX_BIN ?? findOnPath(['firefox-esr', 'firefox', 'firefox.exe'])
  if (!executablePath) throw new Error('There is no Firefox on the PATH. Install it, or set FIREFOX_BIN.')
  const browser = await launch({ browser: 'firefox', executablePath, extraPrefsFirefox: offline, timeout: 120_000 })
  return {
    close: () => browser.close(),
    async newContext() {
      const context = await browser.createBrowserContext()
      return {
        close: () => context.close(),
        async newTab() {
          // A background tab would draw no frames.
          const page = await context.newPage({ type: 'window' })
          return {
            goto: (url) => page.goto(url),
            reload: () => page.reload(),
            run: (expression) => page.evaluate(expression),
            close: () => page.close(),
          }
        },
      }
    },
  }
}
