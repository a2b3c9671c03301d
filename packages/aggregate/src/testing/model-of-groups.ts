import { resolve } from 'mingo/util'

// Accumulators and windows, computed from nothing in the plainest way. Keys and sorted fields are numbers.

/** The value of a path, a constant, or an object of those. */
export function valueOf(row: any, expression: any): any {
  if (typeof expression === 'string' && expression.startsWith('$')) return resolve(row, expression.slice(1))
  if (typeof expression !== 'object' || expression === null) return expression
  const fields = Object.entries(expression).map(([field, inner]) => [field, valueOf(row, inner)])
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined))
}

function sorted(rows: any[], sortBy: Record<string, number> = {}): any[] {
  const differences = (a: any, b: any) => Object.entries(sortBy).map(([field, sign]) => sign * (a[field] - b[field]))
  return [...rows].sort((a, b) => differences(a, b).find(Boolean) ?? 0)
}

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0)

function deviation(values: number[], degrees: number) {
  const mean = sum(values) / values.length
  return degrees > 0 ? Math.sqrt(sum(values.map((value) => (value - mean) ** 2)) / degrees) : null
}

function accumulated(rows: any[], definition: object): any {
  const [name, operand] = Object.entries<any>(definition)[0]!
  const values = sorted(rows, operand.sortBy).map((row) => valueOf(row, operand.output ?? operand.input ?? operand))
  const rising = () => [...values].sort((a, b) => a - b)
  const results: Record<string, () => unknown> = {
    $count: () => values.length,
    $sum: () => sum(values),
    $avg: () => (values.length > 0 ? sum(values) / values.length : null),
    $min: () => rising()[0],
    $max: () => rising().at(-1),
    $median: () => rising()[Math.ceil(values.length / 2) - 1],
    $stdDevPop: () => deviation(values, values.length),
    $stdDevSamp: () => deviation(values, values.length - 1),
    $first: () => values[0],
    $last: () => values.at(-1),
    $push: () => values,
    $top: () => values[0],
    $bottom: () => values.at(-1),
    $topN: () => values.slice(0, operand.n),
    $bottomN: () => values.slice(-operand.n),
    $mergeObjects: () => Object.assign({}, ...values),
  }
  return results[name]!() ?? null
}

function partitions(rows: any[], key: unknown): any[][] {
  const keys = [...new Set(rows.map((row) => valueOf(row, key)))].sort((a, b) => a - b)
  return keys.map((one) => rows.filter((row) => valueOf(row, key) === one))
}

const mapFields = (object: object, convert: (value: any) => unknown) =>
  Object.fromEntries(Object.entries(object).map(([field, value]) => [field, convert(value)]))

export function grouped(rows: any[], { _id, ...fields }: any): any[] {
  return partitions(rows, _id).map((members) => ({
    _id: valueOf(members[0], _id),
    ...mapFields(fields, (definition) => accumulated(members, definition)),
  }))
}

function windowOutput(members: any[], at: number, field: string, { window, ...definition }: any): unknown {
  const row = members[at]
  const earlier = members.slice(0, at).filter((other) => other[field] !== row[field])
  if (definition.$rank) return earlier.length + 1
  if (definition.$denseRank) return new Set(earlier.map((other) => other[field])).size + 1
  if (definition.$documentNumber) return at + 1
  if (definition.$shift) {
    const other = members[at + definition.$shift.by]
    return other ? valueOf(other, definition.$shift.output) : null
  }
  const [lower, upper] = window?.range ?? window?.documents ?? ['unbounded', 'unbounded']
  const beyond = (bound: any, i: number) => {
    if (bound === 'unbounded') return 0
    if (bound === 'current') return i - at
    return (window.range ? members[i][field] - row[field] : i - at) - bound
  }
  const inside = members.filter((_, i) => beyond(lower, i) >= 0 && beyond(upper, i) <= 0)
  return accumulated(inside, definition)
}

export function windowed(rows: any[], { partitionBy, sortBy, output }: any): any[] {
  return partitions(rows, partitionBy)
    .map((members) => sorted(members, sortBy))
    .flatMap((members) =>
      members.map((row, at) => ({
        ...row,
        ...mapFields(output, (definition) => windowOutput(members, at, Object.keys(sortBy)[0]!, definition)),
      })),
    )
}
