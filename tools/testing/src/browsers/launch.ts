import { launchChromium } from '../chromium'
import { scriptBrowser, type TabBrowser } from './scripted'

/** Set for each project of `browsers.config.js`. */
export const browserName: string = process.env.EDDYDB_BROWSER ?? 'chromium'

/** The browser of this run, for tests that need no more than a `Tab` can do. */
export async function launchBrowser(): Promise<TabBrowser> {
  if (browserName === 'chromium') return launchChromium()
  if (browserName === 'firefox') return scriptBrowser(await (await import('./firefox')).driveFirefox())
  if (browserName === 'webkit') return scriptBrowser(await (await import('./webkit')).driveWebKit())
  throw new Error(`EDDYDB_BROWSER must be chromium, firefox or webkit, but is "${browserName}".`)
}
