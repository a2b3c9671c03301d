import { BitmapIndex } from '../indexes/bitmap-index'
import type { Index } from '../indexes/contract'
import { equals } from '../query/field-conditions'
import type { Postings } from '../structures/postings'
import { primitiveKey } from '../values/compare'
import type { Doc } from '../values/document'
import type { Path } from '../values/path'
import { collectingInto } from '../values/search'
import { Planner } from './planner'
import type { Store } from './store'

/** Below this many writes, an index is kept however small its table. */
const MIN_UPKEEP = 1000

/**
 * An index that a join has built. It goes when its upkeep since a join last needed it has cost about what building it
 * again would, so a screen that is opened again soon finds it there.
 */
class JoinIndex extends BitmapIndex {
  upkeep = 0
  readonly #store: Store
  readonly #isNeeded: () => boolean

  constructor(store: Store, path: Path, isNeeded: () => boolean) {
    super(`join:${path.text}`, [path])
    this.#store = store
    this.#isNeeded = isNeeded
  }

  override update(slot: number, before: Doc | undefined, after: Doc | undefined): void {
    super.update(slot, before, after)
    const { table, indexes } = this.#store
    if (this.#isNeeded() || ++this.upkeep < MIN_UPKEEP + table.size / 2) return
    indexes.forJoins = indexes.forJoins.filter((index) => index !== this)
    indexes.refresh()
  }
}

type Find = (value: unknown) => Postings | undefined

/** Finds the documents that hold a value at one path, through an index, which it builds if the store has none. */
export class KeyFinder {
  /** The list of indexes from which `find` was chosen. */
  #indexes: readonly Index[] | undefined
  #find: Find | undefined
  readonly #store: Store
  readonly #path: Path
  /** Whether a live view is following the path. */
  readonly #isNeeded: () => boolean

  constructor(store: Store, path: Path, isNeeded: () => boolean) {
    this.#store = store
    this.#path = path
    this.#isNeeded = isNeeded
  }

  /** The value must not be an array, since an index holds only the elements of those. */
  slotsOf(value: unknown): Postings | undefined {
    if (this.#indexes !== this.#store.indexes.all) {
      this.#find = this.#choose()
      this.#indexes = this.#store.indexes.all
    }
    return this.#find!(value ?? null)
  }

  #choose(): Find {
    const store = this.#store
    const path = this.#path
    const { table, indexes } = store
    if (path.text === table.primaryKey) return (id) => table.slotOf(primitiveKey(id))

    const leading = indexes.declared.filter(({ paths }) => paths[0]!.text === path.text)
    const plain = leading.find((index) => index instanceof BitmapIndex && index.paths.length === 1)
    if (plain) return (value) => (plain as BitmapIndex).slotsOf(value)
    // A column answers only by a pass over all its cells.
    const other = leading.find((index) => index.type !== 'vector' && index.match([equals(path, 0)], () => true))
    if (other) return (value) => this.#plan(other, value)

    const index = this.#built()
    return (value) => {
      index.upkeep = 0
      return index.slotsOf(value)
    }
  }

  #plan(index: Index, value: unknown): number[] {
    const slots: number[] = []
    new Planner(this.#store.table, [index], () => {})
      .plan([equals(this.#path, value)])
      .each(collectingInto(slots), Infinity)
    return slots
  }

  #built(): JoinIndex {
    const store = this.#store
    const path = this.#path
    const { indexes } = store
    const known = indexes.forJoins.find(({ paths }) => paths[0]!.text === path.text)
    if (known) return known as JoinIndex
    const index = new JoinIndex(store, path, this.#isNeeded)
    index.load(store.table.documents)
    indexes.forJoins = [...indexes.forJoins, index]
    indexes.refresh()
    return index
  }
}
