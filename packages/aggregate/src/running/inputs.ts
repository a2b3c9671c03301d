import type { CountFeed, Feed, Follower, Narrowing, ViewChange } from '@eddydb/core/extend'
import { NetChanges } from '../net-changes'
import type { Change, Row } from '../stage'
import { countChange } from '../stages/count'
import type { Doc } from '../values/document'
import type { MapKey } from '../values/map-key'
import type { Source } from './plan'

/** Where a run gets its rows. */
export interface Input {
  /** At first all its rows, and from then on their changes. */
  take(): readonly Change[]
  close(): void
}

function changesOf(primaryKey: string, news: readonly ViewChange[]): readonly Change[] {
  const rowOf = (document: Doc | undefined, rank: number): Row | undefined =>
    document && { id: document[primaryKey] as MapKey, rank, document }
  const changes = news.map(({ position, before, after }) => ({
    before: rowOf(before, position),
    after: rowOf(after, position),
  }))
  if (changes.length <= 1 || changes.every(({ before }) => !before)) return changes
  // A feed's changes follow one another, and a stage's happen at once.
  const net = new NetChanges()
  for (const { before, after } of changes) {
    if (before) net.leave(before)
    if (after) net.join(after)
  }
  return net.list()
}

export class FeedInput implements Input {
  constructor(
    private readonly feed: Feed,
    private readonly primaryKey: string,
  ) {}

  take(): readonly Change[] {
    return changesOf(this.primaryKey, this.feed.take())
  }

  close(): void {
    this.feed.close()
  }
}

export class EmptyRowInput implements Input {
  private isTaken = false

  take(): readonly Change[] {
    if (this.isTaken) return []
    this.isTaken = true
    return [{ before: undefined, after: { id: 0, rank: 0, document: {} } }]
  }

  close(): void {}
}

export class CountInput implements Input {
  private total = 0

  constructor(
    private readonly feed: CountFeed,
    private readonly field: string,
  ) {}

  take(): readonly Change[] {
    const old = this.total
    this.total = this.feed.count()
    return countChange(this.field, old, this.total)
  }

  close(): void {
    this.feed.close()
  }
}

/** A write costs a pass over a window. Beyond this size it is cheaper to follow all the matches. */
const MAX_WINDOW = 4096

/** The first matches of a source, of which more can be asked for. */
export class GrowingInput implements Input {
  private feed: Feed
  /** The positions of the rows that it has given, for as long as its feed is a window. */
  private readonly held = new Set<number>()

  constructor(
    private readonly source: Source,
    private readonly narrowing: Narrowing,
    private readonly follower: Follower | undefined,
    private size: number,
  ) {
    this.feed = this.open()
  }

  get mayHaveMore(): boolean {
    return this.feed.isWindow && this.held.size === this.size
  }

  take(): readonly Change[] {
    return this.pass(this.feed.take())
  }

  /** The rows that come after those it has given. Call it only when those are up to date. */
  grow(): readonly Change[] {
    this.feed.close()
    this.size *= 2
    this.feed = this.open()
    return this.pass(this.feed.take().filter(({ position }) => !this.held.has(position)))
  }

  close(): void {
    this.feed.close()
  }

  private open(): Feed {
    const window = this.size > MAX_WINDOW ? undefined : { skip: 0, limit: this.size }
    return this.source.feeds.follow({ ...this.narrowing, window }, this.follower)
  }

  private pass(news: readonly ViewChange[]): readonly Change[] {
    if (this.feed.isWindow) {
      for (const { position, after } of news) {
        if (after) this.held.add(position)
        else this.held.delete(position)
      }
    }
    return changesOf(this.source.collection.primaryKey, news)
  }
}
