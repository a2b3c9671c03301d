import { ChurnMap } from '@eddydb/core/extend'
import { NetChanges } from '../net-changes'
import type { Branch, Branches, Hold } from '../running/branches'
import { type Change, type Context, type Operator, OutOfStep, type Row } from '../stage'
import type { Doc } from '../values/document'
import type { MapKey } from '../values/map-key'

/** What a search makes of a document, and the branches that it has read for that. */
export interface Finding {
  document: Doc
  branches: readonly Branch[]
}

interface Search {
  row: Row
  shown: Row
  holds: Hold[]
}

/**
 * A join in which one row reads many branches, and what it finds in one decides which it reads next. A write to any
 * of them repeats the search of that row, over the branches that are held, and of no other.
 */
export class Searches implements Operator {
  private readonly byId = new ChurnMap<MapKey, Search>()
  private readonly woken = new Set<Search>()

  constructor(
    private readonly find: (document: Doc) => Finding,
    private readonly branches: Branches,
    private readonly context: Context,
  ) {}

  apply(changes: readonly Change[]): readonly Change[] {
    if (changes.length === 0 && this.woken.size === 0) return changes
    const ended: Search[] = []
    const starting: Row[] = []
    for (const { before, after } of changes) {
      if (before) ended.push(this.take(before.id))
      if (after) starting.push(after)
    }
    // Those that are left have not changed themselves.
    for (const { row } of this.woken) {
      ended.push(this.take(row.id))
      starting.push(row)
    }

    const net = new NetChanges()
    for (const { shown } of ended) net.leave(shown)
    for (const row of starting) net.join(this.start(row))
    // Only now, so that a search which is repeated keeps its branches.
    for (const search of ended) this.end(search)
    return net.list()
  }

  release(): void {
    for (const search of this.byId.values()) this.end(search)
  }

  private start(row: Row): Row {
    const { document, branches } = this.find(row.document)
    const shown = { id: row.id, rank: row.rank, document }
    if (!this.context.view.isLive) return shown
    if (this.byId.has(row.id)) throw new OutOfStep()
    const wake = (): void => {
      this.woken.add(search)
      this.context.touch()
    }
    const search: Search = { row, shown, holds: branches.map((branch) => ({ branch, index: 0, wake })) }
    for (const hold of search.holds) this.branches.hold(hold)
    this.byId.set(row.id, search)
    return shown
  }

  private take(id: MapKey): Search {
    const search = this.byId.get(id)
    if (!search) throw new OutOfStep()
    this.byId.delete(id)
    this.woken.delete(search)
    return search
  }

  private end({ holds }: Search): void {
    for (const hold of holds) this.branches.release(hold)
  }
}
