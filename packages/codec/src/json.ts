import { ValidationError } from '@eddydb/core'
import { setField, warnOfUnknownOptions } from '@eddydb/core/extend'

/** A value that `JSON.stringify` and `JSON.parse` carry unchanged. */
export type Json = null | boolean | number | string | Json[] | { [field: string]: Json }

/** The field that marks an encoded value. An object of the user's that has it is wrapped, so the two never mix. */
export const TAG = '$eddy'

/** A document's 100 levels, and room for the message around it. */
export const MAX_DEPTH = 128

/** Converting a BigInt takes more than linear time. */
export const MAX_DIGITS = 10_000

/** The steps from the root to the value at hand. Its length is the depth. */
export type Trail = (string | number)[]

export function refuse(verb: string, problem: string, trail: Trail, value: unknown): never {
  const path = trail.join('.')
  throw new ValidationError(`Cannot ${verb} the value${path && ` at "${path.slice(0, 80)}"`}: ${problem}.`, {
    path,
    value,
  })
}

/** For an argument of `JSON.stringify` or `JSON.parse` that ours lack. The warning ends "It takes none". */
export function warnOfArgument(subject: string, name: string): void {
  warnOfUnknownOptions(subject, { [name]: true }, [])
}

export type Convert<R> = (value: unknown, trail: Trail) => R

export function descend<R>(value: unknown, step: string | number, trail: Trail, convert: Convert<R>): R {
  trail.push(step)
  const result = convert(value, trail)
  trail.pop()
  return result
}

export function mapMembers<R>(members: Iterable<unknown>, trail: Trail, convert: Convert<R>): R[] {
  const result: R[] = []
  for (const member of members) result.push(descend(member, result.length, trail, convert))
  return result
}

export function mapFields<R>(object: Record<string, unknown>, trail: Trail, convert: Convert<R>): Record<string, R> {
  const result: Record<string, R> = {}
  for (const field of Object.keys(object)) {
    setField(result, field, descend(object[field], field, trail, convert))
  }
  return result
}
