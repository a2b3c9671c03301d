import type { Index } from '../indexes/contract'
import { type IndexDefinition, instantiate } from '../indexes/definition'
import { IndexingError } from '../values/errors'
import type { AutoIndexes } from './auto-indexes'
import type { Change, Table } from './table'

/** An index as `listIndices()` shows it. */
export interface IndexDescription {
  name: string
  collectionName: string
  type: string
  fields: string[]
  unique: boolean
}

const fieldsOf = (index: Index): string[] => index.paths.map((path) => path.text)

/** Unchanged parts of a document keep their identity, so one comparison a field tells. `===` would fetch the value. */
function touches({ paths }: Index, { before, after }: Change): boolean {
  if (!before || !after) return true
  for (const { root } of paths) if (!Object.is(before[root], after[root])) return true
  return false
}

/** The indexes of a table, kept in step with it. */
export class IndexSet {
  declared: readonly Index[] = []
  /** Those that joins have built for want of a declared one. */
  forJoins: readonly Index[] = []
  /** The declared indexes, those of joins and the automatic ones. */
  all: readonly Index[] = []
  readonly #table: Table
  readonly #collectionName: string

  constructor(
    table: Table,
    collectionName: string,
    readonly automatic: AutoIndexes | undefined,
  ) {
    this.#table = table
    this.#collectionName = collectionName
  }

  /** Makes and fills an index, or throws and leaves nothing behind. It is not yet part of the set. */
  build(definition: IndexDefinition): Index {
    const index = instantiate(definition, this.#collectionName)
    const path = definition.fields.join(', ')
    if (this.over(definition.fields).some((other) => other.type === index.type)) {
      throw new IndexingError(`There is already a ${index.type} index on ${path}. Drop it first.`, { path })
    }
    const isTaken = (): boolean => this.declared.some((other) => other.name === index.name)
    if (isTaken() && !definition.options.name) index.name += `:${index.type}`
    if (isTaken()) throw new IndexingError(`There is already an index named "${index.name}".`, { path })
    const { documents } = this.#table
    index.load(documents)
    for (const objection of index.refused?.values() ?? []) {
      index.dispose?.()
      throw objection
    }
    if (index.unique) documents.forEach((document, slot) => document && index.verify!(slot, document, this.#idAt))
    return index
  }

  /** Sets the declared indexes, and frees those that leave. The others must earn their place again. */
  declare(indexes: readonly Index[]): void {
    const dropped = this.declared.filter((index) => !indexes.includes(index))
    this.declared = indexes
    this.forJoins = []
    this.automatic?.clear()
    this.refresh()
    for (const index of dropped) index.dispose?.()
  }

  refresh(): void {
    this.all = [...this.declared, ...this.forJoins, ...(this.automatic?.list ?? [])]
  }

  /** The declared indexes over exactly these fields. */
  over(fields: readonly string[]): Index[] {
    return this.declared.filter(
      ({ paths }) => paths.length === fields.length && paths.every((path, i) => path.text === fields[i]),
    )
  }

  describe(index: Index): IndexDescription {
    const { name, type, unique = false } = index
    return { name, collectionName: this.#collectionName, type, fields: fieldsOf(index), unique }
  }

  /** Throws if an index cannot hold one of the new documents. */
  check(changes: readonly Change[]): void {
    for (const index of this.declared) {
      if (index.check)
        for (const change of changes) if (change.after && touches(index, change)) index.check(change.after)
    }
  }

  /** Follows changes that the table has taken. */
  update(changes: readonly Change[]): void {
    // One change costs a few times more than one document of a bulk load.
    const reloadFrom = 1000 + this.#table.size / 2
    for (const index of this.all) {
      let count = 0
      for (const change of changes) if (touches(index, change)) count++
      if (count === 0) continue
      if (this.automatic?.noteChanges(index, count)) this.refresh()
      else if (count >= reloadFrom) index.load(this.#table.documents)
      else
        for (const change of changes) if (touches(index, change)) index.update(change.slot, change.before, change.after)
    }
  }

  /** Throws if the changes, taken together, break a unique index. */
  verify(changes: readonly Change[]): void {
    for (const index of this.declared) {
      if (!index.unique) continue
      for (const change of changes) {
        if (change.after && touches(index, change)) index.verify!(change.slot, change.after, this.#idAt)
      }
    }
  }

  reload(): void {
    for (const index of this.all) index.load(this.#table.documents)
  }

  readonly #idAt = (slot: number): unknown => this.#table.idOf(this.#table.documents[slot])
}
