import { track } from '@eddydb/core'
import { createLiveView, type LiveView } from '@eddydb/core/extend'
import type { Plan } from './plan'
import { Result } from './result'
import { inputsOf, startLive } from './run'
import type { AnyCollection } from './stage'

/** The pipelines of each collection that hold state, by key. */
const running = new WeakMap<AnyCollection, Map<string, LivePipeline>>()

/** A plan, and its state for as long as somebody watches it. */
export class LivePipeline {
  private readonly view: LiveView
  private result: Result | undefined
  private advance: ReturnType<typeof startLive> | undefined
  private version = 0

  static find(collection: AnyCollection, key: string | undefined): LivePipeline | undefined {
    return key === undefined ? undefined : running.get(collection)?.get(key)
  }

  constructor(
    readonly plan: Plan,
    private readonly key: string | undefined,
  ) {
    const { collection } = plan
    this.view = createLiveView({
      inputs: inputsOf(plan),
      rebuild: (inputs) => {
        this.advance = startLive(plan)
        const changes = this.advance(inputs)
        // The old result stays through a rebuild, so that rows keep their identity and observers hear of differences.
        if (!this.result) {
          this.result = new Result(plan.order)
          this.result.apply(changes)
          this.version++
        } else if (this.result.replace(changes.map(({ after }) => after!))) this.version++
        if (key === undefined || LivePipeline.find(collection, key)) return
        running.set(collection, (running.get(collection) ?? new Map()).set(key, this))
      },
      patch: (inputs) => {
        const changes = this.advance!(inputs)
        if (changes.length > 0 && this.result!.apply(changes)) this.version++
      },
      stamp: () => this.version,
      release: () => {
        this.result = this.advance = undefined
        if (LivePipeline.find(collection, key) === this) running.get(collection)!.delete(key!)
      },
    })
  }

  /**
   * The result of this pipeline or an equal one, up to date, on which a reactive reader now depends. There is none
   * inside a transaction, or if nobody watches.
   */
  read(): Result | undefined {
    const shared = LivePipeline.find(this.plan.collection, this.key) ?? this
    const { view } = shared
    // State that others keep alive serves a plain read too, but only a tracked read brings it up to date.
    return view.read() || (shared.result && track(() => view.read()).get()) ? shared.result : undefined
  }
}
