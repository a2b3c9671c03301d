import type { Page } from './page'

interface Claim {
  page: Page
  grant(): void
}

/** The Web Locks of one browser. All are exclusive, and a page that is gone loses those that it had. */
export class Locks {
  /** For each name: who holds it, and then those who wait. */
  private readonly lines = new Map<string, Claim[]>()

  install(page: Page) {
    const request = (name: string, ...rest: any[]) => this.request(page, name, rest.at(-2) ?? {}, rest.at(-1))
    page.globals.navigator.locks = { request }
    page.onEnd.push(() => {
      for (const line of this.lines.values()) {
        for (const claim of line.filter((one) => one.page === page)) this.leave(line, claim)
      }
    })
  }

  private async request(page: Page, name: string, { ifAvailable, signal }: any, hold: (lock: unknown) => unknown) {
    await page.later(page.world.latency(1), () => {})
    signal?.throwIfAborted()
    const line = this.lines.get(name) ?? []
    this.lines.set(name, line)
    if (ifAvailable && line.length > 0) return hold(null)
    const claim: Claim = { page, grant() {} }
    try {
      await new Promise<void>((resolve, reject) => {
        claim.grant = () => void page.after(page.world.latency(1), resolve)
        signal?.addEventListener('abort', () => reject(signal.reason))
        if (line.push(claim) === 1) claim.grant()
      })
      return await hold({ name })
    } finally {
      this.leave(line, claim)
    }
  }

  private leave(line: Claim[], claim: Claim) {
    const place = line.indexOf(claim)
    if (place >= 0) line.splice(place, 1)
    if (place === 0) line[0]?.grant()
  }
}
