/** The ids of the documents that a write matched or inserted. */
export class WriteResult<I> implements Iterable<I> {
  readonly affectedCount: number

  constructor(private readonly ids: readonly I[]) {
    this.affectedCount = ids.length
  }

  getAffectedCount(): number {
    return this.affectedCount
  }

  [Symbol.iterator](): Iterator<I> {
    return this.ids[Symbol.iterator]()
  }
}
