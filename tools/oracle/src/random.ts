import { createHash } from 'node:crypto'

/** A seeded source of choices. */
export class Random {
  #state: number

  constructor(seed: string) {
    this.#state = createHash('sha256').update(seed).digest().readInt32LE()
  }

  /** From 0 up to 1: a counter, scrambled by multiplying and shifting. */
  #next(): number {
    this.#state = (this.#state + 0x9e3779b9) | 0
    let bits = Math.imul(this.#state ^ (this.#state >>> 16), 0x21f0aaad)
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97)
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32
  }

  /** Both bounds are included. */
  int(least: number, most: number): number {
    return least + Math.floor(this.#next() * (most - least + 1))
  }

  chance(probability: number): boolean {
    return this.#next() < probability
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.int(0, choices.length - 1)]!
  }

  /** Calls one of the functions. */
  oneOf<T = unknown>(...makers: (() => NoInfer<T>)[]): T {
    return this.pick(makers)()
  }

  list<T>(least: number, most: number, make: (position: number) => T): T[] {
    return Array.from({ length: this.int(least, most) }, (_, position) => make(position))
  }

  /** Each of the fields or not, in their order. */
  some<T>(fields: Record<string, T>, probability = 0.5): Record<string, T> {
    return Object.fromEntries(Object.entries(fields).filter(() => this.chance(probability)))
  }
}
