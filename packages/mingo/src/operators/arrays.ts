import { type ExpressionContext, getField, isPlainObject, isRecord } from '@eddydb/core/extend'
import { asArray, asInteger, asSafeInteger, isNumeric, need } from '../operands'
import { named, namedArguments, type Operator, type Operators, positional, unary } from '../operator'

type Compare = ExpressionContext['compare']

/** The most that fit in the 100 MB that MongoDB allows a range. */
const LONGEST_RANGE = 6_553_597

function range(values: unknown[]): number[] {
  const start = asInteger(values[0], 'its start')
  const end = asInteger(values[1], 'its end')
  const step = values.length > 2 ? asInteger(values[2], 'its step') : 1
  need(step !== 0, 'a step other than 0', step)
  const length = Math.max(0, Math.ceil((end - start) / step))
  need(length <= LONGEST_RANGE, `a length of at most ${LONGEST_RANGE}`, length)
  return Array.from({ length }, (_, i) => start + i * step)
}

/** The optional third and fourth arguments of the `$indexOf` operators. */
export function searchBounds(values: unknown[]): [start: number, end: number] {
  return [
    values.length > 2 ? asInteger(values[2], 'its start', 0) : 0,
    values.length > 3 ? asInteger(values[3], 'its end', 0) : Infinity,
  ]
}

function indexOfArray(values: unknown[], { compare }: ExpressionContext): number | null {
  const [input, sought] = values
  if (input == null) return null
  const elements = asArray(input)
  const [start, end] = searchBounds(values)
  return elements.findIndex((element, i) => i >= start && i < end && compare(element ?? null, sought) === 0)
}

function taking(take: (elements: readonly unknown[], n: number, compare: Compare) => unknown[]): Operator {
  return named('input n', ({ input, n }, { compare }) => take(asArray(input), asSafeInteger(n, 'n', 1), compare))
}

const withoutNulls = (elements: readonly unknown[]): unknown[] => elements.filter((element) => element != null)

/** Unlike in a `sort`, a path does not spread over arrays, and an array is compared whole. */
function sortKey(element: unknown, parts: string[]): unknown {
  if (!isRecord(element)) return null
  let value: unknown = element
  for (const part of parts) {
    if (Array.isArray(value)) value = /^\d+$/.test(part) ? value[Number(part)] : undefined
    else value = isRecord(value) ? getField(value, part) : undefined
  }
  return value ?? null
}

function directionOf(value: unknown): number {
  need(isNumeric(value) && Math.abs(Number(value)) === 1, '1 or -1 as a direction', value)
  return Number(value)
}

function compileOrder(sortBy: unknown, compare: Compare): Compare {
  if (!isPlainObject(sortBy)) {
    const direction = directionOf(sortBy)
    return (a, b) => direction * compare(a, b)
  }
  const keys = Object.entries(sortBy).map(([path, value]) => ({
    parts: path.split('.'),
    direction: directionOf(value),
  }))
  need(keys.length > 0 && keys.every(({ parts }) => !parts.includes('')), 'paths to sort by', sortBy)
  return (a, b) => {
    for (const { parts, direction } of keys) {
      const order = compare(sortKey(a, parts), sortKey(b, parts))
      if (order !== 0) return direction * order
    }
    return 0
  }
}

const $sortArray: Operator = (operand, context) => {
  const sources = namedArguments(operand, 'input sortBy')
  const input = context.compile(sources.input)
  const order = compileOrder(sources.sortBy, context.compare)
  return (document, variables) => {
    const elements = input(document, variables)
    return elements == null ? null : [...asArray(elements)].sort(order)
  }
}

const $zip: Operator = (operand, context) => {
  const {
    inputs,
    useLongestLength = false,
    defaults = [],
  } = namedArguments(operand, 'inputs useLongestLength? defaults?')
  const lists = context.compile(inputs)
  const fillers = asArray(defaults).map((source) => context.compile(source))
  need(typeof useLongestLength === 'boolean', 'true or false as useLongestLength', useLongestLength)
  const checkCount = ({ length }: readonly unknown[]): void => {
    need(length > 0, 'at least one input', inputs)
    const fits = fillers.length === 0 || (useLongestLength && fillers.length === length)
    need(fits, 'useLongestLength with defaults, and one default for each input', defaults)
  }
  if (Array.isArray(inputs)) checkCount(inputs)
  return (document, variables) => {
    const given = lists(document, variables)
    if (given == null) return null
    checkCount(asArray(given))
    const columns: (readonly unknown[])[] = []
    for (const column of asArray(given)) {
      if (column == null) return null
      columns.push(asArray(column))
    }
    const lengths = columns.map((column) => column.length)
    const length = useLongestLength ? Math.max(...lengths) : Math.min(...lengths)
    const padding = fillers.map((filler) => filler(document, variables))
    const cell = (row: number, i: number): unknown => {
      if (row < columns[i]!.length) return columns[i]![row] ?? null
      return padding.length > 0 ? padding[i] : null
    }
    // MongoDB leaves out a default that is missing.
    return Array.from({ length }, (_, row) =>
      columns.map((_, i) => cell(row, i)).filter((value) => value !== undefined),
    )
  }
}

export function arrayOperators(): Operators {
  return {
    $range: positional(2, 3, range),
    $indexOfArray: positional(2, 4, indexOfArray),
    $reverseArray: unary((elements) => [...asArray(elements)].reverse()),
    $firstN: taking((elements, n) => elements.slice(0, n)),
    $lastN: taking((elements, n) => elements.slice(-n)),
    $minN: taking((elements, n, compare) => withoutNulls(elements).sort(compare).slice(0, n)),
    $maxN: taking((elements, n, compare) => withoutNulls(elements).sort(compare).slice(-n).reverse()),
    $sortArray,
    $zip,
  }
}
