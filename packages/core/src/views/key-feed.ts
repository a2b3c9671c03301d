import type { Change, Table } from '../engine/table'
import type { Test } from '../query/condition'
import type { ViewChange } from '../read/live-view'
import { compare } from '../values/compare'
import type { Doc } from '../values/document'
import type { CountFeed, Feed, Follower } from './feed'
import type { KeyListener, KeyRouter } from './key-router'

/** The few documents that hold one of some keys. There may be one of these for each row of a long list. */
export class KeyFeed implements Feed, CountFeed, KeyListener {
  readonly isWindow = false
  /** Each written slot, with the document that the follower last saw there. */
  #inbox: Map<number, Doc | undefined> | undefined = undefined
  #total = 0
  readonly #table: Table
  readonly #router: KeyRouter
  readonly #keys: readonly unknown[]
  /** The slots that hold a key, in rising order, until the first `take`. */
  #first: readonly number[] | undefined
  readonly #test: Test<Doc> | undefined
  readonly #follower: Follower | undefined

  constructor(
    table: Table,
    router: KeyRouter,
    keys: readonly unknown[],
    first: readonly number[] | undefined,
    test: Test<Doc> | undefined,
    follower: Follower | undefined,
  ) {
    this.#table = table
    this.#router = router
    this.#keys = keys
    this.#first = first
    this.#test = test
    this.#follower = follower
    if (follower) for (const key of keys) router.add(key, this)
  }

  hear({ slot, before }: Change): void {
    this.#inbox ??= new Map()
    if (!this.#inbox.has(slot)) this.#inbox.set(slot, before)
    this.#follower!.touch()
  }

  lose(): void {
    this.#follower!.lose()
  }

  take(): ViewChange[] {
    const first = this.#first
    const inbox = this.#inbox
    const table = this.#table
    const test = this.#test
    const changes: ViewChange[] = []
    this.#first = this.#inbox = undefined
    if (first) {
      for (const position of first) {
        const after = table.documents[position]!
        if (!test || test(after)) changes.push({ position, before: undefined, after })
      }
    } else if (inbox) {
      const joining: ViewChange[] = []
      for (const [position, seen] of inbox) {
        const before = this.#matching(seen)
        const after = this.#matching(table.documents[position])
        if (before === after) continue
        // A document with another id is another document. All that leave go first, since ids may be reused.
        if (table.idOf(before) === table.idOf(after)) joining.push({ position, before, after })
        else {
          if (before) changes.push({ position, before, after: undefined })
          if (after) joining.push({ position, before: undefined, after })
        }
      }
      for (const change of joining) changes.push(change)
    }
    return changes
  }

  count(): number {
    if (this.#first && !this.#test) {
      this.#total = this.#first.length
      this.#first = undefined
    }
    for (const { before, after } of this.take()) this.#total += Number(!before) - Number(!after)
    return this.#total
  }

  close(): void {
    if (this.#follower) for (const key of this.#keys) this.#router.remove(key, this)
  }

  #matching(document: Doc | undefined): Doc | undefined {
    if (!document) return undefined
    const value = this.#router.path.read(document)
    const isKey = (one: unknown): boolean => this.#keys.some((key) => compare(key, one) === 0)
    const holdsKey = Array.isArray(value) ? value.some(isKey) : isKey(value)
    return holdsKey && (!this.#test || this.#test(document)) ? document : undefined
  }
}
