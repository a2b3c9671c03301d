import { Collection, createIndex, type Cursor, watch } from '@eddydb/core'
import type { Engine } from '../engine'
import type { Comment, Issue, Stored, TableName, Tables, User } from '../tables'
import type { View, ViewRow } from '../views'

export interface Collections {
  users: Collection<User, number>
  issues: Collection<Issue, number>
  comments: Collection<Comment, number>
}

type LiveRows = Pick<Cursor<ViewRow>, 'fetch' | 'observeChanges'>

/**
 * A live query outlives its last reader by a second, so to open it again would time a cache. Rather than wait, the
 * process holds back its timers, all of which are EddyDB's. The returned function runs them.
 */
function holdTimers(): () => void {
  const held: (() => void)[] = []
  Object.assign(globalThis, { setTimeout: (callback: () => void) => held.push(callback) })
  return () => {
    if (held.length === 0) throw new Error('EddyDB set no timer to free the closed view, so it may still be cached.')
    while (held.length > 0) held.shift()!()
  }
}

/** What the two ways share: default options, an index for the page, and one for an issue's comments. */
export function createEngine(tables: Tables, query: (view: View, from: Collections) => LiveRows): Engine<ViewRow> {
  const runTimers = holdTimers()
  const collections: Collections = {
    users: new Collection(),
    issues: new Collection({ indices: [createIndex(['open', 'created'])] }),
    comments: new Collection({ indices: [createIndex('issueId')] }),
  }
  const byName = collections as unknown as Record<TableName, Collection<Stored, number>>
  for (const table of Object.keys(tables) as TableName[]) byName[table].insertMany(tables[table])

  return {
    open(view, show) {
      const stop = watch(() => query(view, collections), show)
      return () => {
        stop()
        runTimers()
      }
    },
    insert: (table, row) => byName[table].insert(row),
    update: (table, { id }, _, changes) => byName[table].updateOne({ id }, { $set: changes }),
    remove: (table, { id }) => byName[table].removeOne({ id }),
    toViewRow: (row) => row,
  }
}
