import type { Change, Row } from './stage'
import type { MapKey } from './values/map-key'

/** Sums up the comings and goings of rows, in the order they happen, as one change for each id. */
export class NetChanges {
  private readonly byId = new Map<MapKey, Change>()

  leave(row: Row): void {
    const change = this.byId.get(row.id)
    if (change) change.after = undefined
    else this.byId.set(row.id, { before: row, after: undefined })
  }

  join(row: Row): void {
    const change = this.byId.get(row.id)
    if (change) change.after = row
    else this.byId.set(row.id, { before: undefined, after: row })
  }

  list(): Change[] {
    const changes: Change[] = []
    for (const change of this.byId.values()) if (change.before !== change.after) changes.push(change)
    return changes
  }
}

/** One list of changes that does what two do in turn. */
export function inTurn(first: readonly Change[], second: readonly Change[]): readonly Change[] {
  if (first.length === 0) return second
  if (second.length === 0) return first
  const net = new NetChanges()
  for (const changes of [first, second]) {
    for (const { before } of changes) if (before) net.leave(before)
    for (const { after } of changes) if (after) net.join(after)
  }
  return net.list()
}
