/** The collections that exist. It holds them weakly, so that one which an app forgets can be collected. */
export class Directory<C extends object> {
  private readonly references = new Set<WeakRef<C>>()
  private sweepAt = 64

  /** Returns a function that takes the collection out again. */
  add(collection: C): () => void {
    const reference = new WeakRef(collection)
    if (this.references.add(reference).size > this.sweepAt) this.sweepAt = 2 * this.list().length + 64
    return () => this.references.delete(reference)
  }

  list(): C[] {
    const alive: C[] = []
    for (const reference of this.references) {
      const collection = reference.deref()
      if (collection) alive.push(collection)
      else this.references.delete(reference)
    }
    return alive
  }
}
