import { parse } from '@eddydb/codec'
import { isId, isPlainObject } from '@eddydb/core/extend'
import type { Mutation } from '@eddydb/sync'
import type { Doc } from './access'
import { isName, type Limits, nestsDeeper, Refusal } from './limits'

export type Sent = Mutation<Doc, string | number>

export interface Push {
  collection: string
  mutations: Sent[]
  /** The caller that the mutations were made as. */
  owner: string | undefined
  /** That of the client's collection. */
  version: number | undefined
}

/** The levels around a value in a push: the body, `mutations`, the mutation, `lists`, one of them and its values. */
const ENVELOPE = 6

const isPath = (value: unknown): boolean =>
  Array.isArray(value) && value.length > 0 && value.every((field) => typeof field === 'string')

const isListOf = (value: unknown, test: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && value.every(test)

const isPair = (item: unknown): item is [unknown, unknown] =>
  Array.isArray(item) && item.length === 2 && isPath(item[0])

/** Each copies its array, so a path that could be repeated would make the cost of a mutation quadratic. */
function areListEdits(value: unknown): boolean {
  const isEdit = (item: unknown): boolean =>
    Array.isArray(item) &&
    item.length === 3 &&
    isPath(item[0]) &&
    ['append', 'include', 'exclude'].includes(item[1] as string) &&
    Array.isArray(item[2])
  if (!isListOf(value, isEdit)) return false
  const edits = value as unknown[][]
  return new Set(edits.map(([path]) => JSON.stringify(path))).size === edits.length
}

function isMutation(value: unknown): value is Sent {
  if (!isPlainObject(value)) return false
  const { clientId, number, id, type } = value
  if (!isName(clientId) || !Number.isSafeInteger(number) || (number as number) < 1) return false
  if (!isId(id)) return false
  if (type !== 'update') return type === 'remove' || (type === 'insert' && isPlainObject(value.document))
  if (value.lists !== undefined && !areListEdits(value.lists)) return false
  const isIncrement = (item: unknown): boolean => isPair(item) && ['number', 'bigint'].includes(typeof item[1])
  return isListOf(value.set, isPair) && isListOf(value.unset, isPath) && isListOf(value.inc, isIncrement)
}

export function checkCollection(name: unknown): string {
  if (isName(name)) return name
  throw new Refusal(400, 'collection must be printable text of 1 to 256 bytes.')
}

export function checkVersion(version: unknown): number | undefined {
  const isVersion = typeof version === 'number' && Number.isInteger(version) && version >= 1 && version < 2 ** 31
  if (version === undefined || isVersion) return version
  throw new Refusal(400, 'version must be a whole number from 1.')
}

/** Stops reading as soon as the body is too large, whatever its headers say. */
async function readBody(request: Request, limit: number): Promise<string> {
  const tooLarge = (): Refusal => new Refusal(413, `A push may have ${limit} bytes at most.`)
  if (Number(request.headers.get('content-length')) > limit) throw tooLarge()
  const reader = request.body?.getReader()
  const chunks: Uint8Array[] = []
  for (let size = 0; reader;) {
    const { done, value } = await reader.read().catch(() => {
      throw new Refusal(400, 'The body broke off.')
    })
    if (done) break
    if ((size += value.length) > limit) throw tooLarge()
    chunks.push(value)
  }
  return Buffer.concat(chunks).toString()
}

/** Whatever a smaller batch could cure is a 413, which makes the client split it. */
export async function readPush(request: Request, limits: Limits): Promise<Push> {
  // A page of another origin cannot send this type without asking first.
  if (request.headers.get('content-type')?.split(';')[0]!.trim().toLowerCase() !== 'application/json') {
    throw new Refusal(415, 'A push must have the content type application/json.')
  }
  const text = await readBody(request, limits.bodyBytes)
  if (nestsDeeper(text, limits.depth + ENVELOPE))
    throw new Refusal(413, `A document may nest ${limits.depth} levels at most.`)
  let body: unknown
  try {
    body = parse(text)
  } catch (error) {
    throw new Refusal(400, (error as Error).message)
  }
  if (!isPlainObject(body) || !Array.isArray(body.mutations))
    throw new Refusal(400, 'A push must be { collection, mutations }.')
  const mutations: unknown[] = body.mutations
  if (mutations.length > limits.mutations)
    throw new Refusal(413, `A push may have ${limits.mutations} mutations at most.`)

  const numbers = new Map<string, number>()
  for (const [i, mutation] of mutations.entries()) {
    if (!isMutation(mutation)) throw new Refusal(400, `mutations[${i}] is malformed.`)
    if (mutation.number <= (numbers.get(mutation.clientId) ?? 0)) {
      throw new Refusal(400, `mutations[${i}] is out of order: the numbers of a client must rise.`)
    }
    numbers.set(mutation.clientId, mutation.number)
  }
  const { collection, owner, version } = body
  if (owner !== undefined && !isName(owner)) throw new Refusal(400, 'owner must be the caller that a pull named.')
  return {
    collection: checkCollection(collection),
    mutations: mutations as Sent[],
    owner,
    version: checkVersion(version),
  }
}
