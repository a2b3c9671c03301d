import { parse, stringify } from '@eddydb/codec'
import { Collection } from '@eddydb/core'
import { createHttpTransport, SyncManager } from '@eddydb/sync'
import { HANDLER } from './clients'

export const settle = () => new Promise((resolve) => setImmediate(resolve))

/** Nothing crosses the network or reaches a disk until the seed says so. */
export class World {
  /** What could happen next. Taking them in a random order delays and reorders them. */
  readonly events: (() => unknown)[] = []
  isFaulty = true

  constructor(
    private state: number,
    public handler: (request: Request) => Promise<Response>,
  ) {}

  /** A whole number below `limit`. */
  pick(limit: number) {
    this.state = (Math.imul(this.state, 1_664_525) + 1_013_904_223) >>> 0
    return Math.floor((this.state / 2 ** 32) * limit)
  }

  private strikes() {
    return this.isFaulty && this.pick(8) === 0
  }

  async advance() {
    await this.events.splice(this.pick(this.events.length), 1)[0]?.()
    await settle()
  }

  readonly fetch = (request: Request) =>
    new Promise<Response>((resolve, reject) => {
      const drop = () => reject(new TypeError('dropped'))
      const arrive = async () => {
        const response = await this.handler(request.clone())
        return new Response(await response.text(), response)
      }
      this.events.push(async () => {
        // A copy that may arrive much later, even after the client has given up or restarted.
        if (this.strikes()) this.events.push(arrive)
        if (this.strikes()) return drop()
        const response = await arrive()
        this.events.push(() => (this.strikes() ? drop() : resolve(response)))
      })
    })
}

/** A device that can crash at any moment. With `isAtomic`, the saves of one tick land together, as in IndexedDB. */
export class Device {
  todos!: Collection<any>
  manager!: SyncManager<any, any>
  private readonly files = new Map<string, string>()
  private life = { isOver: false }

  constructor(
    private readonly world: World,
    private readonly user: string,
    private readonly isAtomic: boolean,
  ) {
    this.restart()
  }

  restart() {
    const { world, files } = this
    this.life.isOver = true
    const life = (this.life = { isOver: false })
    const group = this.isAtomic ? {} : undefined
    let round: (() => void)[] | undefined
    const adapter = (name: string) => ({
      group,
      register: async () => {},
      load: async () => ({ items: parse(files.get(name) ?? '[]') as any[] }),
      save: (items) =>
        new Promise<void>((resolve) => {
          if (!round || !group) {
            const saves: (() => void)[] = (round = [])
            queueMicrotask(() => (round = undefined))
            world.events.push(() => life.isOver || saves.forEach((save) => save()))
          }
          round.push(() => (files.set(name, stringify(items)), resolve()))
        }),
    })
    this.todos = new Collection<any>({ persistence: adapter('todos') })
    this.manager = new SyncManager<any, any>({
      ...createHttpTransport({ url: HANDLER, headers: { 'x-user': this.user }, fetch: world.fetch }),
      persistenceAdapter: adapter,
      autostart: false,
      onError: () => {},
    })
    this.manager.addCollection(this.todos, { name: 'todos' })
  }

  all() {
    return this.todos.find({}, { sort: { id: 1 } }).fetch()
  }
}
