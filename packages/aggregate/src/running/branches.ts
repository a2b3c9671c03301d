import { ChurnMap, PatchedList } from '@eddydb/core/extend'
import type { Change, Row, View } from '../stage'
import type { Doc } from '../values/document'
import { exactKey } from '../values/exact-key'
import { type MapKey, mapKey } from '../values/map-key'
import type { Plan } from './plan'
import { patchResult, type Result } from './result'
import { Run } from './run'

/** A parent row's hold on a branch. */
export interface Hold {
  readonly branch: Branch
  /** Its place among the branch's holds. */
  index: number
  /** The branch has news. It is called once until the branch is next refreshed. */
  wake(): void
}

const NO_CHANGES: readonly Change[] = []

/**
 * A nested pipeline's run and result, for all the parent rows that have the same keys and variables. It exists only
 * while one of them holds it.
 */
export class Branch extends Run {
  readonly result: Result = new PatchedList()
  /** What its last refresh did. Each hold that was woken reads this in that same round. */
  lastChanges: readonly Change[] = NO_CHANGES
  holds: Hold[] | undefined = undefined
  private phase: 'new' | 'due' | 'current' = 'new'
  private array: readonly unknown[] | undefined = undefined

  constructor(
    plan: Plan,
    view: View,
    variables: Doc,
    keys: readonly unknown[] | undefined,
    readonly signature: MapKey,
  ) {
    super(plan, view, variables, keys)
  }

  get rows(): readonly Row[] {
    return this.result.entries
  }

  /** A frozen array, which stays the same one for as long as its content does. */
  get documents(): readonly unknown[] {
    return (this.array ??= Object.freeze(this.result.documents.slice()))
  }

  override touch(): void {
    super.touch()
    if (this.phase !== 'current') return
    this.phase = 'due'
    for (const hold of this.holds ?? []) hold.wake()
  }

  refresh(): void {
    const { phase, result } = this
    if (phase === 'current') return
    this.phase = 'current'
    const { version } = result
    const changes = this.advance()
    patchResult(result, changes, this.plan.order)
    if (result.version !== version) this.array = undefined
    if (phase === 'due') this.lastChanges = changes
  }
}

const NO_VARIABLES: Doc = {}

/** Equal for the rows that can share a branch. The usual case, of one number or string, builds no text. */
function signatureOf(keys: readonly unknown[] | undefined, values: readonly unknown[]): MapKey {
  if (keys?.length === 1 && values.length === 0) return mapKey(keys[0])
  const [only] = values
  const isSimple =
    !keys && values.length === 1 && (typeof only === 'string' || (typeof only === 'number' && only !== 0))
  // No `mapKey` starts this way.
  return isSimple ? mapKey(only) : `\0\0${exactKey([keys, values])}`
}

/** The branches of one stage in one view, however deep the stage is nested. */
export class Branches {
  private readonly bySignature = new ChurnMap<MapKey, Branch>()

  constructor(
    private readonly plan: Plan,
    /** The variables that the plan uses. */
    private readonly names: readonly string[],
    private readonly view: View,
  ) {}

  /** The branch for some keys and for values of the variables, up to date. In a live view, `hold` must follow. */
  get(keys: readonly unknown[] | undefined, values: readonly unknown[]): Branch {
    const { names } = this
    const signature = signatureOf(keys, values)
    let branch = this.bySignature.get(signature)
    if (!branch) {
      const variables = names.length > 0 ? Object.fromEntries(names.map((name, i) => [name, values[i]])) : NO_VARIABLES
      // It is filed before it runs, so that it is closed with the view even if it throws.
      this.bySignature.set(signature, (branch = new Branch(this.plan, this.view, variables, keys, signature)))
    }
    branch.refresh()
    return branch
  }

  hold(hold: Hold): void {
    const { branch } = hold
    hold.index = branch.holds?.length ?? 0
    if (branch.holds) branch.holds.push(hold)
    else branch.holds = [hold]
  }

  release({ branch, index }: Hold): void {
    const holds = branch.holds!
    const last = holds.pop()!
    if (index < holds.length) {
      holds[index] = last
      last.index = index
    }
    if (holds.length > 0) return
    this.bySignature.delete(branch.signature)
    branch.release()
  }

  close(): void {
    for (const branch of this.bySignature.values()) branch.close()
  }
}
