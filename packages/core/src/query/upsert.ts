import { type Doc, isPlainObject } from '../values/document'
import { distinct } from '../values/value-map'
import { hasOperators, refuseOverlaps, updatePath } from './modifier'
import { rewrite } from './rewrite'

type Equality = [path: string, value: unknown]

/** The values that an operand requires of a field: by `$eq`, by `$all`, or by an `$in` of one value. */
function requiredBy(operand: unknown): unknown[] {
  if (!isPlainObject(operand) || !hasOperators(operand)) return operand instanceof RegExp ? [] : [operand]
  const { $eq, $in = [], $all = [] } = operand as { $eq: unknown; $in?: unknown[]; $all?: unknown[] }
  return [$eq, ...[...(distinct($in).length === 1 ? [$in[0]] : []), ...$all].flatMap(requiredBy)]
}

function equalitiesOf(selector: Doc): Equality[] {
  return Object.entries(selector).flatMap(([key, operand]): Equality[] => {
    if (key === '$and') return (operand as Doc[]).flatMap(equalitiesOf)
    if (key === '$or') {
      const branches = distinct((operand as Doc[]).map(equalitiesOf))
      return branches.length === 1 ? (branches[0] as Equality[]) : []
    }
    const values = key.startsWith('$') ? [] : distinct(requiredBy(operand).filter((value) => value !== undefined))
    return values.length > 0 ? [[key, values.length > 1 ? values : values[0]]] : []
  })
}

/** The document that an upsert starts from: the fields that the selector requires to equal a value, or `only` one. */
export function upsertSeed(selector: Doc, only?: string): Doc {
  const equalities = (distinct(equalitiesOf(selector)) as Equality[]).filter(([path]) => !only || path === only)
  const steps = equalities.map(([path, value]) => ({ parts: updatePath(path), edit: () => value }))
  refuseOverlaps(steps)
  const seed: Doc = {}
  for (const { parts, edit } of steps) rewrite(seed, parts, edit)
  return seed
}
