import type { Follower, Narrowing } from '@eddydb/core/extend'
import { inTurn } from '../net-changes'
import type { Change, Context, View } from '../stage'
import type { Doc } from '../values/document'
import { Chain } from './chain'
import { CountInput, EmptyRowInput, FeedInput, GrowingInput, type Input } from './inputs'
import type { Plan } from './plan'

/** A plan at work. It first pulls what its result needs from the collection, and from then on is pushed the changes. */
export class Run implements Context, Follower {
  private readonly input: Input
  private readonly chain: Chain

  constructor(
    protected readonly plan: Plan,
    readonly view: View,
    readonly variables: Doc,
    keys?: readonly unknown[],
  ) {
    const { source, pull } = plan
    const { feeds, test } = source
    const follower = view.isLive ? this : undefined
    const narrowing: Narrowing = {
      keys: keys ?? source.keysOf?.(variables),
      test: test && ((document) => test(document, variables)),
      window: pull.kind === 'window' ? pull.window : undefined,
    }
    let { stages } = plan
    if (pull.kind === 'nothing') this.input = new EmptyRowInput()
    else if (pull.kind === 'count') {
      this.input = new CountInput(feeds.followCount(narrowing, follower), pull.field)
      stages = pull.rest
    } else if (pull.kind === 'until full') this.input = new GrowingInput(source, narrowing, follower, pull.size)
    else {
      const feed = feeds.follow(narrowing, follower)
      this.input = new FeedInput(feed, source.collection.primaryKey)
      if (pull.kind === 'window' && feed.isWindow) stages = pull.rest
    }
    this.chain = new Chain(stages, this)
  }

  touch(): void {
    this.view.touch()
  }

  lose(): void {
    this.view.lose()
  }

  /** One round: the changes of its result since the last. */
  advance(): readonly Change[] {
    const { input, chain } = this
    const { pull } = this.plan
    if (pull.kind !== 'until full') return chain.apply(input.take())

    const growing = input as GrowingInput
    const end = pull.limitAt + 1
    let changes = chain.apply(growing.take(), 0, end)
    while (chain.operators[pull.limitAt]!.wantsMore && growing.mayHaveMore) {
      changes = inTurn(changes, chain.apply(growing.grow(), 0, end))
    }
    return chain.apply(changes, end)
  }

  /** Ends its own feed. The runs that are nested in it are left to the view, which is closing too. */
  close(): void {
    this.input.close()
  }

  /** Ends it, and the runs that only it needed. */
  release(): void {
    this.close()
    this.chain.release()
  }
}
