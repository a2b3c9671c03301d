import { deliverChange, diff, type ListChange } from '../live/list-changes'
import { assertArgument } from '../query/operand'
import { inScope } from '../reactive/dependency'
import { rerunOnChange } from '../reactive/rerun'
import { attempt } from '../reactive/scheduler'
import type { ObserveCallbacks } from '../types/options'
import { type Doc, isObject } from '../values/document'
import type { ListState } from './list-state'
import type { LiveList } from './live-list'
import { PatchedList } from './patched-list'

/** The key under which a list cursor offers its state to `derive`, in any copy of core. */
export const LIST: unique symbol = Symbol.for('eddydb.list')

/** Entries may hold more than these two fields, and the rest is no change to an observer. */
function outlineOf(list: PatchedList | undefined): Doc[] {
  return list?.entries.map(({ id, document }) => ({ id, document })) ?? []
}

function documentsOf([type, entry, other]: ListChange): ListChange {
  return [type, entry.document as Doc, other && (other.document as Doc)]
}

/** Reads a live list as a cursor is read. A read inside `watch`, a binding or an adapter's computation is reactive. */
export abstract class ListCursor<R> implements Iterable<R> {
  /** The list to read now. Equal cursors may give the same one. */
  protected abstract list(): LiveList

  /** The number of rows. A reader of it is not rerun by edits that leave it the same. */
  abstract count(): number

  /** Keeps Vue from making a proxy of it. */
  get [Symbol.toStringTag](): string {
    return 'ListCursor'
  }

  /** @internal */
  get [LIST](): ListState {
    return this.list() as ListState
  }

  /** The rows, in a new array. */
  fetch(): R[] {
    const state = this[LIST]
    return (state.read(inScope(state.adapter))?.documents.slice() ??
      state.compute().map((entry) => entry.document)) as R[]
  }

  /** Reads the rows as `fetch` does, and returns what the callback makes of each. */
  map<V>(callback: (row: R, index: number) => V): V[] {
    return this.fetch().map((row, index) => callback(row, index))
  }

  /** Reads the rows as `fetch` does, and calls back with each in order. */
  forEach(callback: (row: R, index: number) => void): void {
    this.fetch().forEach((row, index) => callback(row, index))
  }

  [Symbol.iterator](): Iterator<R> {
    return this.fetch().values()
  }

  /** Reports each change of the rows, starting with the present ones unless `skipInitial`. Returns a stop function. */
  observeChanges(callbacks: ObserveCallbacks<R>, skipInitial = false): () => void {
    assertArgument(isObject(callbacks as unknown), 'observeChanges', 'an object of callbacks', callbacks)
    const mailbox: ListChange[] = []
    /** What the observer will have seen once its mailbox is empty. */
    let followed: PatchedList | undefined

    const follow = (): void => {
      const state = this[LIST]
      let list = state.read(undefined)
      if (!list) {
        // Inside a transaction. `read` has arranged for another run when it ends, whichever way.
        list = new PatchedList()
        list.replace(state.compute())
      }
      if (list === followed) return
      if (followed || !skipInitial) {
        for (const change of diff(outlineOf(followed), outlineOf(list), (entry) => entry.id)) mailbox.push(change)
      }
      followed?.mailboxes!.delete(mailbox)
      followed = list
      list.mailboxes = (list.mailboxes ?? new Set()).add(mailbox)
    }
    const report = (): void => {
      for (const change of mailbox.splice(0)) {
        if (followed) attempt(() => deliverChange(documentsOf(change), callbacks as ObserveCallbacks<Doc>))
      }
    }
    const close = (): void => {
      followed?.mailboxes!.delete(mailbox)
      followed = undefined
    }

    try {
      const stop = rerunOnChange(follow, report)
      return () => {
        close()
        stop()
      }
    } catch (error) {
      close()
      throw error
    }
  }
}
