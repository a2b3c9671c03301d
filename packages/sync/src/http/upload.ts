import { stringify } from '@eddydb/codec'
import { SyncError } from '@eddydb/core'
import type { Doc, Mutation } from '../edits/mutation'
import { progressOf } from '../exchange/backend'
import { callerOf } from '../exchange/replies'
import { UnreachableError } from '../failures'
import type { PushResult, Rejection } from '../types'
import { type Connection, SilenceError } from './connection'
import { decodeReply, malformed } from './decode'

interface Encoded {
  /** Its place among the mutations of the push. */
  index: number
  text: string
}

/** These fit the server's default limits, with three bytes for each character. */
const BATCH = { mutations: 500, characters: 300_000 }
/** No proxy's limit is lower, so a smaller request that fails has not failed for its size. */
const LARGE = 30_000
/** How often in a row one large mutation must fail, before each small request that gets through, to be given up. */
const TRIALS = [1, 2, 3]
const [OTHER_CALLER, TOO_LARGE] = [409, 413]

const hasStatus = (error: unknown, status: number): error is SyncError =>
  error instanceof SyncError && error.value === status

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

/** One push, sent in as many requests as it takes. */
export class Upload {
  private readonly rejected: Rejection[] = []
  /** How many of the mutations, from the first on, are settled. */
  private count = 0

  constructor(
    private readonly connection: Connection,
    private readonly head: { collection: string; owner: string | undefined; version: number | undefined },
    private readonly mutations: readonly Mutation<Doc>[],
  ) {}

  async run(): Promise<PushResult> {
    const unencodable = new Map<number, unknown>()
    const encoded = this.mutations.flatMap((mutation, index) => {
      try {
        return { index, text: stringify(mutation) }
      } catch (error) {
        unencodable.set(index, error)
        return []
      }
    })
    const verdict = (count: number): PushResult => {
      for (const [index, error] of unencodable) if (index < count) this.reject(index, (error as Error).message)
      return { rejected: this.rejected }
    }
    try {
      for (const batch of batchesOf(encoded)) await this.send(batch)
      return verdict(Infinity)
    } catch (error) {
      const caller = hasStatus(error, OTHER_CALLER) ? callerOf(error.cause) : undefined
      if (caller !== undefined) return { caller }
      const settled = this.mutations.slice(0, this.count)
      if (error instanceof Error) progressOf.set(error, { ...verdict(this.count), settled })
      throw error
    }
  }

  /** A batch that is too large goes in halves. One mutation that is too large never will, and must not block others. */
  private async send(batch: Encoded[]): Promise<void> {
    const refusal = await this.attempt(batch)
    if (refusal && batch.length > 1) {
      await this.send(batch.slice(0, batch.length >> 1))
      await this.send(batch.slice(batch.length >> 1))
    } else if (refusal) this.reject(batch[0]!.index, refusal)
    this.count = batch.at(-1)!.index + 1
  }

  /**
   * Returns the reason if the batch is too large. A proxy's 413 has no CORS headers, so a browser reports it as a
   * failure of the network. What gives it away is that small requests get through while this one never does.
   */
  private async attempt(batch: Encoded[]): Promise<string | undefined> {
    const size = batch.reduce((sum, { text }) => sum + text.length, 0)
    const isAlone = batch.length === 1
    for (const tries of isAlone ? TRIALS : [1]) {
      for (let i = 0; i < tries; i++) {
        try {
          return await this.post(batch)
        } catch (error) {
          if (hasStatus(error, TOO_LARGE)) return error.message
          // A slow line is a reason to send less at once, but none to give an edit up.
          if (!(error instanceof UnreachableError) || size < LARGE || (isAlone && error instanceof SilenceError))
            throw error
        }
      }
      await this.post([])
    }
    return `A request of ${size} characters never reaches the server, though small ones do. A proxy may limit their size.`
  }

  private async post(batch: Encoded[]): Promise<undefined> {
    const { collection } = this.head
    const body = `${JSON.stringify(this.head).slice(0, -1)},"mutations":[${batch.map(({ text }) => text).join(',')}]}`
    const text = await this.connection.read({ route: 'push', body })
    // A captive portal answers with 200 too, and must not pass for an acknowledgement.
    const { rejected } = decodeReply(collection, text)
    if (!Array.isArray(rejected)) throw malformed(collection, text)
    this.rejected.push(...(rejected as Rejection[]))
  }

  private reject(index: number, reason: string): void {
    const { clientId, number } = this.mutations[index]!
    this.rejected.push({ clientId, number, reason })
  }
}
