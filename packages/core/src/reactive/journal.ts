import { type JournalEntry, shared } from './shared'

export function isInTransaction(): boolean {
  return shared.journal !== undefined
}

/** The number of the transaction that the entry which is being published is part of, if any. */
export function publishingTransaction(): number | undefined {
  return shared.publishing
}

/** A listener's own write waits its turn, so that all listeners hear of writes in the order of their making. */
function announce(committed: JournalEntry[]): void {
  if (shared.unannounced) {
    for (const entry of committed) shared.unannounced.push(entry)
    return
  }
  shared.unannounced = committed
  try {
    for (const entry of committed) entry.announce?.()
  } finally {
    shared.unannounced = undefined
  }
}

/** Runs work that no rollback may undo, such as the setting up of a collection. */
export function outsideTransaction<R>(work: () => R): R {
  const journal = shared.journal
  shared.journal = undefined
  try {
    return work()
  } finally {
    shared.journal = journal
  }
}

/** Commits an entry now, or with the open transaction. */
export function record(entry: JournalEntry): void {
  if (shared.journal) shared.journal.push(entry)
  else {
    entry.publish?.()
    announce([entry])
  }
}

/** Runs `work`, and undoes all that it recorded if it throws. Only the outermost call commits. */
export function atomically<R>(work: () => R): R {
  const outer = shared.journal
  const journal = (shared.journal ??= [])
  const start = journal.length
  let result: R
  try {
    result = work()
  } catch (error) {
    while (journal.length > start) journal.pop()!.undo?.()
    throw error
  } finally {
    shared.journal = outer
  }
  if (!outer) {
    shared.publishing = ++shared.transactions
    for (const entry of journal) entry.publish?.()
    shared.publishing = undefined
    announce(journal)
  }
  return result
}
