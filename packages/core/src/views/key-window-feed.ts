import { SortedRows } from '../live/sorted-rows'
import type { SortKey } from '../query/sort'
import type { ViewChange } from '../read/live-view'
import type { Doc } from '../values/document'
import type { Feed } from './feed'
import type { KeyFeed } from './key-feed'
import { Page } from './page'

/** One page of the few documents under some keys. It keeps them all in order, which costs less than a live query does. */
export class KeyWindowFeed implements Feed {
  readonly isWindow = true
  readonly #rows: SortedRows
  readonly #page: Page
  readonly #matches: KeyFeed
  readonly #window: { skip: number; limit: number }

  constructor(matches: KeyFeed, sort: readonly SortKey[], window: { skip: number; limit: number }) {
    const documents: Doc[] = []
    this.#rows = new SortedRows(sort, [], documents, documents)
    this.#page = new Page(sort)
    this.#matches = matches
    this.#window = window
  }

  take(): ViewChange[] {
    const rows = this.#rows
    const { skip, limit } = this.#window
    const changes = this.#matches.take()
    if (changes.length === 0) return changes
    for (const { position, before } of changes) if (before) rows.remove(rows.position(position, before))
    for (const { position, after } of changes)
      if (after) rows.insert(rows.position(position, after), position, after, after)
    return this.#page.turnTo(rows.slots.slice(skip, skip + limit), rows.documents.slice(skip, skip + limit))
  }

  close(): void {
    this.#matches.close()
  }
}
