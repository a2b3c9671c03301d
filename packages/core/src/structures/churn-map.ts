/** So that a small map is not swept at every removal. */
const SPARE_VACANCIES = 16

/**
 * A map for keys that come and go. V8 leaves a deleted entry in its hash chain until the whole table is rebuilt, so in
 * a large `Map` a key that is deleted and set again costs more each time: fiftyfold after 50,000 rounds.
 * Here a removal only vacates the entry, and vacancies are swept once they outnumber the values.
 */
export class ChurnMap<K, V extends NonNullable<unknown>> {
  readonly #entries = new Map<K, V | undefined>()
  #vacancies = 0

  /** How many keys have a value. */
  get size(): number {
    return this.#entries.size - this.#vacancies
  }

  /** The key's value, or `undefined` if it has none. */
  get(key: K): V | undefined {
    return this.#entries.get(key)
  }

  /** Whether the key has a value. */
  has(key: K): boolean {
    return this.#entries.get(key) !== undefined
  }

  /** Adds or replaces a value. It cannot be `undefined`, which marks a vacancy. */
  set(key: K, value: V): this {
    if (this.#vacancies > 0 && this.#entries.has(key) && !this.has(key)) this.#vacancies--
    this.#entries.set(key, value)
    return this
  }

  /** Returns whether the key was there. */
  delete(key: K): boolean {
    if (!this.has(key)) return false
    const entries = this.#entries.set(key, undefined)
    if (++this.#vacancies > this.size + SPARE_VACANCIES) {
      entries.forEach((value, vacant) => value === undefined && entries.delete(vacant))
      this.#vacancies = 0
    }
    return true
  }

  /** In a new array, in no promised order. */
  values(): V[] {
    return [...this.#entries.values()].filter((value) => value !== undefined)
  }
}
