import type { Store } from '../engine/store'
import { type Condition, leavesOf } from '../query/condition'
import type { Query } from '../query/query'
import type { Doc } from '../values/document'
import type { LiveQueries } from './registry'
import { schedule } from './scheduler'
import { readsSoFar } from './scope'
import { Source } from './source'

/** A write to more slots than this, plus a share of the table, is cheaper to answer by running the query again. */
const MIN_RERUN = 256

/**
 * The result of a query, kept up to date. A write only leaves a note in its inbox. The result is patched when it is
 * next read or checked, so a batch costs it one patch a document and a result that nobody reads costs almost nothing.
 */
export abstract class LiveQuery extends Source {
  /** Whether the router knows it. One that has been let go can be read again, and then runs afresh. */
  isAttached = false
  /** The top-level fields that the result depends on, beyond those of the selector. */
  fields: readonly string[] = []
  /** Set if a document's place depends on the others, so that only writes which the selector cannot see are patched. */
  isRerunOnly: boolean
  protected readonly store: Store
  /** Each written slot, with the document that this result last saw there. */
  private readonly inbox = new Map<number, Doc | undefined>()
  private isOutdated = true
  /** Set while it is off the router because it has heard too much. Its job is queued, and puts it back. */
  private isDeaf = false
  /** The condition by which the router has it filed. */
  private filed: Condition
  private hasRun = false
  /** Set once a predicate has read a collection on nobody's behalf. Only a reader that reruns can depend on that. */
  private strayStamp: object | undefined

  constructor(
    protected readonly registry: LiveQueries,
    readonly query: Query,
    /** Equal for results that can be shared. */
    readonly key: string | undefined,
  ) {
    super()
    this.store = registry.store
    this.filed = query.condition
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

  stamp(): unknown {
    if (!this.isAttached && !this.registry.attach(this)) return this.currentStamp()
    if (this.isOutdated || this.inbox.size > 0) this.store.reading(this.refresh)
    return this.strayStamp ?? this.currentStamp()
  }

  /** Notes a write that may affect the result. */
  hear(slot: number, before: Doc | undefined): void {
    const { inbox } = this
    if (this.subscriptions.size > 0) schedule(this)
    else if (this.key === undefined || inbox.size > MIN_RERUN) return this.registry.detach(this)
    if (this.isOutdated) this.deafen()
    else if (this.isRerunOnly && this.selectorSees(before, this.store.table.documents[slot])) this.outdate()
    else if (inbox.size > MIN_RERUN + this.store.table.size / 16) this.outdate()
    else if (!inbox.has(slot)) inbox.set(slot, before)
  }

  override run(): void {
    this.listen()
    super.run()
  }

  /** Has the result computed afresh when it is next needed. */
  outdate(): void {
    this.isOutdated = true
    this.inbox.clear()
  }

  override collections(): readonly object[] {
    return [this.registry.collection]
  }

  /** Called when the registry lets go of it. */
  released?(): void

  override watched(isWatched: boolean): void {
    this.registry.setIdle(this, !isWatched)
  }

  /** Otherwise a huge commit would cost its changes times the queries that have long since decided to rerun. */
  private deafen(): void {
    if (this.queuedAt === undefined) return
    this.isDeaf = true
    this.registry.router.remove(this)
  }

  private listen(): void {
    const { condition } = this.query
    if (this.isAttached && (this.isDeaf || (this.isOutdated && condition !== this.filed))) {
      this.registry.router.add(this)
      this.filed = condition
    }
    this.isDeaf = false
  }

  private selectorSees(before: Doc | undefined, after: Doc | undefined): boolean {
    const { table } = this.store
    if (!before || table.idOf(before) !== table.idOf(after)) return true
    return leavesOf(this.query.condition).some(
      (leaf) => leaf.kind !== 'field' || before[leaf.path.root] !== after![leaf.path.root],
    )
  }

  private readonly refresh = (): void => {
    const mustRerun = this.isOutdated
    const reads = readsSoFar()
    if (mustRerun) this.query.followIndexes()
    this.listen()
    // If a user's function throws on the way, the next read starts over.
    this.isOutdated = true
    if (!mustRerun) {
      const { table } = this.store
      const matching = (document: Doc | undefined): Doc | undefined =>
        document && this.query.condition.test(document) ? document : undefined
      const isAlone = this.inbox.size === 1
      // To a reader, a document with another id is another document. All that leave go first, since ids may be reused.
      for (const [slot, before] of this.inbox) {
        const after = table.documents[slot]
        if (!before || table.idOf(before) === table.idOf(after)) continue
        this.patch(slot, matching(before), undefined, !after && isAlone)
        this.inbox.set(slot, undefined)
      }
      for (const [slot, before] of this.inbox) {
        this.patch(slot, matching(before), matching(table.documents[slot]), isAlone)
      }
    }
    this.inbox.clear()
    if (mustRerun || this.settle?.() === false) this.rerun()
    if (this.hasRun && this.key === undefined && readsSoFar() !== reads) this.strayStamp ??= {}
    this.hasRun = true
    this.isOutdated = false
  }
}
