import { EddyError } from '@eddydb/core'
import { createLiveList, type LiveList, type PatchedList, readColumns } from '@eddydb/core/extend'
import { type AnyCollection, OutOfStep, type Row, type View } from '../stage'
import { Chain } from './chain'
import type { Plan } from './plan'
import { joiningRows, patchResult, type Result } from './result'
import { Run } from './run'

class OpenView implements View {
  isLost = false
  private readonly states = new Map<object, { close(): void }>()

  /** Without a list, it is for a single read. */
  constructor(private readonly list?: LiveList) {}

  get isLive(): boolean {
    return !!this.list
  }

  shared<S extends { close(): void }>(stage: object, create: () => S): S {
    if (!this.states.has(stage)) this.states.set(stage, create())
    return this.states.get(stage) as S
  }

  /** The run of the pipeline itself. */
  root(plan: Plan): Run {
    return this.shared(plan, () => new Run(plan, this, {}))
  }

  touch(): void {
    this.list?.touch()
  }

  lose(): void {
    this.isLost = true
    this.touch()
  }

  close(): void {
    for (const state of this.states.values()) state.close()
  }
}

/** Computes a result and keeps nothing. */
function runOnce(plan: Plan): Row[] {
  const { source, stages, order } = plan
  const view = new OpenView()
  const fromColumns = stages[0]?.fromColumns?.((fields) => readColumns(source.cursor, fields))
  if (!fromColumns) return joiningRows(view.root(plan).advance(), order)
  return joiningRows(new Chain(stages.slice(1), { view, variables: {}, touch() {} }).apply(fromColumns), order)
}

/** The pipelines of each collection that hold state, by key. */
const running = new WeakMap<AnyCollection, Map<string, LivePipeline>>()

/** A plan, and its state for as long as somebody watches it. */
export class LivePipeline {
  private readonly own: LiveList
  private view: OpenView | undefined

  static find(collection: AnyCollection, key: string | undefined): LivePipeline | undefined {
    return key === undefined ? undefined : running.get(collection)?.get(key)
  }

  constructor(
    private readonly plan: Plan,
    /** Equal for pipelines that can share their state. */
    private readonly key: string | undefined,
  ) {
    this.own = createLiveList({
      inputs: plan.inputs,
      compute: () => runOnce(plan),
      update: (rows: PatchedList) => this.patch(rows as Result) || this.open(rows as Result),
      close: () => this.close(),
    })
  }

  /** The list of an equal pipeline that holds state already, or else its own. */
  get list(): LiveList {
    return (this.view ? this : (LivePipeline.find(this.plan.source.collection, this.key) ?? this)).own
  }

  /** Returns false if the view must be opened afresh. */
  private patch(rows: Result): boolean {
    const { view, plan } = this
    if (!view || view.isLost) return false
    try {
      patchResult(rows, view.root(plan).advance(), plan.order)
      return true
    } catch (error) {
      view.isLost = true
      // An expression may have failed on a row that was only passing through. If not, it fails again.
      if (error instanceof OutOfStep || (error instanceof EddyError && error.code === 'QUERY')) return false
      throw error
    }
  }

  /** The old rows stay, so that they keep their identity and observers hear only of differences. */
  private open(rows: Result): void {
    const { plan, key } = this
    const { collection } = plan.source
    if (key !== undefined && !LivePipeline.find(collection, key)) {
      running.set(collection, (running.get(collection) ?? new Map()).set(key, this))
    }
    this.view?.close()
    // If it throws, its feeds stay open. They cover all that it had read, so a write that may mend it is heard.
    const view = (this.view = new OpenView(this.own))
    view.isLost = true
    rows.replace(joiningRows(view.root(plan).advance(), plan.order))
    view.isLost = false
  }

  private close(): void {
    const { collection } = this.plan.source
    this.view?.close()
    this.view = undefined
    if (LivePipeline.find(collection, this.key) === this) running.get(collection)!.delete(this.key!)
  }
}
