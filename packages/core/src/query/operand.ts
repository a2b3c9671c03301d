import { QueryError, show } from '../values/errors'

/** Throws unless an operator or an option was given what it needs. */
export function assertArgument(
  met: unknown,
  operator: string,
  needs: string,
  value: unknown,
  path?: string,
): asserts met {
  if (met) return
  const place = path ? ` on "${path}"` : ''
  throw new QueryError(`${operator}${place} needs ${needs}, but got ${show(value)}.`, { path, value })
}

export function isCount(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0
}
