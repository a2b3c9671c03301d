import type { Cursor } from '../collection/cursor'
import { LiveQuery } from '../live/live-query'
import { depend, dependOnTransaction, inScope } from '../reactive/dependency'
import { countRead } from '../reactive/scope'
import { currentReadings, Source, Subscription } from '../reactive/source'
import type { Doc } from '../values/document'
import { QueryError } from '../values/errors'
import { type QueryResults, queryResultsOf } from './query-results'

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- cursors over any type of document
export type AnyCursor = Cursor<any, any, unknown>

/** A stored document that joins (no `before`), leaves (no `after`) or changes in one input of a view. */
export interface ViewChange {
  /** Rises in insertion order, and stands for the document until the next `rebuild`. */
  position: number
  /** The document as the view last had it. */
  before: Doc | undefined
  /** The document as it is now. */
  after: Doc | undefined
}

/** State of your own that follows some queries. Each method gets one list of changes for each input. */
export interface LiveViewDefinition {
  /** Cursors of collections. Only their selectors count: not their order, window, projection or transforms. */
  inputs: readonly AnyCursor[]
  /** Builds the state afresh. Every match comes as one that joins, in insertion order. */
  rebuild(inputs: ViewChange[][]): void
  /** Takes in the changes since the last call, in order. If it throws, `rebuild` comes next. */
  patch(inputs: ViewChange[][]): void
  /** Something that stays the same for as long as what readers see does, such as a version number. */
  stamp(): unknown
  /** Called soon after the last reader has gone. The state can be freed: a later read starts with `rebuild`. */
  release(): void
}

/** What `createLiveView` gives. */
export interface LiveView {
  /**
   * In a reactive read, brings the state up to date, makes the reader depend on it and returns true. Returns false
   * when nothing tracks the read, or inside a transaction: answer those from `snapshot`, and keep no state.
   */
  read(): boolean
  /** The present matches of each input, as `rebuild` would get them. */
  snapshot(): ViewChange[][]
}

export function matchesOf({ registry: { store }, query }: Pick<QueryResults, 'registry' | 'query'>): ViewChange[] {
  const { documents } = store.table
  const slots = store.select(query.with({ sort: [] }), Infinity, 0).sort((a, b) => a - b)
  return slots.map((position) => ({ position, before: undefined, after: documents[position] }))
}

export function inputOf(cursor: AnyCursor): QueryResults {
  const input = queryResultsOf(cursor)
  if (input) return input
  throw new QueryError('The inputs of a live view must be cursors of collections.')
}

/**
 * The stored documents that a cursor's selector matches, in insertion order, with their positions. Its order, window,
 * projection and transforms do not count. It is not reactive.
 *
 * @example
 * const stored = readStored(todos.find({ done: false })).map(({ after }) => after)
 */
export function readStored(cursor: AnyCursor): ViewChange[] {
  return matchesOf(inputOf(cursor))
}

/** Collects the changes of one input. */
class Feed extends LiveQuery {
  /** Absent when it has lost track, and the view must be rebuilt. */
  changes: ViewChange[] | undefined

  constructor(
    { registry, query }: QueryResults,
    protected override readonly released: () => void,
  ) {
    // An empty key is never looked up, but lets it stay while idle.
    super(registry, query, '')
  }

  protected currentStamp(): undefined {}

  protected rerun(): void {
    this.changes = undefined
    this.registry.router.hold(this, undefined)
  }

  protected patch(position: number, before: Doc | undefined, after: Doc | undefined): void {
    if (before !== after) this.changes?.push({ position, before, after })
  }
}

class ViewState extends Source {
  readonly #feeds: Feed[]
  #links: Subscription[] = []
  #isBuilt = false
  #holdsState = false
  readonly #definition: LiveViewDefinition
  readonly #inputs: readonly QueryResults[]

  constructor(definition: LiveViewDefinition, inputs: readonly QueryResults[]) {
    super()
    this.#definition = definition
    this.#inputs = inputs
    const release = (): void => {
      this.#isBuilt = false
      this.#releaseIfUnread()
    }
    this.#feeds = inputs.map((input) => new Feed(input, release))
  }

  stamp(): unknown {
    const definition = this.#definition
    const feeds = this.#feeds
    if (this.#inputs.some(({ registry }) => registry.isClosed)) return definition.stamp()
    for (const feed of feeds) feed.stamp()
    const news = feeds.map((feed) => feed.changes)
    const isPatchable = this.#isBuilt && !news.includes(undefined)
    this.#isBuilt = this.#holdsState = true
    try {
      if (!isPatchable) definition.rebuild(this.#inputs.map(matchesOf))
      else if (news.some((changes) => changes!.length > 0)) definition.patch(news as ViewChange[][])
      for (const feed of feeds) feed.changes = []
    } catch (error) {
      for (const feed of feeds) feed.changes = undefined
      throw error
    }
    return definition.stamp()
  }

  override collections(): readonly object[] {
    return this.#inputs.map(({ registry }) => registry.collection)
  }

  override watched(isWatched: boolean): void {
    for (const link of this.#links) link.stop()
    this.#links = isWatched ? this.#feeds.map((feed) => new Subscription(feed, this)) : []
    // A collection that fetches what is observed must hear of these queries too.
    for (const input of this.#inputs) input.observed?.(isWatched)
    // An input that was disposed under a reader has been let go already, and will not be again.
    if (!this.#isBuilt) this.#releaseIfUnread()
  }

  #releaseIfUnread(): void {
    if (!this.#holdsState || this.subscriptions.size > 0) return
    this.#holdsState = false
    this.#definition.release()
  }
}

/**
 * Makes state that is derived from collections as reactive as a cursor is. It is patched when it is read, so it is
 * right inside a batch too, and never sees part of a transaction.
 */
export function createLiveView(definition: LiveViewDefinition): LiveView {
  const inputs = definition.inputs.map(inputOf)
  const view = new ViewState(definition, inputs)
  return {
    read() {
      countRead()
      const adapter = inScope(inputs.find((input) => input.adapter)?.adapter)
      if ((!adapter && !currentReadings()) || dependOnTransaction(adapter)) return false
      depend(view, adapter)
      return true
    },
    snapshot: () => inputs.map(matchesOf),
  }
}
