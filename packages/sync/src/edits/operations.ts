import { editList, type ListAction } from './list-edit'
import { applyMutation, type Doc, type Id, type Path, type Update } from './mutation'

/** One part of an update. The value is an amount, a list of members, the field's new value, or nothing. */
export type Operation = readonly [action: 'inc' | ListAction | 'unset' | 'set', path: Path, value?: unknown]

export const isAbsolute = ([action]: Operation): boolean => action === 'set' || action === 'unset'

/** Whether `path` is `outer` or lies below it. */
export const isWithin = (path: Path, outer: Path): boolean => outer.every((field, i) => path[i] === field)

/** Operations that do not overlap give the same result in either order. */
export const overlap = (a: Operation, b: Operation): boolean => isWithin(a[1], b[1]) || isWithin(b[1], a[1])

/** Whether `later` leaves no trace of `earlier`. Unsetting a nested field leaves the parents that a write made. */
export function overwrites(later: Operation, earlier: Operation): boolean {
  if (!isAbsolute(later) || !isWithin(earlier[1], later[1])) return false
  return later[0] === 'set' || later[1].length === 1 || earlier[0] === 'unset'
}

/** The one operation that does both, if they count or list on one path in the same way. */
export function accumulate(earlier: Operation, later: Operation): Operation | undefined {
  const [[action, path, first], [, , second]] = [earlier, later]
  const isAlike = action === later[0] && path.length === later[1].length && isWithin(path, later[1])
  if (!isAlike || isAbsolute(later)) return undefined
  if (action !== 'inc') {
    return [action, path, editList(first, action === 'append' ? 'append' : 'include', second as unknown[])]
  }
  // Fractions would round differently in another order.
  const sum = typeof first === 'number' && typeof second === 'number' ? first + second : NaN
  return [first, second, sum].every(Number.isSafeInteger) ? [action, path, sum] : undefined
}

/** In the order in which they apply. */
export function operationsOf({ inc, lists = [], unset, set }: Update): Operation[] {
  return [
    ...inc.map(([path, amount]): Operation => ['inc', path, amount]),
    ...lists.map(([path, action, values]): Operation => [action, path, values]),
    ...unset.map((path): Operation => ['unset', path]),
    ...set.map(([path, value]): Operation => ['set', path, value]),
  ]
}

/** An update has an order of its own, so this suits operations that are in that order or do not overlap. */
export function updateOf(id: Id, operations: readonly Operation[]): Update & { id: Id } {
  const those = (...actions: Operation[0][]): Operation[] => operations.filter(([action]) => actions.includes(action))
  const lists = those('append', 'include', 'exclude').map(
    ([action, path, values]) => [path, action as ListAction, values as unknown[]] as const,
  )
  return {
    type: 'update',
    id,
    inc: those('inc').map(([, path, amount]) => [path, amount as number]),
    ...(lists.length > 0 && { lists }),
    unset: those('unset').map(([, path]) => path),
    set: those('set').map(([, path, value]) => [path, value]),
  }
}

export function applyOperations(document: Doc, operations: readonly Operation[]): Doc {
  return operations.reduce((now, operation) => applyMutation(now, updateOf(0, [operation]))!, document)
}
