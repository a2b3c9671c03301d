import type { LoadResponse } from '@eddydb/core'
import type { Bookmark } from './bookmark'
import { replay, toPatches } from './entries'
import type { Doc } from './format'
import type { Logged } from './log'
import type { Opened } from './open-collection'
import type { Replica } from './replica'
import { yieldMicrotasks } from './timers'

export type Follower = Replica & { bookmark: Bookmark }

/**
 * This tab's collections in one database. They are told their news in one tick, so that a transaction over several of
 * them arrives in one go.
 */
export class Audience {
  readonly replicas = new Set<Replica>()

  /** `onLost` is called when some must be read afresh. */
  constructor(private readonly onLost: () => void) {}

  get followers(): Follower[] {
    return [...this.replicas].filter((replica): replica is Follower => !!replica.bookmark && !replica.refusal)
  }

  /** The key up to which all have read the log. It is Infinity if none is reading it. */
  get position(): number {
    const positions = this.followers.map(({ bookmark }) => (bookmark.ending ? Infinity : bookmark.position))
    return Math.min(...positions)
  }

  /** Whether any of these shares its name with another collection of this tab. */
  hasTwins(replicas: Iterable<Replica>): boolean {
    const { followers } = this
    return [...replicas].some((replica) => followers.some((other) => other !== replica && other.name === replica.name))
  }

  /**
   * Tells each what lies after its bookmark and before the key that `limitOf` gives. `afresh` has the documents of
   * those that were just restarted. While any is lost, the others are told nothing, so as not to run ahead of it.
   */
  async tell(
    tail: readonly Logged[],
    limitOf: (replica: Replica) => number = () => Infinity,
    afresh: ReadonlyMap<Replica, Doc[]> = new Map(),
  ): Promise<void> {
    const { followers } = this
    for (const { bookmark } of followers) bookmark.inspect(tail)
    const lost = followers.filter(({ bookmark }) => bookmark.isLost)
    if (lost.length > 0) this.onLost()
    const mustWait = afresh.size === 0 && lost.some(({ isFailing }) => !isFailing)

    const news = new Map<Replica, LoadResponse<Doc>>([...afresh].map(([replica, items]) => [replica, { items }]))
    for (const replica of mustWait ? [] : followers) {
      if (replica.bookmark.isLost) continue
      const limit = limitOf(replica)
      const entries = replica.bookmark.takeEntries(tail.filter(({ key }) => key < limit))
      replica.isFailing = false
      if (entries.length > 0) news.set(replica, { patches: toPatches(entries) })
    }
    if (news.size === 0) return
    // A collection must see its earlier saves end before the news, and the news before its later saves end.
    await yieldMicrotasks()
    for (const [replica, data] of news) replica.tell(data)
    await yieldMicrotasks()
  }

  /** Restarts a replica from what was read, and gives its documents at the end of `tail`, unless that is out of reach. */
  restart(replica: Replica, opened: Opened, tail: readonly Logged[]): Doc[] | undefined {
    const { bookmark, documents, isRewritten } = opened
    bookmark.inspect(tail)
    if (bookmark.isLost) return undefined
    replay(documents, bookmark.takeEntries(tail))
    replica.restart(bookmark, isRewritten)
    return [...documents.values()]
  }
}
