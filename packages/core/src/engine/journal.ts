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

let isPublishing = false

/** Whether the entry that is being published is part of a transaction. */
export function isPublishingTransaction(): boolean {
  return isPublishing
}

/** Commits an entry now, or with the open transaction. */
export function record(entry: JournalEntry): void {
  if (entries) entries.push(entry)
  else {
    entry.publish?.()
    entry.announce?.()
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
    isPublishing = true
    for (const entry of journal) entry.publish?.()
    isPublishing = false
    for (const entry of journal) entry.announce?.()
  }
  return result
}
