import type { FieldCondition } from '../query/condition'
import { locator } from '../values/range'

/** The condition that lists the fewest values for a path. */
export function valuesOn(conditions: readonly FieldCondition[], path: string): FieldCondition | undefined {
  let best: FieldCondition | undefined
  for (const condition of conditions) {
    if (!condition.values || condition.path.text !== path) continue
    if (!best || condition.values.length < best.values!.length) best = condition
  }
  return best
}

/** The conditions on one path that give a range, as one locator. */
export function rangesOn(
  conditions: readonly FieldCondition[],
  path: string,
  isMultiValued: boolean,
): [covers: FieldCondition[], locate: (value: unknown) => number] {
  const covers = conditions.filter((condition) => condition.range && condition.path.text === path)
  // In an array, one element may meet the lower bound and another the upper, so the two are separate searches.
  if (isMultiValued) covers.splice(1)
  const locators = covers.map((condition) => locator(condition.range!))
  const locate = (value: unknown): number => {
    for (const locateIn of locators) {
      const place = locateIn(value)
      if (place !== 0) return place
    }
    return 0
  }
  return [covers, locate]
}
