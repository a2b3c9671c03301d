import type { Store } from '../engine/store'
import type { Change } from '../engine/table'
import { type Condition, leavesOf } from '../query/condition'
import type { Query } from '../query/query'
import { readsSoFar } from '../reactive/scope'
import { shared } from '../reactive/shared'
import { Source } from '../reactive/source'
import type { Doc } from '../values/document'
import { keepIdle, type LiveQueries, type Registered } from './registry'

/** A write to more slots than this, plus a share of the table, is cheaper to answer by running the query again. */
const MIN_RERUN = 256

/**
 * Whether writes reach a live query. It is `muted` when it has heard so much in one commit that it will run again
 * anyway: it leaves the router until its job, which is queued, puts it back.
 */
type Routing = 'detached' | 'listening' | 'muted'

/** `patchable` if the result with its inbox gives the present one. In both other cases the query must run. */
type Freshness = 'never run' | 'outdated' | 'patchable'

/**
 * The result of a query, kept up to date. A write only leaves a note in its inbox. The result is patched when it is
 * next read or checked, so a batch costs it one patch a document and a result that nobody reads costs almost nothing.
 */
export abstract class LiveQuery extends Source implements Registered {
  fields: readonly string[] = []
  /** Only the writes that its selector cannot see are patched then. */
  isRerunOnly: boolean
  protected readonly store: Store
  /** Each written slot, with the document that this result last saw there. */
  private readonly inbox = new Map<number, Doc | undefined>()
  private routing: Routing = 'detached'
  private freshness: Freshness = 'never run'
  /** The condition by which the router has it filed. */
  #filed: Condition
  /** Set once a predicate has read a collection on nobody's behalf. Only a reader that reruns can depend on that. */
  #strayStamp: object | undefined

  constructor(
    protected readonly registry: LiveQueries,
    readonly query: Query,
    readonly key: string | undefined,
  ) {
    super()
    this.store = registry.store
    this.#filed = query.condition
    this.isRerunOnly = leavesOf(query.condition).some((leaf) => leaf.kind === 'document' && leaf.slots)
  }

  /** Computes the result from the store. */
  protected abstract rerun(): void
  /**
   * Takes in the change of one slot. `before` and `after` are absent where they do not match the selector. With
   * `isLast`, no other patch of this round follows.
   */
  protected abstract patch(slot: number, before: Doc | undefined, after: Doc | undefined, isLast: boolean): void
  /** Called after a round of patches. Returns false if they were not enough, and a rerun is needed. */
  protected settle?(): boolean
  protected abstract currentStamp(): unknown

  /** Called when the registry lets go of it. */
  protected released?(): void

  stamp(): unknown {
    if (this.routing === 'detached') {
      if (this.registry.isClosed) return this.currentStamp()
      this.#attach()
    }
    if (this.freshness !== 'patchable' || this.inbox.size > 0) this.store.reading(this.#refresh)
    return this.#strayStamp ?? this.currentStamp()
  }

  hear({ slot, before }: Change): void {
    const inbox = this.inbox
    if (this.subscriptions.size > 0) this.touch()
    // Nobody listens. It is worth keeping only if it can be found again, and is cheap to patch.
    else if (this.key === undefined || inbox.size > MIN_RERUN) return this.registry.detach(this)

    if (this.freshness !== 'patchable') this.#mute()
    else if (this.isRerunOnly && this.#selectorSees(before, this.store.table.documents[slot])) this.outdate()
    else if (inbox.size > MIN_RERUN + this.store.table.size / 16) this.outdate()
    else if (!inbox.has(slot)) inbox.set(slot, before)
  }

  override run(): void {
    this.#listen()
    super.run()
  }

  outdate(): void {
    if (this.freshness === 'patchable') this.freshness = 'outdated'
    this.inbox.clear()
  }

  onDetached(): void {
    this.routing = 'detached'
    this.outdate()
    this.released?.()
  }

  override collections(): readonly object[] {
    return [this.registry.collection]
  }

  override watched(isWatched: boolean): void {
    if (this.routing === 'detached') {
      if (isWatched && !this.registry.isClosed) this.#attach()
    } else if (isWatched) shared.idle.delete(this)
    else keepIdle(this, () => this.registry.detach(this))
  }

  #attach(): void {
    this.routing = 'listening'
    this.registry.attach(this)
  }

  /** Otherwise a huge commit would cost its changes times the queries that have long since decided to rerun. */
  #mute(): void {
    if (this.queuedAt === undefined) return
    this.routing = 'muted'
    this.registry.router.remove(this)
  }

  /** Returns to the router after being muted, or is filed anew if its condition was compiled again. */
  #listen(): void {
    const { condition } = this.query
    const isMisfiled = this.routing === 'listening' && this.freshness !== 'patchable' && condition !== this.#filed
    if (this.routing !== 'muted' && !isMisfiled) return
    this.routing = 'listening'
    this.#filed = condition
    this.registry.router.add(this)
  }

  #selectorSees(before: Doc | undefined, after: Doc | undefined): boolean {
    const { table } = this.store
    if (!before || table.idOf(before) !== table.idOf(after)) return true
    return leavesOf(this.query.condition).some(
      (leaf) => leaf.kind !== 'field' || before[leaf.path.root] !== after![leaf.path.root],
    )
  }

  readonly #refresh = (): void => {
    const freshness = this.freshness
    const reads = readsSoFar()
    if (freshness !== 'patchable') this.query.followIndexes()
    this.#listen()
    if (freshness === 'patchable') {
      // If a user's function throws on the way, the next read starts over.
      this.freshness = 'outdated'
      this.#patchFromInbox()
    }
    this.inbox.clear()
    if (freshness !== 'patchable' || this.settle?.() === false) this.rerun()
    if (freshness !== 'never run' && this.key === undefined && readsSoFar() !== reads) this.#strayStamp ??= {}
    this.freshness = 'patchable'
  }

  #patchFromInbox(): void {
    const inbox = this.inbox
    const { table } = this.store
    const matching = (document: Doc | undefined): Doc | undefined =>
      document && this.query.condition.test(document) ? document : undefined
    const isAlone = inbox.size === 1
    // To a reader, a document with another id is another document. All that leave go first, since ids may be reused.
    for (const [slot, before] of inbox) {
      const after = table.documents[slot]
      if (!before || table.idOf(before) === table.idOf(after)) continue
      this.patch(slot, matching(before), undefined, !after && isAlone)
      inbox.set(slot, undefined)
    }
    for (const [slot, before] of inbox) this.patch(slot, matching(before), matching(table.documents[slot]), isAlone)
  }
}
