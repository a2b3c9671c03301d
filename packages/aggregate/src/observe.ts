import { type ObserveCallbacks, watch } from '@eddydb/core'
import { deliverChange, type ListChange } from '@eddydb/core/extend'
import type { LivePipeline } from './live-pipeline'
import { Result } from './result'
import { runOnce } from './run'
import type { Doc } from './values/document'

/** Reports the changes of a pipeline's result after each commit. Returns a function that stops it. */
export function observe(pipeline: LivePipeline, callbacks: ObserveCallbacks<Doc>, skipInitial: boolean): () => void {
  const mailbox: ListChange[] = []
  /** What the observer will have seen once its mailbox is empty. */
  let followed: Result | undefined
  let isOpen = true

  const follow = (): void => {
    let result = pipeline.read()
    if (!result) {
      // Inside a transaction. `read` has arranged for another run when it ends, whichever way.
      result = new Result(pipeline.plan.order)
      result.replace(runOnce(pipeline.plan))
    }
    if (result === followed) return
    followed?.mailboxes.delete(mailbox)
    if (followed || !skipInitial) {
      const bridge = new Result(pipeline.plan.order)
      bridge.replace(followed?.rows() ?? [])
      bridge.mailboxes.add(mailbox)
      bridge.replace(result.rows())
    }
    followed = result
    result.mailboxes.add(mailbox)
  }

  const report = (): void => {
    const errors: unknown[] = []
    for (const change of mailbox.splice(0)) {
      try {
        if (isOpen) deliverChange(change, callbacks)
      } catch (error) {
        errors.push(error)
      }
    }
    if (errors.length === 1) throw errors[0]
    if (errors.length > 1) throw new AggregateError(errors, `${errors.length} callbacks threw. The first: ${errors[0]}`)
  }

  const close = (): void => {
    isOpen = false
    followed?.mailboxes.delete(mailbox)
    followed = undefined
  }
  try {
    const stop = watch(follow, report)
    return () => {
      close()
      stop()
    }
  } catch (error) {
    close()
    throw error
  }
}
