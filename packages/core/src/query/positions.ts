import { selectorCopy } from '../values/copy'
import { type Doc, isPlainObject, valueAt } from '../values/document'
import { show } from '../values/errors'
import { type Condition, conjunctsOf, leavesOf } from './condition'
import { assertArgument } from './operand'
import { badPath, rewrite } from './rewrite'
import { compileSelector } from './selector'

// The parts of a path that stand for positions in an array: `$`, `$[]` and `$[name]`.

export const isPositional = (part: string): boolean => part === '$' || part.startsWith('$[')

export function compileArrayFilters(filters: unknown): Map<string, Condition> {
  const isList = Array.isArray(filters) && filters.every(isPlainObject)
  assertArgument(isList, 'arrayFilters', 'an array of selectors', filters)
  const byName = new Map<string, Condition>()
  for (const filter of filters) {
    const condition = compileSelector(selectorCopy(filter))
    const [name, ...others] = new Set(leavesOf(condition).map((leaf) => leaf.kind === 'field' && leaf.path.root))
    assertArgument(name && others.length === 0 && !byName.has(name), 'arrayFilters', 'one name for each filter', name)
    byName.set(name, condition)
  }
  return byName
}

/**
 * The position that `$` stands for, or -1: the first element that by itself satisfies what the selector asks of its
 * array, or else some of it. A negation picks no element, and nor does a condition on the array as a whole.
 */
export function matchedPosition(condition: Condition | undefined, document: Doc, parts: readonly string[]): number {
  const path = parts.join('.')
  const isOnArray = (part: Condition): boolean => part.kind === 'field' && `${part.path.text}.`.startsWith(`${path}.`)
  const holdsAlone = (part: Condition, element: unknown): boolean => {
    const version = { ...document }
    rewrite(version, parts, () => [element])
    return part.test(version)
  }
  const picks = (part: Condition, element: unknown): boolean => {
    if (part.kind !== 'field') return 'children' in part && part.children.some((child) => picks(child, element))
    if (part.path.text !== path || part.operator === '$elemMatch') return isOnArray(part) && holdsAlone(part, element)
    return part.operator !== '$size' && part.holds(element, true)
  }
  if (!condition) return -1
  const asked = conjunctsOf(condition).filter((part) => leavesOf(part).some(isOnArray))
  const elements = valueAt(document, parts) as unknown[]
  const position = elements.findIndex((one) => picks(condition, one) && asked.every((part) => holdsAlone(part, one)))
  return position >= 0 ? position : elements.findIndex((one) => picks(condition, one))
}

/** What decides the positions in the paths of one update. */
export interface Picking {
  /** As it was before the update, so that no edit changes which elements another one is for. */
  document: Doc
  condition: (() => Condition) | undefined
  filters: Map<string, Condition> | undefined
}

/** The paths that one with positional parts stands for. */
export function resolvePositions(parts: readonly string[], picking: Picking): (readonly string[])[] {
  const depth = parts.findIndex(isPositional)
  if (depth < 0) return [parts]
  const [part, array] = [parts[depth]!, parts.slice(0, depth)]
  const elements = valueAt(picking.document, array)
  if (!Array.isArray(elements)) throw badPath(parts, `needs an array at ${part}, but found ${show(elements)}`, elements)

  let positions = [...elements.keys()]
  if (part === '$') {
    positions = [matchedPosition(picking.condition?.(), picking.document, array)]
    if (positions[0]! < 0) throw badPath(parts, `uses $, but the selector matched no element of "${array.join('.')}"`)
  } else if (part !== '$[]') {
    const name = part.slice(2, -1)
    positions = positions.filter((position) => picking.filters!.get(name)!.test({ [name]: elements[position] }))
  }
  return positions.flatMap((at) => resolvePositions([...array, String(at), ...parts.slice(depth + 1)], picking))
}
