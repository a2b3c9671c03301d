/* eslint-disable @typescript-eslint/no-explicit-any -- one transport carries collections of any type */
import { isId, isPlainObject, warnOfUnknownOptions } from '@eddydb/core/extend'
import type { DocumentHistory } from '../edits/history'
import type { Doc, Id, Mutation } from '../edits/mutation'
import { READS_ONLY_MUTATIONS } from '../exchange/backend'
import { callerOf } from '../exchange/replies'
import type { PullParameters, PullResult, PushParameters, PushResult } from '../types'
import { Connection, type HttpTransportOptions } from './connection'
import { decodeReply, malformed } from './decode'
import { Upload } from './upload'
import { WakeUps } from './wake-ups'

/** Spread it into the options of a `SyncManager`. */
export interface HttpTransport {
  /** Gets one page of the documents that changed after the checkpoint. */
  pull(options: { name: string }, parameters: PullParameters): Promise<PullResult<any>>
  /** Sends mutations, in as many requests as their size calls for. */
  push(
    options: { name: string },
    parameters: { mutations: readonly Mutation<any>[] } & Pick<PushParameters, 'version' | 'owner'>,
  ): Promise<PushResult>
  /** Calls `onChange` when the collection should be pulled, until the result is called. */
  registerRemoteChange(options: { name: string }, onChange: () => unknown): () => void
}

/** The last two fields come from a server that keeps versions, for a client that has named its own. */
interface Row {
  id: Id
  document: Doc | null
  version?: number | null
  history?: DocumentHistory
}

const isRow = (row: unknown): row is Row =>
  isPlainObject(row) && isId(row.id) && (row.document === null || isPlainObject(row.document))

function pageOf(collection: string, reply: Doc, primaryKey: string): PullResult<Doc> {
  const { rows, checkpoint } = reply
  if (!Array.isArray(rows) || !rows.every(isRow) || typeof checkpoint !== 'string') throw malformed(collection, reply)
  const [modified, removed]: [Doc[], Doc[]] = [[], []]
  const histories = new Map<Id, DocumentHistory>()
  for (const { id, document, version, history } of rows) {
    // The row's id counts, whatever another client wrote into the document.
    const item = { ...document, [primaryKey]: id }
    ;(document ? modified : removed).push(item)
    if (document && version !== undefined) histories.set(id, history ?? { document: item, version, runs: [] })
  }
  const caller = callerOf(reply)
  return {
    ...(reply.reset === true ? { items: modified, reset: true } : { changes: { added: [], modified, removed } }),
    ...(caller !== undefined && { caller }),
    ...(histories.size > 0 && { histories }),
    checkpoint,
    hasMore: reply.hasMore === true,
    exactlyOnce: true,
  }
}

/** The client of `@eddydb/server`. */
export function createHttpTransport(options: HttpTransportOptions): HttpTransport {
  const connection = new Connection(options)
  warnOfUnknownOptions('createHttpTransport', options, ['url', 'headers', 'credentials', 'timeout', 'fetch'])
  const wakeUps = new WakeUps(connection)
  const push: HttpTransport['push'] = ({ name }, { mutations, owner, version }) =>
    new Upload(connection, { collection: name, owner, version }, mutations).run()

  return {
    async pull({ name }, { checkpoint, primaryKey = 'id', version }) {
      const query: [string, string][] = [['collection', name]]
      if (checkpoint !== undefined) query.push(['checkpoint', String(checkpoint)])
      if (version !== undefined) query.push(['version', String(version)])
      return pageOf(name, decodeReply(name, await connection.read({ route: 'pull', query })), primaryKey)
    },
    push: Object.assign(push, { [READS_ONLY_MUTATIONS]: true }),
    registerRemoteChange: ({ name }, onChange) => wakeUps.listen({ name, onChange }),
  }
}
