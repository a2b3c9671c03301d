import { randomId } from '@eddydb/core'

/** One transaction, as far as a manager's collections have told of it. */
export interface Joint {
  /** What its mutations carry. */
  readonly id: string
  /** The collections that it wrote to. */
  readonly names: Set<string>
  /** Called when there is one more. */
  readonly onGrowth: (() => void)[]
}

/** Tells apart the transactions of different pages, whose numbers all start at 1. */
let page: string | undefined

/** Brings together the parts of each transaction, which a manager's collections commit one by one, in one tick. */
export class Transactions {
  readonly #open = new Map<number, Joint>()

  join(number: number, name: string): Joint {
    if (this.#open.size === 0) queueMicrotask(() => this.#open.clear())
    const joint = this.#open.get(number) ?? { id: `${(page ??= randomId())}:${number}`, names: new Set(), onGrowth: [] }
    this.#open.set(number, joint)
    if (joint.names.has(name)) return joint
    joint.names.add(name)
    for (const listener of joint.onGrowth) listener()
    return joint
  }
}
