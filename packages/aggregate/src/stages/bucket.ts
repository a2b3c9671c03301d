import { compareValues, isPlainObject } from '@eddydb/core/extend'
import { check, checkOptions, parseConstant } from '../checks'
import type { Computed } from '../scope'
import type { Stage, Stream } from '../stage'
import { firstWhere } from '../values/first-where'
import { grouping, isPathOrOperator, parseFields } from './group'

function typeOf(value: unknown): string {
  return typeof value === 'bigint' ? typeOf(0) : Object.prototype.toString.call(value)
}

function parseBoundaries(given: unknown): unknown[] {
  check(Array.isArray(given) && given.length >= 2, 'boundaries must be an array of at least two values.', given)
  const boundaries = given.map((boundary) => parseConstant(boundary, 'A boundary'))
  const rises = (boundary: unknown, i: number): boolean =>
    i === 0 || (typeOf(boundary) === typeOf(boundaries[0]) && compareValues(boundaries[i - 1], boundary) < 0)
  check(boundaries.every(rises), 'The boundaries must be of one type, and each above the one before.', given)
  return boundaries
}

/** A `$group` by the greatest boundary that is not above a row's value. */
export function bucket(options: unknown, input: Stream): Stage {
  checkOptions(options, ['groupBy', 'boundaries', 'default', 'output'])
  const { groupBy, output = { count: { $count: {} } } } = options
  check(isPathOrOperator(groupBy), 'groupBy must be a path such as "$price", or an operator.', groupBy)
  check(isPlainObject(output) && !('_id' in output), 'output must be an object of accumulators, without _id.', output)
  const boundaries = parseBoundaries(options.boundaries)
  const lowerBoundaryOf = (value: unknown): unknown => {
    const above = firstWhere(boundaries, (boundary) => compareValues(boundary, value) > 0)
    return above > 0 && above < boundaries.length ? boundaries[above - 1] : undefined
  }
  const others = options.default === undefined ? undefined : parseConstant(options.default, 'default')
  const isOutside = others === undefined || lowerBoundaryOf(others) === undefined
  check(isOutside, 'default must be below the first boundary, or not below the last.', others)

  const valueOf = input.scope.compile(groupBy)
  const keyOf: Computed = (document, variables) => {
    const value = valueOf(document, variables)
    const key = lowerBoundaryOf(value) ?? others
    check(key !== undefined, 'A value lies outside the boundaries. Give a default for such rows.', value)
    return key
  }
  return grouping(keyOf, parseFields(output, input.scope), input)
}
