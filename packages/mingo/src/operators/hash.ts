import { isPlainObject } from '@eddydb/core/extend'
import { md5 } from '@noble/hashes/legacy'
import { bytesOf, numberToBinary } from '../conversions/binary'
import { asDate, fieldsOf, fromLong, isNumeric, need } from '../operands'
import type { Operators } from '../operator'

type Part = Uint8Array

const int32 = (value: number): Part => numberToBinary(value)
const int64 = (value: bigint): Part => numberToBinary(value)
const terminated = (text: string): Part => bytesOf(`${text}\0`)

/** Numbers that are equal must hash alike, so each is cut to a 64-bit integer. */
function truncated(value: number | bigint): bigint {
  if (typeof value === 'bigint') return value
  if (Number.isNaN(value)) return 0n
  if (value > 2 ** 63) return 2n ** 63n - 1n
  return Math.abs(value) < 2 ** 63 ? BigInt(Math.trunc(value)) : -(2n ** 63n)
}

function contentOf(fields: [string, unknown][]): Part[] {
  const parts = fields.flatMap(([name, value]) => {
    const [rank, content] = encoded(value)
    return [int32(rank), terminated(name), ...content]
  })
  return [...parts, int32(0)]
}

/** The rank of the value's type in BSON's order, and its bytes as BSON has them. */
function encoded(value: unknown): [rank: number, content: Part[]] {
  if (value == null) return [5, []]
  if (isNumeric(value)) return [10, [int64(truncated(value))]]
  if (typeof value === 'string') return [15, [int32(terminated(value).length), terminated(value)]]
  if (isPlainObject(value)) return [20, contentOf(fieldsOf(value))]
  if (Array.isArray(value)) return [25, contentOf(Object.entries(value))]
  if (value instanceof Uint8Array) return [30, [int32(value.length), Uint8Array.of(0), value]]
  if (typeof value === 'boolean') return [40, [Uint8Array.of(Number(value))]]
  if (value instanceof Date) return [45, [int64(BigInt(asDate(value).getTime()))]]
  need(value instanceof RegExp, 'a value that MongoDB can hold', value)
  return [50, [terminated(value.source), terminated(value.flags)]]
}

/** The key of a hashed index: the first 64 bits of the MD5 of a seed of 0 and the value. */
function hashOf(value: unknown): number | bigint {
  const [rank, content] = encoded(value)
  const hash = md5.create()
  for (const part of [int32(0), int32(rank), ...content]) hash.update(part)
  return fromLong(new DataView(hash.digest().buffer).getBigInt64(0, true))
}

export function hashOperators(): Operators {
  return {
    $toHashedIndexKey: (operand, context) => {
      const value = context.compile(operand)
      return (document, variables) => hashOf(value(document, variables))
    },
  }
}
