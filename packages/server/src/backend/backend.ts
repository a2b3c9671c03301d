import { SyncError } from '@eddydb/core'
import { TaskQueue, warnOfUnknownOptions } from '@eddydb/core/extend'
import type { Catalog } from '../collections'
import { isName, type Limits, Refusal } from '../limits'
import type { Committer } from '../writing/committer'
import type { Workspace } from '../writing/workspace'
import { createServerCollection, type Runner } from './collection'
import type { Backend, ServerTransaction } from './types'

export interface BackendContext {
  committer: Committer
  catalog: Catalog
  limits: Limits
  hasAuthorize: boolean
  /** Runs work that closing the server waits for. Throws a `Refusal` if that has begun. */
  track<R>(work: () => Promise<R>): Promise<R>
}

export function createBackend(context: BackendContext): Omit<Backend, 'onChange'> {
  const { committer, catalog, limits, hasAuthorize } = context

  async function track<R>(work: () => Promise<R>): Promise<R> {
    try {
      return await context.track(work)
    } catch (error) {
      throw error instanceof Refusal ? new SyncError(error.message) : error
    }
  }

  function commit<R>(work: (workspace: Workspace) => Promise<R>): Promise<R> {
    const attempt = async (workspace: Workspace): Promise<R> => {
      const result = await work(workspace)
      workspace.link(workspace.slots().filter(({ steps }) => steps.length > 0))
      return result
    }
    return track(() => committer.run({ attempt }))
  }

  const collectionsOf = (runner: Runner): ServerTransaction => ({
    collection(name, options) {
      warnOfUnknownOptions('collection', options, ['partition'])
      const partition = options?.partition
      if (!isName(name))
        throw new SyncError('A collection needs a name: printable text of 1 to 256 bytes.', { value: name })
      if (hasAuthorize ? !isName(partition) : !!partition) {
        const message = hasAuthorize
          ? 'This server has authorize, so name the partition: printable text of 1 to 256 bytes.'
          : 'This server has no authorize, so its clients share one partition, which has no name. Leave it out.'
        throw new SyncError(message, { collection: name, value: partition })
      }
      return createServerCollection(runner, catalog(name), partition ?? '', limits) as never
    },
  })

  async function transact<R>(workspace: Workspace, work: (tx: ServerTransaction) => R | Promise<R>): Promise<R> {
    // Calls that overlap run in turn, so each sees what those before it wrote.
    const queue = new TaskQueue()
    let isOver = false
    const run = <T>(call: (given: Workspace) => Promise<T>): Promise<T> =>
      isOver ? Promise.reject(new SyncError('The transaction is over.')) : queue.run(() => call(workspace))
    try {
      const result = await work(collectionsOf({ read: run, write: run, isTransaction: true }))
      if (queue.size > 0)
        throw new SyncError('The transaction ended before its calls had, and wrote nothing. Await each of them.')
      return result
    } finally {
      isOver = true
      await queue.settled()
    }
  }

  return {
    ...collectionsOf({ read: (work) => track(() => work(committer.workspace())), write: commit, isTransaction: false }),
    transaction: (work) => commit((workspace) => transact(workspace, work)),
  }
}
