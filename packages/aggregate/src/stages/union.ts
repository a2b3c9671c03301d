import { isCollection, valueKey } from '@eddydb/core/extend'
import { checkCollection, checkOptions } from '../checks'
import type { Branch, Branches, Hold } from '../running/branches'
import type { Planner } from '../running/plan'
import type { Change, Context, Operator, Order, Row, Stage, Stream } from '../stage'
import { NestedPipeline } from './nested-pipeline'

const OWN = 0
const OTHER = 1

type Side = typeof OWN | typeof OTHER
type Rank = [side: Side, rank: unknown]

/** The two sides may use the same ids, and may even be the same collection. */
function onSide(side: Side, row: Row | undefined): Row | undefined {
  return row && { id: `${side} ${valueKey(row.id)}`, rank: [side, row.rank], document: row.document }
}

/** Passes on its input, and the rows of the one branch that it holds. */
class Union implements Operator {
  private hold: Hold | undefined = undefined
  private isWoken = false

  constructor(
    private readonly nested: NestedPipeline,
    private readonly branches: Branches,
    private readonly context: Context,
  ) {}

  apply(changes: readonly Change[]): readonly Change[] {
    const moved = (side: Side, list: readonly Change[]): Change[] =>
      list.map(({ before, after }) => ({ before: onSide(side, before), after: onSide(side, after) }))
    return moved(OWN, changes).concat(moved(OTHER, this.hold ? this.follow(this.hold.branch) : this.open()))
  }

  release(): void {
    if (this.hold) this.branches.release(this.hold)
  }

  private open(): Change[] {
    const { context } = this
    const branch = this.branches.get(undefined, this.nested.valuesFor({}, context.variables))
    const wake = (): void => {
      this.isWoken = true
      context.touch()
    }
    this.hold = { branch, index: 0, wake }
    this.branches.hold(this.hold)
    return branch.rows.map((after) => ({ before: undefined, after }))
  }

  private follow(branch: Branch): readonly Change[] {
    if (!this.isWoken) return []
    this.isWoken = false
    branch.refresh()
    return branch.lastChanges
  }
}

/** The rows of the input, and then those of another collection's pipeline. */
export function unionWith(specification: unknown, input: Stream, planner: Planner): Stage {
  const isShort = isCollection(specification) || typeof specification === 'string'
  const options = isShort ? { coll: specification } : specification
  checkOptions(options, ['coll', 'pipeline'])
  const { coll, pipeline = [] } = options
  checkCollection(coll, 'coll')
  const nested = new NestedPipeline((scope) => planner.plan(coll, pipeline, scope), input.scope)
  const orders = [input.order, nested.plan.order] as const
  const order: Order = (a, b) => {
    const [side, rank] = a as Rank
    return side - (b as Rank)[0] || orders[side](rank, (b as Rank)[1])
  }
  return {
    output: { ...input, order },
    inputs: nested.plan.inputs,
    start: (context) => new Union(nested, nested.branchesIn(context.view), context),
  }
}
