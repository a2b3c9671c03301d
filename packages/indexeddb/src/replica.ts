import { type LoadResponse, type StorageContext, StorageError } from '@eddydb/core'
import { isNamed } from './connection'
import { areEntries, type Doc, type Entry, type Position, type Transaction } from './format'
import { append, readTail, replay, toPatches, tryAppend } from './log'
import { openCollection, type Opened, type Shape } from './open-collection'
import { writeSnapshot } from './snapshot'
import { isWorthFolding } from './weight'

export type OnChange = (data?: LoadResponse<Doc>) => void | Promise<void>

/** What a replica wants of a transaction. With no entries it only catches up. */
export interface Request {
  readonly entries: readonly Entry[]
  readonly weight: number
  /** Whether to fold the log, if that is still due. */
  readonly compacts?: boolean
  /** Whether the entries are not the patches that the collection expects to be applied. */
  readonly isDerived?: boolean
}

/** What a transaction found and did. None of it counts until the transaction is committed. */
export interface Outcome {
  readonly position: Position
  /** What others stored before the request's own entries. */
  readonly news?: LoadResponse<Doc> | undefined
  /** Whether others have something new to read. */
  readonly isChanged: boolean
  readonly damage?: StorageError | undefined
}

/** For a wrapper that passes no context on. Such a collection has no versions. */
const PLAIN_SHAPE: Shape = {
  version: 1,
  primaryKey: 'id',
  migrate(items, stored) {
    if (stored === 1) return items as Doc[]
    throw new StorageError(`The stored data has version ${stored}, but this code knows only version 1.`)
  },
}

/**
 * One collection's view of what is stored under its name.
 *
 * Invariant: the collection has been given, or has itself saved, exactly the saves up to `position`.
 */
export class Replica {
  listener: { readonly onChange: OnChange; readonly context: StorageContext<Doc> | undefined } | undefined
  position: Position | undefined
  /** Set when the stored data turned out to be no longer for this code, until a load succeeds. */
  private isRefused = false
  /** Work that nobody waits for is repeated, so only the first of a run of failures is reported. */
  private isFailing = false

  constructor(
    readonly name: string,
    readonly isStrict: boolean,
  ) {}

  get shape(): Shape {
    return this.listener?.context ?? PLAIN_SHAPE
  }

  get isFollowing(): boolean {
    return !!this.listener && !!this.position && !this.isRefused
  }

  async load(transaction: Transaction, seed?: readonly unknown[]): Promise<Outcome> {
    const { position, documents, isRewritten, damage } = await openCollection(transaction, this.name, this.shape, seed)
    return { position, news: { items: [...documents.values()] }, isChanged: isRewritten, damage }
  }

  /** Catches up without writing. Gives nothing if that takes an `exchange`. */
  async peek(transaction: Transaction): Promise<Outcome | undefined> {
    const tail = this.position && (await readTail(transaction, this.name, this.position))
    return tail && { position: tail.position, news: newsOf(tail.entries), isChanged: false }
  }

  /** Catches up, and then stores the request. */
  async exchange(transaction: Transaction, request: Request): Promise<Outcome> {
    const { entries, weight, compacts } = request
    const { name, shape } = this
    if (!areEntries(entries, shape.primaryKey)) {
      throw new StorageError(`Every document needs a string or a number as its ${shape.primaryKey}.`)
    }
    // A save that would make compaction due by itself goes straight into the pages, and so is written only once.
    const folds = ({ head, logWeight }: Position): boolean => isWorthFolding(compacts ? logWeight : weight, head)
    const hasEntries = entries.length > 0
    const log = (end: Position): Position => (hasEntries ? append(transaction, name, end, request) : end)

    if (hasEntries && this.position && !folds(this.position)) {
      const position = await tryAppend(transaction, name, this.position, request)
      if (position) return { position, isChanged: true }
    }

    const peeked = await this.peek(transaction)
    if (peeked && !folds(peeked.position)) return { ...peeked, position: log(peeked.position), isChanged: hasEntries }

    const { position, documents, pages, isRewritten, damage } = await this.reopen(transaction)
    const news = peeked && !isRewritten ? peeked.news : { items: [...documents.values()] }
    const outcome = { news, isChanged: isRewritten || hasEntries, damage }
    if (!folds(position)) return { ...outcome, position: log(position) }
    replay(documents, entries)
    const end = { ...position, last: position.last + (hasEntries ? 1 : 0) }
    return { ...outcome, position: writeSnapshot(transaction, name, { position: end, documents, pages }).position }
  }

  /** Takes note of a committed outcome. */
  advance({ position, damage }: Outcome): void {
    const isReplaced = this.position && this.position.head.epoch !== position.head.epoch
    this.position = position
    this.isRefused = this.isFailing = false
    if (damage) this.report(damage)
    else if (isReplaced) {
      this.report(new StorageError('The stored data was deleted or repaired elsewhere, and has been read afresh.'))
    }
  }

  /** Calls the collection before it returns, and never rejects. */
  async deliver(news: LoadResponse<Doc> | undefined, isDerived = false): Promise<void> {
    if (!news || !this.listener) return
    // A wrapper that drops the context knows no patches, and one that drops the patches saved something other than
    // what the collection would replay on the news. A reload is right for both.
    await this.notify(this.listener.context && !isDerived ? news : undefined)
  }

  /** Has the collection load again. That fails for the same reason, after which it stops saving and says why. */
  refuse(): void {
    if (!this.isFollowing) return
    this.isRefused = true
    void this.notify(undefined)
  }

  failInBackground(error: unknown): void {
    if (!this.isFailing && !this.isRefused) this.report(toStorageError(error))
    this.isFailing = true
  }

  report(error: unknown): void {
    if (this.listener?.context) this.listener.context.report(error)
    else console.error(error)
  }

  private async reopen(transaction: Transaction): Promise<Opened> {
    try {
      return await openCollection(transaction, this.name, this.shape)
    } catch (error) {
      if (error instanceof StorageError) this.refuse()
      throw error
    }
  }

  private async notify(news: LoadResponse<Doc> | undefined): Promise<void> {
    try {
      await this.listener?.onChange(news)
    } catch (error) {
      this.report(error)
    }
  }
}

function newsOf(tail: readonly Entry[]): LoadResponse<Doc> | undefined {
  return tail.length > 0 ? { patches: toPatches(tail) } : undefined
}

/** Always a new error, since one failure may go to several collections and each puts its name on what it gets. */
export function toStorageError(error: unknown): StorageError {
  if (error instanceof StorageError) {
    const { message, path, value, cause } = error
    return new StorageError(message, { path, value, cause })
  }
  const message = isNamed(error, 'QuotaExceededError')
    ? `The browser's storage for this site is full. Free some space, then call flush(). (${String(error)})`
    : `IndexedDB failed: ${String(error)}`
  return new StorageError(message, { cause: error })
}
