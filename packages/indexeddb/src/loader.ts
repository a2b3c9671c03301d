import type { Audience } from './audience'
import { Chore } from './chore'
import type { CollectionLink } from './collection-link'
import type { Connection } from './connection'
import type { Doc } from './format'
import { type Logged, readTail } from './log'
import { openCollection, type Opened } from './open-collection'
import type { Sequence } from './sequence'
import { readHead } from './snapshot'
import { yieldMicrotasks } from './timers'

/** Loads the collections of one database, and keeps them up to date with what others store. */
export class Loader {
  private readonly looking = new Chore(() => this.catchUp())
  private readonly refreshing = new Chore(() => this.readLost())
  private readonly loads = new Set<Promise<unknown>>()
  /** What has been read and is waiting for its step. A later tail must reach back to these too. */
  private readonly joining = new Set<Opened>()

  /** `announce` has other tabs look at a collection. */
  constructor(
    private readonly connection: Connection,
    private readonly sequence: Sequence,
    private readonly audience: Audience,
    private readonly announce: (collection: string) => void,
  ) {}

  /** Gives all documents, with those of every save that has ended by then and of no other of this tab's. */
  load(link: CollectionLink): Promise<Doc[]> {
    const loading = this.loadUntilCurrent(link).finally(() => this.loads.delete(loading))
    this.loads.add(loading)
    return loading
  }

  /** Brings all up to date, if one of them is of that collection. */
  look(collection?: string): void {
    if (this.audience.followers.some(({ name }) => (collection ?? name) === name)) this.looking.request()
  }

  /** Reads afresh those that the log no longer leads on from. */
  refresh(): void {
    this.refreshing.request()
  }

  async idle(): Promise<void> {
    await Promise.allSettled([...this.loads, this.looking.running, this.refreshing.running])
  }

  /** It never rejects: the collections are told of a failure. */
  async catchUp(): Promise<void> {
    if (this.audience.followers.length === 0) return
    try {
      await this.sequence.after(this.readTail(), async (tail) => this.audience.tell(await tail))
    } catch (error) {
      for (const link of this.audience.followers) link.fail(error)
    }
  }

  /** All that any collection has yet to read. */
  readTail(): Promise<Logged[]> {
    return this.connection.use((database) => readTail(database, Math.min(this.audience.position, Number.MAX_VALUE)))
  }

  /** A new connection may be to a new database, whose keys start again and say nothing about the bookmarks. */
  async checkEpochs(database: IDBDatabase): Promise<void> {
    for (const { name, bookmark } of this.audience.links) {
      if (!bookmark) continue
      const head = await readHead(database, name)
      if (head?.epoch === bookmark.head.epoch) continue
      bookmark.end({ key: 0, version: head?.version ?? 0 })
      this.refresh()
    }
  }

  private async loadUntilCurrent(link: CollectionLink): Promise<Doc[]> {
    for (;;) {
      const opened = await this.open(link)
      const documents = await this.joinTail([opened], async (tail) => {
        const documents = tail && this.audience.restart(link, opened, tail)
        if (documents) this.audience.links.add(link)
        // Those that are open already must not be behind the one that joins them.
        if (tail) await this.audience.tell(tail)
        // The collection must see its earlier saves end first.
        await yieldMicrotasks()
        return documents
      })
      if (documents) return documents
    }
  }

  private async readLost(): Promise<void> {
    const read = new Map<CollectionLink, Opened>()
    for (const link of this.audience.followers) {
      try {
        if (link.bookmark.isLost) read.set(link, await this.open(link))
      } catch (error) {
        link.fail(error)
        // The others may have been waiting for it.
        if (link.refusal) this.look()
      }
    }
    if (read.size === 0) return
    try {
      await this.joinTail([...read.values()], async (tail) => {
        const afresh = new Map<CollectionLink, Doc[]>()
        for (const [link, opened] of read) {
          const documents = tail && this.audience.restart(link, opened, tail)
          if (documents) afresh.set(link, documents)
          else this.refresh()
        }
        if (tail) await this.audience.tell(tail, undefined, afresh)
      })
    } catch (error) {
      for (const link of read.keys()) link.fail(error)
    }
  }

  private async open(link: CollectionLink): Promise<Opened> {
    const opened = await this.connection.use((database) => openCollection(database, link))
    if (opened.isRewritten) this.announce(link.name)
    return opened
  }

  /**
   * Collections are read outside the sequence, since that takes several transactions and saves go on meanwhile. This
   * reads what came since, and runs `step` at that place in the sequence. There is no tail if the connection changed.
   */
  private async joinTail<R>(opened: Opened[], step: (tail: Logged[] | undefined) => Promise<R>): Promise<R> {
    for (const one of opened) this.joining.add(one)
    const reading = this.connection.use(async (database) => {
      if (opened.some((one) => one.database !== database)) return undefined
      const positions = [...this.joining].map(({ bookmark }) => bookmark.position)
      return readTail(database, Math.min(this.audience.position, ...positions))
    })
    const result = this.sequence.after(reading, async (tail) => step(await tail))
    // The caller must have taken the documents in before the next step ends a save.
    void this.sequence.run(yieldMicrotasks)
    return result.finally(() => opened.forEach((one) => this.joining.delete(one)))
  }
}
