import { isPlainObject } from '@eddydb/core/extend'
import { check, checkOptions, wholeNumber } from '../checks'
import type { Scope } from '../scope'
import type { Order } from '../stage'
import { parseSort, ranking } from '../stages/sort'
import type { Doc } from '../values/document'
import { type OrderedMap, orderedMap } from '../values/ordered-map'
import type { Accumulation, Accumulator } from './accumulator'

type End = 'top' | 'bottom'

interface Candidate {
  sortKeys: unknown[]
  output: unknown
}

/** The outputs of a group in the order of `sortBy`, so the next is at hand when one of the best leaves. */
class Top implements Accumulator {
  private readonly outputs: OrderedMap<unknown, unknown>

  /** Without a `size`, it gives one value and no array. */
  constructor(
    private readonly end: End,
    private readonly size: number | undefined,
    order: Order,
    private readonly isLive: boolean,
  ) {
    this.outputs = orderedMap(end === 'top' ? order : (a, b) => order(b, a))
  }

  add({ sortKeys, output }: Candidate, rank: unknown): void {
    const { outputs } = this
    outputs.set([...sortKeys, rank], output)
    if (!this.isLive && outputs.size > (this.size ?? 1)) outputs.delete(outputs.maxKey())
  }

  remove({ sortKeys }: Candidate, rank: unknown): void {
    this.outputs.delete([...sortKeys, rank])
  }

  result(): unknown {
    const best: unknown[] = []
    for (const output of this.outputs.values()) {
      best.push(output)
      if (best.length === (this.size ?? 1)) break
    }
    if (this.size === undefined) return best[0] ?? null
    return this.end === 'top' ? best : best.reverse()
  }
}

/** As in MongoDB, `n` is an expression whose fields are those of the group's `_id`. */
function compileSize(n: unknown, scope: Scope, subject: string): (key: unknown, variables: Doc) => number {
  const checked = (value: unknown): number => {
    const size = wholeNumber(value)
    check(size !== undefined && size > 0, `The n of ${subject} must be a whole number above 0.`, value)
    return size
  }
  const isComputed = isPlainObject(n) || (typeof n === 'string' && n.startsWith('$'))
  if (!isComputed) checked(n)
  const compute = scope.compile(n)
  return (key, variables) => checked(compute(isPlainObject(key) ? key : {}, variables))
}

/** `$top`, `$topN`, `$bottom` and `$bottomN`. */
export function compileTop(end: End, gives: 'one' | 'several') {
  return (operand: unknown, scope: Scope, subject: string): Accumulation => {
    checkOptions(operand, gives === 'one' ? ['sortBy', 'output'] : ['n', 'sortBy', 'output'])
    check(operand.output !== undefined && operand.sortBy !== undefined, `${subject} needs sortBy and output.`, operand)
    const keys = parseSort(operand.sortBy)
    const outputOf = scope.compile(operand.output)
    const sizeOf = gives === 'several' ? compileSize(operand.n, scope, subject) : undefined
    return {
      read: (document, variables): Candidate => ({
        sortKeys: keys.map((key) => key.read(document)),
        output: outputOf(document, variables) ?? null,
      }),
      create: ({ isLive, order, variables }, key) =>
        new Top(end, sizeOf?.(key, variables), ranking(keys, order).order, isLive),
    }
  }
}
