import { keyOf, primitiveKey } from './compare'
import { isObject } from './document'

/** A map whose keys are equal when a query would find them equal. Primitives cost one native lookup. */
export class ValueMap<V> {
  readonly #primitives = new Map<unknown, V>()
  #objects: Map<string, V> | undefined

  get size(): number {
    return this.#primitives.size + (this.#objects?.size ?? 0)
  }

  get(key: unknown): V | undefined {
    return isObject(key) ? this.#objects?.get(keyOf(key)) : this.#primitives.get(primitiveKey(key))
  }

  set(key: unknown, value: V): void {
    if (isObject(key)) (this.#objects ??= new Map()).set(keyOf(key), value)
    else this.#primitives.set(primitiveKey(key), value)
  }

  delete(key: unknown): void {
    if (isObject(key)) this.#objects?.delete(keyOf(key))
    else this.#primitives.delete(primitiveKey(key))
  }

  values(): V[] {
    return [...this.#primitives.values(), ...(this.#objects?.values() ?? [])]
  }
}

/** The values without their repeats, in the order of first appearance. */
export function distinct(values: readonly unknown[]): unknown[] {
  const seen = new ValueMap<true>()
  const result: unknown[] = []
  for (const value of values) {
    if (seen.get(value)) continue
    seen.set(value, true)
    result.push(value)
  }
  return result
}
