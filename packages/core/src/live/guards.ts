import type { Condition, FieldCondition } from '../query/condition'
import type { Path } from '../values/path'

/**
 * Something that every match of a query must meet, in a form that can be looked up: the path holds one of the keys.
 * With a `width`, the keys are cells of the number line of that width, and the path holds a number or a date in one.
 */
export interface Guard {
  /** Equal for guards whose keys mean the same. */
  name: string
  path: Path
  width: number | undefined
  keys: readonly unknown[]
}

/** A value that is neither a number nor a date is in no cell. */
export function cellOf(value: unknown, width: number): number {
  const hasPlace = typeof value === 'number' || typeof value === 'bigint' || value instanceof Date
  return hasPlace ? Math.floor(Number(value) / width) : NaN
}

/** A range with two ends lies in at most two cells of the next power of two above its width. */
function rangeGuards(conditions: readonly FieldCondition[]): Guard[][] {
  return conditions.flatMap(({ path, range }) => {
    const upper = conditions.find((other) => other.range?.upper && other.path.text === path.text)?.range!.upper
    if (!range?.lower || !upper) return []
    const width = 2 ** Math.ceil(Math.log2(Number(upper.value) - Number(range.lower.value) || 1))
    const [first, last] = [cellOf(range.lower.value, width), cellOf(upper.value, width)]
    const fits = Number.isSafeInteger(first) && (last === first || last === first + 1)
    return fits ? [[{ name: `${width}:${path.text}`, path, width, keys: [first, last] }]] : []
  })
}

/** Guards such that every match of a condition meets one of them. Of several choices, the one that costs least. */
export function guardsOf(condition: Condition, costOf: (guards: Guard[]) => number): Guard[] | undefined {
  if (condition.kind === 'field') {
    const { path, values } = (condition.values ? condition : condition.implies?.find((implied) => implied.values)) ?? {}
    return path && [{ name: `=${path.text}`, path, width: undefined, keys: values! }]
  }
  if (condition.kind !== 'and' && condition.kind !== 'or') return undefined
  const choices = condition.children.map((child) => guardsOf(child, costOf))
  if (condition.kind === 'or') return choices.includes(undefined) ? undefined : (choices.flat() as Guard[])
  const ranges = condition.children.filter((child) => child.kind === 'field').filter(({ range }) => isNumeric(range))
  return [...choices.filter((guards) => guards !== undefined), ...rangeGuards(ranges)].sort(
    (a, b) => costOf(a) - costOf(b),
  )[0]
}

function isNumeric(range: FieldCondition['range']): boolean {
  return Number.isFinite(cellOf((range?.lower ?? range?.upper)?.value, 1))
}
