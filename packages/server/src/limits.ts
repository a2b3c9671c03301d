import { SyncError } from '@eddydb/core'

export interface Limits {
  /** The largest body of a push. 1 MiB by default. */
  bodyBytes: number
  /** The most mutations in one push. 500 by default. */
  mutations: number
  /** The largest stored document, as JSON. 512 KiB by default. */
  documentBytes: number
  /** The most levels of a stored document, as JSON. 64 by default, and 90 at most. */
  depth: number
  /** The most rows in one page of a pull. 1,000 by default. */
  pageRows: number
  /** A page ends with the row that takes it past this size. 1 MiB by default. */
  pageBytes: number
  /** The most pushes and pulls that one instance works on at once. 1,000 by default. */
  requests: number
  /** The most open event streams on one instance. 5,000 by default. */
  streams: number
  /** The most of those streams for one user that `authorize` names. 50 by default. */
  streamsPerUser: number
  /** The most requests that one user may make to one instance in a minute. 12,000 by default. */
  requestsPerMinute: number
  /** The most that clients may store in one partition, over all its collections, as JSON. 10 GiB by default. */
  partitionBytes: number
  /** The largest transaction. One that exceeds `bodyBytes` is sent in pieces. 64 MiB by default, and 128 at most. */
  transactionBytes: number
  /** How long the body of a request may take to arrive. 60,000 by default. */
  bodyMilliseconds: number
  /** How long removed documents and silent clients stay on record. 90 by default. */
  retentionDays: number
}

const DEFAULTS: Limits = {
  bodyBytes: 1_048_576,
  mutations: 500,
  documentBytes: 524_288,
  depth: 64,
  pageRows: 1000,
  pageBytes: 1_048_576,
  requests: 1000,
  streams: 5000,
  streamsPerUser: 50,
  requestsPerMinute: 12_000,
  partitionBytes: 10 * 2 ** 30,
  transactionBytes: 64 * 2 ** 20,
  bodyMilliseconds: 60_000,
  retentionDays: 90,
}

const HIGHEST: Partial<Limits> = {
  // Clients hold 100 levels, and need some for the record that they keep a document in.
  depth: 90,
  partitionBytes: Number.MAX_SAFE_INTEGER,
  // A commit is one JSON value, which PostgreSQL bounds at twice this.
  transactionBytes: 128 * 2 ** 20,
  retentionDays: 36_500,
}

export function resolveLimits(given: Partial<Limits> = {}): Limits {
  const limits = { ...DEFAULTS }
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(DEFAULTS, name)) {
      throw new SyncError(`There is no limit "${name}". Choose from: ${Object.keys(DEFAULTS).join(', ')}.`)
    }
    if (value === undefined) continue
    const most = HIGHEST[name as keyof Limits] ?? 2 ** 30
    if (!Number.isInteger(value) || value < 1 || value > most) {
      throw new SyncError(`limits.${name} must be a whole number from 1 to ${most}, but got ${String(value)}.`, {
        value,
      })
    }
    limits[name as keyof Limits] = value
  }
  return limits
}

/** A request that is answered with a status other than 200, and a message that its sender may see. */
export class Refusal extends Error {
  constructor(
    readonly status: 400 | 401 | 403 | 408 | 409 | 410 | 413 | 415 | 429 | 500 | 503,
    message: string,
    /** `retryAfter` is in seconds. With `isFinal`, smaller pieces of the same transaction would fare no better. */
    readonly advice: { retryAfter?: number; isFinal?: boolean } = {},
  ) {
    super(message)
  }
}

/** Whether JSON text nests deeper than `limit`, in one pass and without building anything. */
export function nestsDeeper(json: string, limit: number): boolean {
  let depth = 0
  let isInString = false
  for (let i = 0; i < json.length; i++) {
    const character = json[i]
    if (character === '"') isInString = !isInString
    else if (isInString) i += Number(character === '\\')
    else if (character === '}' || character === ']') depth--
    else if (character === '{' || character === '[') depth++
    if (depth > limit) return true
  }
  return false
}

/** Text that PostgreSQL stores unchanged, so that two names never become one, and that fits in an index. */
export function isName(value: unknown): value is string {
  return typeof value === 'string' && value !== '' && Buffer.byteLength(value) <= 256 && !/[\p{Cc}\p{Cs}]/u.test(value)
}
