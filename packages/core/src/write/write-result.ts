/** The ids of the documents that a write matched or inserted. */
export class WriteResult<I> implements Iterable<I> {
  /** How many there are. */
  readonly affectedCount: number

  /** Only a collection makes one. */
  constructor(private readonly ids: readonly I[]) {
    this.affectedCount = ids.length
  }

  /** The same as `affectedCount`. */
  getAffectedCount(): number {
    return this.affectedCount
  }

  /** Goes through the ids. */
  [Symbol.iterator](): Iterator<I> {
    return this.ids[Symbol.iterator]()
  }
}
