import { fieldsAmong } from '../engine/planner'
import { searchesOf } from '../engine/selection'
import { allOf, conjunctsOf } from '../query/condition'
import { upTo } from '../query/field-conditions'
import type { Projection } from '../query/projection'
import type { Query } from '../query/query'
import { isUnchanged, kindOf } from '../values/compare'
import type { Doc } from '../values/document'
import type { Bound } from '../values/range'
import { diff, type Edit, editsOfOne } from './edits'
import { LiveQuery } from './live-query'
import type { LiveQueries } from './registry'
import { SortedRows } from './sorted-rows'

/** How many rows a window holds beyond its end, so that a row can leave without a query for the next. */
const SPARE_ROWS = 8

/** How many it holds before its start. A feed pushes one into the window with each insert, so there are more. */
const LEADING_ROWS = 128

/** Each row that comes or goes shifts the others. After this many in one round, a long list is quicker to rerun. */
const MAX_SHIFTS = 256

/**
 * The documents of a query, in order.
 *
 * Invariant: `rows` is an unbroken run of the full result, with `offset` matches before it. A document that sorts
 * before the first row is therefore only counted, unless the run starts the result, and one that sorts after the last
 * row is ignored, unless the run ends it.
 */
export class LiveRows extends LiveQuery {
  /** Each observer's list of the edits that it has yet to hear of. */
  readonly mailboxes = new Set<Edit[]>()
  protected rows: SortedRows
  private offset = 0
  /** Whether the run ends the result. */
  private isComplete = true
  private version = 0
  /** What readers see. Without skip or limit, it is the rows' own list. */
  private visible: Doc[] = []
  /** The id of each view that lacks its own. */
  private readonly hiddenIds: WeakMap<Doc, unknown> | undefined
  private membersChanged = false
  /** Set while a window has patches that `show` has yet to make visible. */
  private isBehind = false
  /** How many rows the patches of this round have shifted, at most. */
  private shifted = 0

  constructor(
    registry: LiveQueries,
    query: Query,
    key: string | undefined,
    private readonly project?: Projection,
  ) {
    super(registry, query, key)
    this.rows = new SortedRows(query.sort, [], [], [])
    this.fields = query.sort.map(({ path }) => path.root)
    this.hiddenIds = project && new WeakMap()
    // Relevance depends on all the other documents.
    this.isRerunOnly ||= query.sort.length === 0 && conjunctsOf(query.condition).some((c) => searchesOf(c).length > 0)
  }

  /** Callers must neither change the list nor keep it. */
  views(): readonly Doc[] {
    return this.visible
  }

  readonly idOf = (view: Doc): unknown => this.store.table.idOf(view) ?? this.hiddenIds!.get(view)

  protected currentStamp(): unknown {
    return this.version
  }

  protected rerun(): void {
    const { store, query } = this
    const { table } = store
    const offset = Math.max(0, query.skip - LEADING_ROWS)
    const take = Math.min(query.skip, LEADING_ROWS) + query.limit + SPARE_ROWS
    const start = this.pageStart()
    // If the query throws, any write that could mend that must be heard.
    if (start) this.registry.router.add(this)
    const slots = store.select(query, take, offset)
    this.offset = offset > 0 && slots.length === 0 ? store.count(query) : offset
    const documents = slots.map((slot) => table.documents[slot]!)
    this.rows = new SortedRows(query.sort, slots, documents, this.project ? this.viewsOf(documents) : documents)
    this.shifted = 0
    this.isComplete = slots.length < take
    if (start && !this.isComplete) this.routeAsPage(start)
    this.registry.router.hold(this, slots)
    this.show()
  }

