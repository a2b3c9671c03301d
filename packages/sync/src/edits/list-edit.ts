import { isEqual } from '@eddydb/core'
import { valueKey } from '@eddydb/core/extend'

/** What was done to the members of an array. It names values and no positions, so it fits any version of the array. */
export type ListAction = 'append' | 'include' | 'exclude'

/** The update operators that are sent as what they did to an array, and not as the whole array. */
export const LIST_ACTIONS: Readonly<Record<string, ListAction>> = {
  $push: 'append',
  $addToSet: 'include',
  $pull: 'exclude',
  $pullAll: 'exclude',
}

const asList = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : [])

function without(list: readonly unknown[], values: readonly unknown[]): unknown[] {
  const keys = new Set(values.map((value) => valueKey(value)))
  return list.filter((member) => !keys.has(valueKey(member)))
}

/** Takes a non-array for an empty one. The cost is linear, since a server runs this on what clients send. */
export function editList(current: unknown, action: ListAction, values: readonly unknown[]): unknown[] {
  const list = asList(current)
  if (action === 'exclude') return without(list, values)
  return [...list, ...(action === 'append' ? values : without(values, list))]
}

/** The values with which `action` leads from one array to the other. None if it cannot, as after a `$sort`. */
export function listValues(action: ListAction, before: unknown, after: unknown): unknown[] {
  const [was, is] = [asList(before), asList(after)]
  const values = action === 'exclude' ? without(was, is) : is.slice(was.length)
  return isEqual(editList(was, action, values), after) ? values : []
}

/** The array without the last occurrence of each of these values. */
export function undoAppend(current: unknown, values: readonly unknown[]): unknown[] {
  const list = [...asList(current)]
  for (const value of values) {
    const at = list.findLastIndex((member) => isEqual(member, value))
    if (at >= 0) list.splice(at, 1)
  }
  return list
}
