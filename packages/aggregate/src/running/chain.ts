import type { Change, Context, Operator } from '../stage'
import type { PlacedStage } from './plan'

/** Some stages at work, each feeding the next. */
export class Chain {
  readonly operators: readonly Operator[]

  constructor(
    private readonly stages: readonly PlacedStage[],
    private readonly context: Context,
  ) {
    this.operators = stages.map((stage) => stage.start(context))
  }

  /** Passes changes through the stages from `start` up to, but without, `end`. */
  apply(input: readonly Change[], start = 0, end: number = this.operators.length): readonly Change[] {
    let changes = input
    for (let i = start; i < end; i++) {
      try {
        changes = this.operators[i]!.apply(changes, this.context)
      } catch (error) {
        throw this.stages[i]!.step.blame(error)
      }
    }
    return changes
  }

  release(): void {
    for (const operator of this.operators) operator.release?.()
  }
}
