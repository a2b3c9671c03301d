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
}

/** Clients hold 100 levels, and need some for the record that they keep a document in. */
const MAX_DEPTH = 90

export function resolveLimits(given: Partial<Limits> = {}): Limits {
  const limits = { ...DEFAULTS }
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(DEFAULTS, name)) {
      throw new SyncError(`There is no limit "${name}". Choose from: ${Object.keys(DEFAULTS).join(', ')}.`)
    }
    if (value === undefined) continue
    const most = name === 'depth' ? MAX_DEPTH : 2 ** 30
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
    readonly status: 400 | 401 | 403 | 413 | 415 | 429 | 503,
    message: string,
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
