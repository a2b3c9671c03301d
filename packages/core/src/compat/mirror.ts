import type { Table } from '../engine/table'
import type { MemoryAdapter } from '../types/options'
import type { Doc } from '../values/document'
import type { Commit } from '../write/commit-log'

/** Each change but an insert searches the mirror, so beyond this many it is cheaper to fill it afresh. */
const MAX_PATCHES = 32

export function refill(memory: MemoryAdapter, documents: readonly Doc[]): void {
  memory.splice(0, memory.map(() => 0).length)
  for (const document of documents) memory.push(document)
}

/** Returns a commit listener that keeps a `memory` adapter equal to a table. */
export function mirrorInto(memory: MemoryAdapter, table: Table): (commit: Commit) => void {
  return ({ changes }) => {
    const searched = changes.filter(({ before }) => before)
    if (searched.length > MAX_PATCHES) {
      const afters = new Map(searched.map(({ id, after }) => [id, after]))
      const next = memory.map((item) => (afters.has(table.idOf(item)) ? afters.get(table.idOf(item)) : item))
      refill(
        memory,
        next.filter((item) => item !== undefined),
      )
    } else {
      for (const { id, after } of searched) {
        const position = memory.findIndex((item) => table.idOf(item) === id)
        if (position >= 0) memory.splice(position, 1, ...(after ? [after] : []))
      }
    }
    for (const { before, after } of changes) if (!before) memory.push(after!)
  }
}

/** Returns the adapter that it is given, typed. */
export function createMemoryAdapter(definition: MemoryAdapter): MemoryAdapter {
  return definition
}
