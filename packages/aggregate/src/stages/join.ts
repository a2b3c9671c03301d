import { ChurnMap } from '@eddydb/core/extend'
import { inTurn } from '../net-changes'
import type { Branch, Branches, Hold } from '../running/branches'
import { type Change, type Context, type Operator, OutOfStep, replaceRows, type Row } from '../stage'
import type { Doc } from '../values/document'
import type { MapKey } from '../values/map-key'

/** How a join finds the children of a row, and what it makes of them. */
export interface JoinRule {
  branchFor(branches: Branches, document: Doc, variables: Doc): Branch
  /** The output of a parent, with its branch as that stands. */
  rowsOf(parent: Parent): Row[]
  /** Reports what the last refresh of a parent's branch has done to that output. */
  follow(parent: Parent, output: Change[]): void
}

/** A row that a join has taken in, and its hold on the branch with its children. */
export class Parent implements Hold {
  index = 0
  /** For the rule's own use: what it last gave for this row. */
  shown: Row | undefined = undefined

  constructor(
    private readonly join: Join,
    readonly row: Row,
    readonly branch: Branch,
  ) {}

  wake(): void {
    this.join.wake(this)
  }
}

/** Holds state only for the rows that are in its input. A child's write reaches just the parents that hold it. */
export class Join implements Operator {
  private parents: ChurnMap<MapKey, Parent> | undefined = undefined
  private woken: Parent[] | undefined = undefined

  constructor(
    private readonly rule: JoinRule,
    private readonly branches: Branches,
    private readonly context: Context,
  ) {}

  wake(parent: Parent): void {
    this.woken ??= []
    this.woken.push(parent)
    this.context.touch()
  }

  apply(changes: readonly Change[]): readonly Change[] {
    // The children first, with the parents as they were. A row that changes with its children is netted to one change.
    return this.woken ? inTurn(this.followChildren(), this.followParents(changes)) : this.followParents(changes)
  }

  release(): void {
    for (const parent of this.parents?.values() ?? []) this.branches.release(parent)
  }

  private followChildren(): Change[] {
    const output: Change[] = []
    const woken = this.woken!
    this.woken = undefined
    for (const parent of woken) {
      parent.branch.refresh()
      this.rule.follow(parent, output)
    }
    return output
  }

  private followParents(changes: readonly Change[]): readonly Change[] {
    if (changes.length === 0) return changes
    const { rule, branches, context } = this
    const parents = context.view.isLive ? (this.parents ??= new ChurnMap()) : undefined
    const leaving = changes.map(({ before }) => before && this.take(before))
    const output: Change[] = []
    changes.forEach(({ after }, i) => {
      const parent = after && new Parent(this, after, rule.branchFor(branches, after.document, context.variables))
      if (parent && parents) {
        if (parents.has(after.id)) throw new OutOfStep()
        parents.set(after.id, parent)
        branches.hold(parent)
      }
      replaceRows(output, leaving[i] ? rule.rowsOf(leaving[i]) : NO_ROWS, parent ? rule.rowsOf(parent) : NO_ROWS)
    })
    // Only now, so that a row which keeps its key keeps its branch.
    for (const parent of leaving) if (parent) branches.release(parent)
    return output
  }

  private take({ id }: Row): Parent {
    const parent = this.parents!.get(id)
    if (!parent) throw new OutOfStep()
    this.parents!.delete(id)
    return parent
  }
}

const NO_ROWS: Row[] = []
