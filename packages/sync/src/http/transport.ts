/* eslint-disable @typescript-eslint/no-explicit-any -- one transport carries collections of any type */
import { parse, stringify } from '@eddydb/codec'
import { SyncError } from '@eddydb/core'
import { type Doc, isId, isPlain, type Mutation } from '../mutation'
import type { PullParameters, PullResult, PushResult, Rejection } from '../types'
import { Connection, type HttpTransportOptions } from './connection'
import { WakeUps } from './wake-ups'

/** Spread it into the options of a `SyncManager`. */
export interface HttpTransport {
  pull(options: { name: string }, parameters: PullParameters): Promise<PullResult<any>>
  push(options: { name: string }, parameters: { mutations: readonly Mutation<any>[] }): Promise<PushResult>
  registerRemoteChange(options: { name: string }, onChange: () => unknown): () => void
}

interface Encoded {
  mutation: Mutation<Doc>
  text: string
}

/** These fit the server's default limits, with three bytes for each character. */
const BATCH = { mutations: 500, characters: 300_000 }
const TOO_LARGE = 413

function malformed(collection: string, value: unknown, cause?: unknown): SyncError {
  return new SyncError('The reply is not that of a sync server, and was ignored.', { collection, value, cause })
}

function decodeReply(collection: string, text: string): Doc {
  let reply: unknown
  try {
    reply = parse(text)
  } catch (cause) {
    throw malformed(collection, text, cause)
  }
  if (!isPlain(reply)) throw malformed(collection, reply)
  return reply
}

function batchesOf(all: Encoded[]): Encoded[][] {
  const batches: Encoded[][] = []
  let characters = Infinity
  for (const one of all) {
    characters += one.text.length
    if (characters > BATCH.characters || batches.at(-1)!.length === BATCH.mutations) {
      batches.push([])
      characters = one.text.length
    }
    batches.at(-1)!.push(one)
  }
  return batches
}

const rejection = ({ clientId, number }: Mutation<Doc>, error: unknown): Rejection => ({
  clientId,
  number,
  reason: (error as Error).message,
})

/** The client of `@eddydb/server`. */
export function createHttpTransport(options: HttpTransportOptions): HttpTransport {
  const connection = new Connection(options)
  const wakeUps = new WakeUps(connection)

  /** A batch that is too large goes in halves. One mutation that is too large never will, and must not block others. */
  async function send(name: string, batch: Encoded[]): Promise<Rejection[]> {
    const body = `{"collection":${JSON.stringify(name)},"mutations":[${batch.map(({ text }) => text).join(',')}]}`
    let text: string
    try {
      text = await connection.read({ route: 'push', body })
    } catch (error) {
      if (!(error instanceof SyncError && error.value === TOO_LARGE)) throw error
      if (batch.length === 1) return [rejection(batch[0]!.mutation, error)]
      const half = batch.length >> 1
      return [...(await send(name, batch.slice(0, half))), ...(await send(name, batch.slice(half)))]
    }
    // A captive portal answers with 200 too, and must not pass for an acknowledgement.
    const { rejected } = decodeReply(name, text)
    if (!Array.isArray(rejected)) throw malformed(name, text)
    return rejected as Rejection[]
  }

  return {
    async pull({ name }, { checkpoint, primaryKey = 'id' }) {
      const query: [string, string][] = [['collection', name]]
      if (checkpoint !== undefined) query.push(['checkpoint', String(checkpoint)])
      const reply = decodeReply(name, await connection.read({ route: 'pull', query }))
      const { rows } = reply
      const isRow = (row: unknown): boolean =>
        isPlain(row) && isId(row.id) && (row.document === null || isPlain(row.document))
      if (!Array.isArray(rows) || !rows.every(isRow) || typeof reply.checkpoint !== 'string')
        throw malformed(name, reply)

      const [modified, removed]: [Doc[], Doc[]] = [[], []]
      for (const { id, document } of rows as { id: unknown; document: Doc | null }[]) {
        // The row's id counts, whatever another client wrote into the document.
        ;(document ? modified : removed).push({ ...document, [primaryKey]: id })
      }
      const data = reply.reset === true ? { items: modified } : { changes: { added: [], modified, removed } }
      return { ...data, checkpoint: reply.checkpoint, hasMore: reply.hasMore === true, exactlyOnce: true }
    },

    async push({ name }, { mutations }) {
      const rejected: Rejection[] = []
      const encoded = mutations.flatMap((mutation) => {
        try {
          return { mutation, text: stringify(mutation) }
        } catch (error) {
          rejected.push(rejection(mutation, error))
          return []
        }
      })
      for (const batch of batchesOf(encoded)) rejected.push(...(await send(name, batch)))
      return { rejected }
    },

    registerRemoteChange: ({ name }, onChange) => wakeUps.listen({ name, onChange }),
  }
}
