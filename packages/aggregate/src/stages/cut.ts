import { check } from '../checks'
import { NetChanges } from '../net-changes'
import { type Change, type Operator, type Order, OutOfStep, type Row, type Stage, type Stream } from '../stage'
import { type OrderedMap, orderedMap } from '../values/ordered-map'

type Part = OrderedMap<unknown, Row>

/**
 * Splits a stream into its first `size` rows and the rest, and passes on one of the two parts.
 *
 * Invariant: every row of `head` comes before every row of `tail`, and between calls `head` is full unless `tail` is
 * empty. A change therefore moves at most one row across, however far into the stream the cut lies.
 */
class Cut implements Operator {
  private readonly head: Part
  private readonly tail: Part
  private readonly passed: Part

  constructor(
    private readonly size: number,
    private readonly order: Order,
    passes: 'head' | 'tail',
    private readonly isLive: boolean,
  ) {
    this.head = orderedMap(order)
    this.tail = orderedMap(order)
    this.passed = this[passes]
  }

  get wantsMore(): boolean {
    return this.head.size < this.size
  }

  apply(changes: readonly Change[]): readonly Change[] {
    if (changes.length === 0) return changes
    const { head, tail, size } = this
    const net = new NetChanges()
    for (const { before } of changes) if (before) this.take(this.isInHead(before) ? head : tail, before.rank, net)
    for (const { after } of changes) {
      if (!after) continue
      this.put((head.size < size && tail.size === 0) || this.isInHead(after) ? head : tail, after, net)
      if (head.size > size) this.put(tail, this.take(head, head.maxKey(), net), net)
    }
    while (head.size < size && tail.size > 0) this.put(head, this.take(tail, tail.minKey(), net), net)
    return net.list()
  }

  private isInHead({ rank }: Row): boolean {
    return this.head.size > 0 && this.order(rank, this.head.maxKey()) <= 0
  }

  private put(part: Part, row: Row, net: NetChanges): void {
    if (this.isLive || part === this.head) part.set(row.rank, row)
    if (part === this.passed) net.join(row)
  }

  private take(part: Part, rank: unknown, net: NetChanges): Row {
    const row = part.get(rank)
    if (!row) throw new OutOfStep()
    part.delete(rank)
    if (part === this.passed) net.leave(row)
    return row
  }
}

export function skip(count: unknown, input: Stream): Stage {
  check(Number.isInteger(count) && (count as number) >= 0, 'Expected a whole number that is not negative.', count)
  return {
    output: input,
    start: ({ view }) =>
      count === 0 ? { apply: (changes) => changes } : new Cut(count as number, input.order, 'tail', view.isLive),
  }
}

export function limit(count: unknown, input: Stream): Stage {
  check(Number.isInteger(count) && (count as number) > 0, 'Expected a whole number above 0.', count)
  return { output: input, start: ({ view }) => new Cut(count as number, input.order, 'head', view.isLive) }
}
