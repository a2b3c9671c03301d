import type { Page } from './page'
import type { World } from './world'

/** A request that has reached the server, and what the server made of it. */
export interface Arrival {
  page: Page
  user: string
  /** The `checkpoint` of a pull, or the `mutations` and `version` of a push. Each page has one collection. */
  asked: any
  status: number
}

/** Of a push, only what the server has settled. */
function askedBy(url: URL, body: string | undefined, reply: string, status: number) {
  const { collections, edits } = JSON.parse(body ?? url.searchParams.get('ask')!)
  const settled = status === 200 ? JSON.parse(reply).settled : undefined
  return { ...collections[0], mutations: edits?.slice(0, settled).map(([, mutation]) => mutation) }
}

/** What lies between the pages and the server. */
export class Network {
  /** Whether it drops requests, loses replies and delivers copies long afterwards. */
  isFaulty = false
  /** The server's stream runs on real time, so these stand in for it. */
  private readonly listeners = new Set<{ page: Page; wake(): void }>()

  constructor(
    private readonly world: World,
    private readonly handler: (request: Request) => Promise<Response>,
    private readonly onArrival: (arrival: Arrival) => void,
  ) {}

  async fetch(page: Page, request: Request): Promise<Response> {
    const { world } = this
    const { url, method, headers } = request
    const body = method === 'POST' ? await request.text() : undefined
    const arrive = async () => {
      const response = await this.handler(new Request(url, { method, headers, body }))
      const [text, { status }] = [await response.text(), response]
      const asked = askedBy(new URL(url), body, text, status)
      this.onArrival({ page, user: headers.get('x-user')!, asked, status })
      if (asked.mutations && status === 200) this.wakeAll()
      return new Response(text, { status })
    }
    return new Promise((resolve, reject) => {
      if (!page.isAlive) return
      const drop = () => page.after(world.latency(30), () => reject(new TypeError('dropped')))
      if (body && this.strikes()) world.after(world.latency(3000), arrive)
      if (this.strikes()) return drop()
      world.after(world.latency(30), async () => {
        const response = await arrive()
        if (this.strikes()) drop()
        else page.after(world.latency(30), () => resolve(response))
      })
    })
  }

  listen(page: Page, wake: () => void) {
    const listener = { page, wake }
    const stop = () => void this.listeners.delete(listener)
    this.listeners.add(listener)
    page.onEnd.push(stop)
    page.after(this.world.latency(30), wake)
    return stop
  }

  private wakeAll() {
    // Most are lost, so that devices fall behind each other.
    for (const { page, wake } of this.listeners) if (this.world.oneIn(4)) page.after(this.world.latency(30), wake)
  }

  private strikes() {
    return this.isFaulty && this.world.oneIn(7)
  }
}
