import { TaskQueue } from '@eddydb/core/extend'

/**
 * Hands the results of transactions to the collections in the order in which the transactions began, which is the
 * order in which the store runs them. Transactions never wait here; only their results do.
 *
 * No step waits for a collection, which may be waiting for a step.
 */
export class Sequence extends TaskQueue {
  /** Adds the step for a transaction that has just begun. The step must await it. */
  after<T, R>(transaction: Promise<T>, step: (transaction: Promise<T>) => Promise<R>): Promise<R> {
    // It may fail before its step has started, and would count as unhandled until then.
    transaction.catch(() => {})
    return this.run(() => step(transaction))
  }
}
