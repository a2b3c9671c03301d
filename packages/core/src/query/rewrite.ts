import { type Doc, getField, isPlainObject, setField } from '../values/document'
import { QueryError, show } from '../values/errors'
import { isArrayIndex, type Path } from '../values/path'
import { type FieldUpdate, REMOVE } from './update-operators'

/** The most empty places that an update may add to an array to reach a position. */
const MAX_PADDING = 10_000

/** Resolves a positional part (`$`, `$[]` or `$[name]`) of a path to positions in the array that it stands in. */
export type Positions = (elements: readonly unknown[], path: Path, depth: number) => number[]

export interface Rewriting {
  positions?: Positions
  /** The copies that earlier edits of the same draft have made, which this one may change in place. */
  copies?: Set<unknown> | undefined
}

export const isPositional = (part: string): boolean => part === '$' || part.startsWith('$[')

export function badPath({ text }: Path, problem: string, value?: unknown): QueryError {
  return new QueryError(`Invalid modifier: the path "${text}" ${problem}.`, { path: text, value })
}

/** Applies an edit at a path of `draft`, which it changes. Whatever is nested in it is copied, never changed. */
export function rewrite(draft: Doc, path: Path, edit: FieldUpdate, { positions, copies }: Rewriting = {}): void {
  const { parts } = path

  function own<V extends Doc | unknown[]>(value: V): V {
    if (copies?.has(value)) return value
    const copy = (Array.isArray(value) ? [...value] : { ...value }) as V
    copies?.add(copy)
    return copy
  }

  function put(object: Doc, field: string, value: unknown): Doc {
    if (value === REMOVE) delete object[field]
    else setField(object, field, value)
    return object
  }

  /** Returns `value` itself where the edit leaves it alone, so that no parent is created for nothing. */
  function descend(value: unknown, depth: number): unknown {
    const part = parts[depth]
    if (part === undefined) return edit(value)
    if (Array.isArray(value) && (isPositional(part) || isArrayIndex(part))) return descendArray(value, depth)
    if (isPositional(part)) throw badPath(path, `needs an array at ${part}, but found ${show(value)}`, value)
    const current = isPlainObject(value) ? getField(value, part) : undefined
    const next = descend(current, depth + 1)
    if (isPlainObject(value)) return Object.is(next, current) ? value : put(own(value), part, next)
    if (next === undefined || next === REMOVE) return value
    if (value != null) throw badPath(path, `cannot create the field "${part}" in ${show(value)}`, value)
    return put({}, part, next)
  }

  function descendArray(elements: unknown[], depth: number): unknown[] {
    const part = parts[depth]!
    let result = elements
    for (const position of isPositional(part) ? positions!(elements, path, depth) : [Number(part)]) {
      const next = descend(elements[position], depth + 1)
      if (Object.is(next, elements[position]) || (next === REMOVE && position >= elements.length)) continue
      if (position - elements.length > MAX_PADDING)
        throw badPath(path, `would pad an array by over ${MAX_PADDING} slots`)
      if (result === elements) result = own(elements)
      while (result.length < position) result.push(null)
      // Removing an element would shift the others, so it becomes null, as in MongoDB.
      result[position] = next === REMOVE ? null : next
    }
    return result
  }

  const current = getField(draft, path.root)
  const next = descend(current, 1)
  if (!Object.is(next, current)) put(draft, path.root, next)
}
