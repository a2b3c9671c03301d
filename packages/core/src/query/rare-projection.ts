import { frozenCopy, selectorCopy } from '../values/copy'
import { type Doc, isPlainObject, setField, valueAt } from '../values/document'
import { pathOf } from '../values/path'
import { type Condition, leavesOf } from './condition'
import { compilePipeline } from './extensions'
import { assertArgument } from './operand'
import { matchedPosition } from './positions'
import { compileProjection, isFlag, type Projection } from './projection'
import { rewrite } from './rewrite'
import { compileSelector } from './selector'

/** Shortens an array in a draft of what is shown of a document. */
type Cut = (draft: Doc, document: Doc) => void

/** `{ a: { b: 1 } }` is `{ 'a.b': 1 }`. */
function flatten(specifier: Doc, prefix = ''): [path: string, rule: unknown][] {
  return Object.entries(specifier).flatMap(([field, rule]) => {
    if (isPlainObject(rule) && /^[^$]/.test(Object.keys(rule)[0] ?? '')) return flatten(rule, `${prefix}${field}.`)
    return rule === undefined ? [] : [[prefix + field, rule]]
  })
}

function slicing(operand: unknown, path: string): Cut {
  const [first, count] = [operand].flat() as [number, number?]
  const isSound = Number.isInteger(first) && (count === undefined || (Number.isInteger(count) && count > 0))
  assertArgument(isSound, '$slice', 'a count, or a start and a positive count', operand, path)
  const slice = (list: unknown[]): unknown[] =>
    count === undefined && first >= 0 ? list.slice(0, first) : list.slice(first).slice(0, count)

  function below(value: unknown, parts: readonly string[]): unknown {
    const [field, ...rest] = parts
    if (field === undefined) return Array.isArray(value) ? slice(value) : value
    if (Array.isArray(value)) return value.map((element) => (Array.isArray(element) ? element : below(element, parts)))
    if (!isPlainObject(value) || !Object.hasOwn(value, field)) return value
    return { ...value, [field]: below(value[field], rest) }
  }
  const { root, parts } = pathOf(path)
  return (draft) => rewrite(draft, [root], (value) => below(value, parts.slice(1)))
}

/** Of the first array on a path, keeps the element that a condition matched. `$` needs one, and `$elemMatch` does not. */
function picking(condition: Condition | undefined, path: string, isRequired: boolean): Cut {
  const { parts } = pathOf(path)
  return (draft, document) => {
    const array = parts.map((_, i) => parts.slice(0, i + 1)).find((start) => Array.isArray(valueAt(document, start)))
    const position = array ? matchedPosition(condition, document, array) : -1
    if (position >= 0) rewrite(draft, array!, (elements) => [(elements as unknown[])[position]])
    else if (!isRequired) delete draft[path]
    else assertArgument(!array, 'fields', 'a selector that matches an element', undefined, `${path}.$`)
  }
}

/** Compiles a `fields` option that has `$slice`, `$elemMatch`, `$`, nested objects or expressions. */
export function compileRareProjection(specifier: Doc, primaryKey: string, condition?: Condition): Projection {
  const flags = new Map<string, unknown>()
  const cuts = new Map<string, Cut>()
  const computed: Doc = {}
  let hasElemMatch = false
  for (const [path, rule] of flatten(selectorCopy(specifier))) {
    const { $slice, $elemMatch } = Object(rule) as Doc
    // In an expression, `$slice` starts with the array.
    if (typeof [$slice].flat()[0] === 'number') cuts.set(path, slicing($slice, path))
    else if ($elemMatch) {
      assertArgument(!path.includes('.'), '$elemMatch in fields', 'a top-level field', path)
      cuts.set(path, picking(compileSelector({ [path]: rule }), path, false))
      hasElemMatch = true
    } else if (path.endsWith('.$')) {
      assertArgument(isFlag(rule) && rule, 'fields', '1', rule, path)
      const isAsked =
        condition && leavesOf(condition).some((leaf) => 'path' in leaf && leaf.path.root === pathOf(path).root)
      assertArgument(isAsked, 'fields', 'a selector with a condition on that array', undefined, path)
      cuts.set(path.slice(0, -2), picking(condition, path.slice(0, -2), true))
      flags.set(path.slice(0, -2), true)
    } else if (isFlag(rule)) flags.set(path, rule)
    else setField(computed, path, rule)
  }

  // The other fields decide, then an `$elemMatch`, then the id. By itself, a `$slice` leaves all other fields in.
  const isComputed = Object.keys(computed).length > 0
  const [, leading] = [...flags].find(([path]) => path !== primaryKey) ?? []
  if (isComputed || (leading ?? (hasElemMatch || flags.get(primaryKey)))) {
    for (const path of cuts.keys()) flags.set(path, true)
  }
  const plain = Object.fromEntries(flags)
  // An expression sees whole arrays, so it comes before the cuts. Flags come after, since they may drop elements.
  const compute =
    isComputed && compilePipeline('An expression in fields', [{ $project: { ...plain, ...computed } }], primaryKey)
  const project = isComputed ? undefined : compileProjection(plain, primaryKey)
  return (document) => {
    const draft = { ...(compute ? compute(document) : document) }
    for (const cut of cuts.values()) cut(draft, document)
    const shown = frozenCopy(draft, document)
    return project ? project(shown) : shown
  }
}
