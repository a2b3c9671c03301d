import { searchesOf } from '../engine/selection'
import { conjunctsOf } from '../query/condition'
import type { Projection } from '../query/projection'
import type { Query } from '../query/query'
import { compareDocuments } from '../query/sort'
import { isEqual } from '../values/compare'
import type { Doc } from '../values/document'
import { diff, type Edit } from './edits'
import { LiveQuery } from './live-query'
import type { LiveQueries } from './registry'

export interface Row {
  slot: number
  document: Doc
  /** What readers see of the document. It keeps its identity while only hidden fields change. */
  view: Doc
}

/** How many rows a window holds beyond its end, so that a row can leave without a query for the next. */
const SPARE_ROWS = 8

/**
 * The documents of a query, in order.
 *
 * Invariant: `rows` is a prefix of the full result. A document that sorts after the last row can therefore be
 * ignored, unless the prefix is the whole result.
 */
export class LiveRows extends LiveQuery {
  /** Each observer's list of the edits that it has yet to hear of. */
  readonly mailboxes = new Set<Edit[]>()
  protected rows: Row[] = []
  private isComplete = true
  private version = 0
  /** The views as readers last saw them. A result without skip or limit builds it on demand. */
  private visible: Doc[] | undefined = []
  /** The id of each view that lacks its own. */
  private readonly hiddenIds: WeakMap<Doc, unknown> | undefined
  private membersChanged = false

  constructor(
    registry: LiveQueries,
    query: Query,
    key: string | undefined,
    private readonly project?: Projection,
  ) {
    super(registry, query, key)
    this.fields = query.sort.map(({ path }) => path.root)
    this.hiddenIds = project && new WeakMap()
    // Relevance depends on all the other documents.
    this.isRerunOnly ||= query.sort.length === 0 && conjunctsOf(query.condition).some((c) => searchesOf(c).length > 0)
  }

  /** Callers must not change the list. */
  views(): readonly Doc[] {
    return (this.visible ??= this.rows.map((row) => row.view))
  }

  protected currentStamp(): unknown {
    return this.version
  }

  protected rerun(): void {
    const { store, query, project } = this
    const { documents } = store.table
    const take = query.skip + query.limit + SPARE_ROWS
    const slots = store.select(query, take)
    const known = project && new Map(this.rows.map((row) => [store.table.idOf(row.document), row.view]))
    this.views()
    this.rows = slots.map((slot) => {
      const document = documents[slot]!
      return { slot, document, view: this.viewOf(document, known?.get(store.table.idOf(document))) }
    })
    this.isComplete = slots.length < take
    this.registry.router.hold(this, this.rows)
    this.show()
  }

  protected patch(slot: number, before: Doc | undefined, after: Doc | undefined): void {
    const { rows } = this
    const from = before ? this.position(slot, before) : rows.length
    const row = rows[from]?.slot === slot ? rows[from] : undefined
    const stays = row && after && compareDocuments(this.query.sort, row.document, after) === 0
    if (row && !stays) rows.splice(from, 1)
    const to = stays ? from : after ? this.position(slot, after) : -1
    const fits = to >= 0 && (to < rows.length || this.isComplete)
    const view = fits ? this.viewOf(after!, row?.view) : undefined
    if (view) {
      if (stays) rows[to] = { slot, document: after!, view }
      else rows.splice(to, 0, { slot, document: after!, view })
    }
    this.membersChanged ||= !row !== !view
    if (this.query.isWindow || (view === row?.view && (!view || from === to))) return

    this.version++
    this.visible = undefined
    if (this.mailboxes.size === 0) return
    const next = rows[to + 1]?.view ?? null
    if (!row)
      this.post([
        ['added', view!],
        ['addedBefore', view!, next],
      ])
    else if (!view) this.post([['removed', row.view]])
    else {
      if (view !== row.view) this.post([['changed', view, row.view]])
      if (from !== to) this.post([['movedBefore', view, next]])
    }
  }

  protected override settle(): boolean {
    const { rows, query } = this
    const needed = query.skip + query.limit
    if (!this.isComplete && rows.length < needed) return false
    if (rows.length > needed + 2 * SPARE_ROWS) {
      rows.length = needed + SPARE_ROWS
      this.isComplete = false
    }
    if (this.membersChanged) this.registry.router.hold(this, rows)
    this.membersChanged = false
    if (query.isWindow) this.show()
    return true
  }

  /** Makes the rows in the window visible, and reports how they differ from those that were. */
  private show(): void {
    const { skip, limit } = this.query
    const before = this.visible!
    const after = this.rows.slice(skip, skip + limit).map((row) => row.view)
    if (before.length === after.length && before.every((view, i) => view === after[i])) return
    this.version++
    this.visible = after
    if (this.mailboxes.size > 0) this.post(diff(before, after, this.idOf))
  }

  private post(edits: readonly Edit[]): void {
    for (const mailbox of this.mailboxes) for (const edit of edits) mailbox.push(edit)
  }

  readonly idOf = (view: Doc): unknown => this.store.table.idOf(view) ?? this.hiddenIds!.get(view)

  private viewOf(document: Doc, previous: Doc | undefined): Doc {
    if (!this.project) return document
    const view = this.project(document)
    if (previous && isEqual(view, previous)) return previous
    const { table } = this.store
    if (table.idOf(view) === undefined) this.hiddenIds!.set(view, table.idOf(document))
    return view
  }

  /** Where a document is among the rows, or would go. */
  private position(slot: number, document: Doc): number {
    const { rows } = this
    const { sort } = this.query
    let low = 0
    for (let high = rows.length; low < high;) {
      const middle = (low + high) >>> 1
      const row = rows[middle]!
      if ((compareDocuments(sort, row.document, document) || row.slot - slot) < 0) low = middle + 1
      else high = middle
    }
    return low
  }
}
