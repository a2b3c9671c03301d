import { createHash } from 'node:crypto'
import { isName } from './limits'
import { Recent } from './recent'

/** `authorize` gives a user's list again with each request. Finding it here costs a tenth of checking and sorting it. */
const known = /* @__PURE__ */ new Recent<string, PartitionSet>(16_000_000)

/** Some names of partitions. */
export class PartitionSet {
  /** Sorted. */
  readonly names: readonly string[]
  readonly json: string
  /** Equal for equal sets. */
  readonly key: string
  readonly #members: Set<string>

  /** Returns nothing if one is no name. */
  static of(names: readonly unknown[]): PartitionSet | undefined {
    const text = JSON.stringify(names)
    const set = known.get(text) ?? (Array.from(names).every(isName) ? new PartitionSet(names as string[]) : undefined)
    if (set) known.set(text, set, 200 + text.length)
    return set
  }

  /** For names that have been checked, and for the empty one of a server without `authorize`. */
  static trusting(names: readonly string[]): PartitionSet {
    return new PartitionSet(names)
  }

  private constructor(names: readonly string[]) {
    this.#members = new Set(names)
    this.names = [...this.#members].sort()
    this.json = JSON.stringify(this.names)
    this.key = createHash('sha256').update(this.json).digest('base64url').slice(0, 22)
  }

  get size(): number {
    return this.names.length
  }

  has(name: unknown): name is string {
    return this.#members.has(name as string)
  }

  filter(test: (name: string) => boolean): PartitionSet {
    const names = this.names.filter(test)
    return names.length === this.size ? this : new PartitionSet(names)
  }

  /** Those that a client has asked for, or all if it has named none. */
  among(wanted: readonly string[] | undefined): PartitionSet {
    return wanted ? new PartitionSet(wanted.filter((name) => this.has(name))) : this
  }
}