  protected patch(slot: number, before: Doc | undefined, after: Doc | undefined, isLast: boolean): void {
    const { rows } = this
    const { skip, limit, isWindow } = this.query
    if (this.isOverworked) return
    // Shown one by one, several patches or one that needs a refill would report rows that only passed through.
    this.isBehind ||= isWindow && !(isLast && skip === 0 && (this.isComplete || rows.length > limit))
    const from = this.isRerunOnly ? rows.slots.indexOf(slot) : before ? rows.position(slot, before) : rows.length
    if (from < 0) return
    const old = rows.slots[from] === slot ? rows.views[from] : undefined
    const stays = old && after && rows.compare(from, slot, after) === 0
    if (old && !stays) rows.remove(from)
    if (before && !old && from === 0 && this.offset > 0) this.offset--
    const to = stays ? from : after ? rows.position(slot, after) : -1
    const isPassed = !stays && to === 0 && this.offset > 0
    if (isPassed) this.offset++
    const view = to >= 0 && !isPassed && (to < rows.length || this.isComplete) ? this.viewOf(after!, old) : undefined
    if (view) rows[stays ? 'replace' : 'insert'](to, slot, after!, view)
    if (!stays && (old || view)) this.shifted += rows.length
    this.membersChanged ||= !old !== !view

    const was = from < limit ? old : undefined
    const is = to < limit ? view : undefined
    if (this.isBehind || (is === was && (!is || from === to))) return
    this.version++
    if (isWindow) this.visible = rows.views.slice(0, limit)
    if (this.mailboxes.size > 0) this.post(editsOfOne(rows.views, limit, was, from, is, to))
  }

  protected override settle(): boolean {
    const { rows, query } = this
    const needed = query.skip - this.offset + query.limit
    if (this.isOverworked || this.offset > query.skip || (!this.isComplete && rows.length < needed)) return false
    this.shifted = 0
    if (rows.length > needed + 2 * SPARE_ROWS) {
      rows.remove(needed + SPARE_ROWS, Infinity)
      this.isComplete = false
    }
    if (this.membersChanged) this.registry.router.hold(this, rows.slots)
    this.membersChanged = false
    if (this.isBehind) this.show()
    return true
  }

  /** The end of a range from which a window sorts, as in a page that goes on from the last row of another. */
  private pageStart(): Bound | undefined {
    const { sort, limit, condition } = this.query
    const [key] = sort
    if (!key || key.scored || limit === Infinity) return undefined
    return fieldsAmong(conjunctsOf(condition))
      .map(({ path, range }) =>
        path.text === key.path.text ? range?.[key.direction > 0 ? 'lower' : 'upper'] : undefined,
      )
      .find((bound) => bound)
  }

  /** Patches only move the last row forward. Until the next rerun, it closes the range, which can then be routed. */
  private routeAsPage(start: Bound): void {
    const { sort, condition } = this.query
    const { path, direction, read } = sort[0]!
    const last = read(this.rows.documents.at(-1)!)
    if (kindOf(last) !== kindOf(start.value)) return
    this.registry.router.add(this, allOf([upTo(path, last, direction), condition]))
  }

  private get isOverworked(): boolean {
    return this.shifted > MAX_SHIFTS * Math.max(1024, this.store.table.size)
  }

  /** Makes the rows in the window visible, and reports how they differ from those that were. */
  private show(): void {
    const { limit, isWindow } = this.query
    const skip = this.query.skip - this.offset
    const before = this.visible
    this.isBehind = false
    const after = (this.visible = isWindow ? this.rows.views.slice(skip, skip + limit) : this.rows.views)
    if (before.length === after.length && before.every((view, i) => view === after[i])) return
    this.version++
    if (this.mailboxes.size > 0) this.post(diff(before, after, this.idOf))
  }

  private post(edits: readonly Edit[]): void {
    for (const mailbox of this.mailboxes) for (const edit of edits) mailbox.push(edit)
  }

  private viewsOf(documents: readonly Doc[]): Doc[] {
    const { table } = this.store
    const { documents: known, views } = this.rows
    const positions = new Map(known.map((document, position) => [table.idOf(document), position]))
    return documents.map((document) => {
      const position = positions.get(table.idOf(document)) ?? known.length
      return known[position] === document ? views[position]! : this.viewOf(document, views[position])
    })
  }

  /** A view keeps its identity while only hidden fields change. */
  private viewOf(document: Doc, previous: Doc | undefined): Doc {
    if (!this.project) return document
    const view = this.project(document)
    if (previous && isUnchanged(view, previous)) return previous
    const { table } = this.store
    if (table.idOf(view) === undefined) this.hiddenIds!.set(view, table.idOf(document))
    return view
  }
}
