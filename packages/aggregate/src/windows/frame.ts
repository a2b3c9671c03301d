import { compareValues, getField } from '@eddydb/core/extend'
import { check, checkOptions, wholeNumber } from '../checks'
import type { Scope } from '../scope'
import type { SortKey } from '../stages/sort'
import type { Doc } from '../values/document'
import { firstWhere } from '../values/first-where'
import type { Entry, Span, WindowFunction } from './window-function'

/** A compiled `window` option: which rows of a partition count for the one at a position. */
export interface Frame {
  /** It is empty if its end is not above its start. */
  spanAt(entries: readonly Entry[], position: number): Span
  reach: WindowFunction['reach']
  /** Throws for a row that the frame cannot place. */
  admit?(document: Doc, variables: Doc): void
}

type Bound = number | 'current' | 'unbounded'

function parseBounds(given: unknown, option: string, mustBeWhole: boolean): [lower: Bound, upper: Bound] {
  const expected = `${option} takes two bounds, each "unbounded", "current" or a ${mustBeWhole ? 'whole ' : ''}number.`
  check(Array.isArray(given) && given.length === 2, expected, given)
  const [lower, upper] = Array.from(given, (bound: unknown): Bound => {
    if (bound === 'current' || bound === 'unbounded') return bound
    const offset = mustBeWhole || typeof bound !== 'number' ? wholeNumber(bound) : bound
    check(offset !== undefined && !Number.isNaN(offset), expected, given)
    return offset
  }) as [Bound, Bound]
  check(offsetOf(lower, -1) <= offsetOf(upper, 1), 'The lower bound must not be above the upper one.', given)
  return [lower, upper]
}

function offsetOf(bound: Bound, side: -1 | 1): number {
  if (bound === 'unbounded') return side * Infinity
  return bound === 'current' ? 0 : bound
}

/** The rows from `lower` to `upper` places after the current one. */
export function documentFrame(lower: number, upper: number): Frame {
  const between = (from: number, to: number): Frame['spanAt'] => {
    return ({ length }, position) => ({
      start: Math.min(Math.max(position + from, 0), length),
      end: Math.min(Math.max(position + to + 1, 0), length),
    })
  }
  return { spanAt: between(lower, upper), reach: between(Math.min(lower, 0), Math.max(upper, 0)) }
}

const DAY = 86_400_000
const MILLISECONDS: Doc = { week: 7 * DAY, day: DAY, hour: 3_600_000, minute: 60_000, second: 1000, millisecond: 1 }
const MONTHS: Doc = { year: 12, quarter: 3, month: 1 }

/** In UTC. A day that the month lacks becomes its last. */
function addMonths(time: number, months: number): number {
  const date = new Date(time)
  const day = date.getUTCDate()
  date.setUTCMonth(date.getUTCMonth() + months + 1, 0)
  date.setUTCDate(Math.min(day, date.getUTCDate()))
  return Number.isNaN(date.getTime()) ? months * Infinity : date.getTime()
}

type Move = (point: number, offset: number) => number

/** How an offset moves a value of `sortBy`, and a move that is at least as far and keeps the order of values. */
function movesBy(unit: unknown): { exact: Move; generous: Move } {
  const name = typeof unit === 'string' ? unit : ''
  const months = getField(MONTHS, name) as number | undefined
  const length = unit === undefined ? 1 : months ? months * 31 * DAY : getField(MILLISECONDS, name)
  const units = Object.keys({ ...MONTHS, ...MILLISECONDS }).join(', ')
  check(typeof length === 'number', `The unit must be one of ${units}.`, unit)
  const generous: Move = (point, offset) => point + offset * length
  return { exact: months ? (point, offset) => addMonths(point, offset * months) : generous, generous }
}

/** As in MongoDB, "current" is the row itself, while an offset of 0 takes in all rows with the same value. */
function rangeBetween(lower: Bound, upper: Bound, move: Move): Frame['spanAt'] {
  const pointOf = (entry: Entry): number => Number(entry.rank[0])
  return (entries, position) => {
    const edge = (offset: number, least: 0 | 1): number => {
      const point = move(pointOf(entries[position]!), offset)
      return firstWhere(entries, (entry) => Math.sign(compareValues(pointOf(entry), point)) >= least)
    }
    return {
      start: lower === 'unbounded' ? 0 : lower === 'current' ? position : edge(lower, 0),
      end: upper === 'unbounded' ? entries.length : upper === 'current' ? position + 1 : edge(upper, 1),
    }
  }
}

function rangeFrame({ range, unit }: Doc, sortBy: readonly SortKey[], scope: Scope): Frame {
  const [lower, upper] = parseBounds(range, 'range', unit !== undefined)
  check(sortBy.length === 1 && sortBy[0]!.direction === 1, 'A range needs a sortBy of one field, ascending.', range)
  const { exact, generous } = movesBy(unit)
  const { path } = sortBy[0]!
  const pointOf = scope.compile(`$${path}`)
  const widened = (bound: Bound, pick: typeof Math.min): Bound => (typeof bound === 'number' ? pick(bound, 0) : bound)
  return {
    spanAt: rangeBetween(lower, upper, exact),
    reach: rangeBetween(widened(lower, Math.min), widened(upper, Math.max), generous),
    admit(document, variables) {
      const point = pointOf(document, variables)
      const isNumber = typeof point === 'number' || typeof point === 'bigint'
      const isDate = point instanceof Date && !Number.isNaN(point.getTime())
      if (unit === undefined) check(isNumber, `A range without a unit needs a number at "${path}".`, point)
      else check(isDate, `A range with a unit needs a date at "${path}".`, point)
    },
  }
}

export function parseFrame(window: unknown, sortBy: readonly SortKey[], scope: Scope): Frame {
  checkOptions(window, ['documents', 'range', 'unit'])
  const { documents = ['unbounded', 'unbounded'], range, unit } = window
  check(range === undefined || window.documents === undefined, 'A window has documents or a range, not both.', window)
  if (range !== undefined) return rangeFrame(window, sortBy, scope)
  check(unit === undefined, 'A unit needs a range beside it.', unit)
  const [lower, upper] = parseBounds(documents, 'documents', true)
  const isWhole = lower === 'unbounded' && upper === 'unbounded'
  check(isWhole || sortBy.length > 0, 'A window with bounds needs a sortBy.', window)
  return documentFrame(offsetOf(lower, -1), offsetOf(upper, 1))
}
