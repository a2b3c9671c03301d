import { batch } from '@eddydb/core'

/** While `atOnce` runs: what is to be done when its batch has committed. */
let pending: (() => void)[] | undefined

/** Runs changes of several replicas as one batch, so that no reader sees some without the others. None may throw. */
export function atOnce(works: readonly (() => void)[], onError: (error: unknown) => void): void {
  const afterwards: (() => void)[] = (pending = [])
  try {
    batch(() => {
      for (const work of works) work()
      pending = undefined
    })
  } catch (error) {
    // A listener of the app's has thrown. The writes are in.
    onError(error)
  }
  for (const work of afterwards) work()
}

/** Runs `work` once the changes so far have been committed, which outside `atOnce` is now. */
export function whenCommitted(work: () => void): void {
  if (pending) pending.push(work)
  else work()
}
