import type { ExpressionContext } from '@eddydb/core/extend'
import { asArray, asNumber, type Doc, isNumeric, need } from '../operands'
import { namedArguments, type Operator, type Operators, positional } from '../operator'

const numbersIn = (value: unknown): number[] => (Array.isArray(value) ? value : [value]).filter(isNumeric).map(Number)

/** By Welford's method, which stays accurate where the values are large and close together. */
function deviation(lostDegrees: number): Operator {
  return positional(0, Infinity, (values) => {
    const numbers = numbersIn(values.length === 1 ? values[0] : values)
    if (numbers.length <= lostDegrees) return null
    let [mean, squares] = [0, 0]
    for (const [i, number] of numbers.entries()) {
      const delta = number - mean
      mean += delta / (i + 1)
      squares += delta * (number - mean)
    }
    return Math.sqrt(squares / (numbers.length - lostDegrees))
  })
}

/** The least of the numbers that has so large a share of them at or below it. */
function nearestRank(sorted: Float64Array, share: number): number {
  return sorted[Math.max(0, Math.ceil(share * sorted.length) - 1)]!
}

function interpolated(sorted: Float64Array, share: number): number {
  const rank = share * (sorted.length - 1)
  const [below, above] = [sorted[Math.floor(rank)]!, sorted[Math.ceil(rank)]!]
  return below === above ? below : below + (rank % 1) * (above - below)
}

function compilePercentiles({ input, method = 'approximate' }: Doc, shares: number[], context: ExpressionContext) {
  need(method === 'approximate' || method === 'exact', "'approximate' or 'exact' as method", method)
  const percentile = method === 'exact' ? interpolated : nearestRank
  const values = context.compile(input)
  return (document: Doc, variables: Doc): (number | null)[] => {
    const numbers = numbersIn(values(document, variables)).filter((number) => !Number.isNaN(number))
    const sorted = Float64Array.from(numbers).sort()
    return shares.map((share) => (sorted.length > 0 ? percentile(sorted, share) : null))
  }
}

function sharesOf(source: unknown, context: ExpressionContext): number[] {
  // With no document to read, only constants give numbers.
  const shares = context.compile(source)({}, {})
  const isShare = (share: unknown): boolean => isNumeric(share) && share >= 0 && share <= 1
  need(Array.isArray(shares) && shares.length > 0 && shares.every(isShare), 'constants from 0 to 1 as p', source)
  return asArray(shares).map(asNumber)
}

export function statisticsOperators(): Operators {
  return {
    $stdDevPop: deviation(0),
    $stdDevSamp: deviation(1),
    $median: (operand, context) => {
      const percentiles = compilePercentiles(namedArguments(operand, 'input method?'), [0.5], context)
      return (document, variables) => percentiles(document, variables)[0]
    },
    $percentile: (operand, context) => {
      const sources = namedArguments(operand, 'input p method?')
      return compilePercentiles(sources, sharesOf(sources.p, context), context)
    },
  }
}
