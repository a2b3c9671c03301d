/** Something that has been done, with what follows from it. */
export interface JournalEntry {
  /** Takes it back. Entries are undone last first, so each finds the state that it left. */
  undo?(): void
  /** Tells live queries and logs. It runs no code of the user's. */
  publish?(): void
  /** Tells listeners. All the entries of a transaction are published before any is announced. */
  announce?(): void
}

/** The entries of the open transaction. There is one journal for all collections, since a transaction spans them. */
let entries: JournalEntry[] | undefined

export function isInTransaction(): boolean {
  return entries !== undefined
}

let transactions = 0
let publishing: number | undefined

/** The number of the transaction that the entry which is being published is part of, if any. */
export function publishingTransaction(): number | undefined {
  return publishing
}

/** The committed entries whose listeners are being told, or have yet to be. */
let unannounced: JournalEntry[] | undefined

/** A listener's own write waits its turn, so that all listeners hear of writes in the order of their making. */
function announce(committed: JournalEntry[]): void {
  if (unannounced) return committed.forEach((entry) => unannounced!.push(entry))
  try {
    for (const entry of (unannounced = committed)) entry.announce?.()
  } finally {
    unannounced = undefined
  }
}

/** Runs work that no rollback may undo, such as the setting up of a collection. */
export function outsideTransaction<R>(work: () => R): R {
  const journal = entries
  entries = undefined
  try {
    return work()
  } finally {
    entries = journal
  }
}

/** Commits an entry now, or with the open transaction. */
export function record(entry: JournalEntry): void {
  if (entries) entries.push(entry)
  else {
    entry.publish?.()
    announce([entry])
  }
}

/** Runs `work`, and undoes all that it recorded if it throws. Only the outermost call commits. */
export function atomically<R>(work: () => R): R {
  const outer = entries
  const journal = (entries ??= [])
  const start = journal.length
  let result: R
  try {
    result = work()
  } catch (error) {
    while (journal.length > start) journal.pop()!.undo?.()
    throw error
  } finally {
    entries = outer
  }
  if (!outer) {
    publishing = ++transactions
    for (const entry of journal) entry.publish?.()
    publishing = undefined
    announce(journal)
  }
  return result
}
