import { NetChanges } from '../net-changes'
import { check } from '../checks'
import type { Operator, Order, Row, Stage, Stream } from '../stage'
import { orderedMap } from '../values/ordered-map'

/**
 * Splits a stream into its first `size` rows and the rest, and passes on one of the two parts.
 *
 * Invariant: every row of `head` comes before every row of `tail`, and between calls `head` is full unless `tail` is
 * empty. A change therefore moves at most one row across, however far into the stream the cut lies.
 */
function cut(size: number, order: Order, passes: 'head' | 'tail', isLive: boolean): Operator {
  const head = orderedMap<unknown, Row>(order)
  const tail = orderedMap<unknown, Row>(order)
  const passed = passes === 'head' ? head : tail

  return (changes) => {
    const net = new NetChanges()
    const put = (part: typeof head, row: Row): void => {
      if (isLive || part === head) part.set(row.rank, row)
      if (part === passed) net.join(row)
    }
    const take = (part: typeof head, rank: unknown): Row => {
      const row = part.get(rank)!
      part.delete(rank)
      if (part === passed) net.leave(row)
      return row
    }
    const isInHead = ({ rank }: Row): boolean => head.size > 0 && order(rank, head.maxKey()) <= 0

    for (const { before } of changes) if (before) take(isInHead(before) ? head : tail, before.rank)
    for (const { after } of changes) {
      if (!after) continue
      put(isInHead(after) || (head.size < size && tail.size === 0) ? head : tail, after)
      if (head.size > size) put(tail, take(head, head.maxKey()))
    }
    while (head.size < size && tail.size > 0) put(head, take(tail, tail.minKey()))
    return net.list()
  }
}

export function skip(count: unknown, input: Stream): Stage {
  check(Number.isInteger(count) && (count as number) >= 0, 'Expected a whole number that is not negative.', count)
  return {
    output: input,
    start: (isLive) => (count === 0 ? (changes) => changes : cut(count as number, input.order, 'tail', isLive)),
  }
}

export function limit(count: unknown, input: Stream): Stage {
  check(Number.isInteger(count) && (count as number) > 0, 'Expected a whole number above 0.', count)
  return { output: input, start: (isLive) => cut(count as number, input.order, 'head', isLive) }
}
