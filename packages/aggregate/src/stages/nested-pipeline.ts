import { Branches } from '../running/branches'
import type { Plan } from '../running/plan'
import { type Computed, Scope } from '../scope'
import type { View } from '../stage'
import type { Doc } from '../values/document'

const NO_VALUES: readonly unknown[] = []

/** A pipeline over a collection that a stage runs, with the variables that it takes from that stage. */
export class NestedPipeline {
  readonly plan: Plan
  /** The variables that the plan uses, and how a parent row gives each. */
  private readonly names: string[]
  private readonly values: Computed[]

  /** `own` are the variables that the stage defines. Those of `outer` are passed on. */
  constructor(compile: (scope: Scope) => Plan, outer: Scope, own: ReadonlyMap<string, Computed> = new Map()) {
    const scope = new Scope([...outer.names, ...own.keys()])
    this.plan = compile(scope)
    this.names = [...scope.used]
    this.values = this.names.map((name) => own.get(name) ?? outer.compile(`$$${name}`))
  }

  /** What `Branches.get` takes for a parent row. */
  valuesFor(document: Doc, variables: Doc): readonly unknown[] {
    return this.values.length === 0 ? NO_VALUES : this.values.map((value) => value(document, variables))
  }

  branchesIn(view: View): Branches {
    return view.shared(this, () => new Branches(this.plan, this.names, view))
  }
}
