/** A map that forgets what was set longest ago, once the weights of its values exceed a bound. */
export class Recent<K, V> {
  readonly #entries = new Map<K, { value: V; weight: number }>()
  readonly #bound: number
  #weight = 0

  constructor(bound: number) {
    this.#bound = bound
  }

  get(key: K): V | undefined {
    return this.#entries.get(key)?.value
  }

  set(key: K, value: V, weight = 1): void {
    this.#remove(key)
    this.#entries.set(key, { value, weight })
    this.#weight += weight
    if (this.#weight <= this.#bound) return
    for (const oldest of this.#entries.keys()) {
      if (this.#weight <= this.#bound * 0.9) break
      this.#remove(oldest)
    }
  }

  #remove(key: K): void {
    this.#weight -= this.#entries.get(key)?.weight ?? 0
    this.#entries.delete(key)
  }
}
