import { useCallback, useSyncExternalStore } from 'react'
import type { Fields, Row } from '../../data/shape'
import { LIST_LENGTH } from '../../memory/engine'
import { newestFirst } from '../../memory/plain-array'
import type { LiveDatabase } from '../live-database'
import { createPage } from '../page'

/** What React costs by itself. It relies on the workload, in which each write makes a document its group's newest. */
export function load(rows: Row[], fields: Fields): LiveDatabase {
  const byId = new Map(rows.map((row) => [row.id, row]))
  const lists = new Map<unknown, Row[]>()
  const listeners = new Map<unknown, () => void>()
  const none: Row[] = []
  for (const row of newestFirst(rows, fields)) {
    const list = lists.get(row[fields.group]) ?? []
    if (list.length < LIST_LENGTH) lists.set(row[fields.group], [...list, row])
  }
  return createPage({
    useList: (group) =>
      useSyncExternalStore(
        useCallback((listener) => (listeners.set(group, listener), () => listeners.delete(group)), [group]),
        () => lists.get(group) ?? none,
      ),
    update(id, patch) {
      const row = { ...byId.get(id)!, ...patch }
      const group = row[fields.group]
      lists.set(group, [row, ...lists.get(group)!.filter((other) => other.id !== id)].slice(0, LIST_LENGTH))
      listeners.get(group)!()
    },
  })
}
