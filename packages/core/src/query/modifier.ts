import { selectorCopy } from '../values/copy'
import { type Doc, getField, isObject, isPlainObject } from '../values/document'
import { QueryError, show } from '../values/errors'
import { type Path, pathOf } from '../values/path'
import { type Condition, conjunctsOf, leavesOf } from './condition'
import { assertArgument } from './operand'
import { badPath, isPositional, type Positions, rewrite, type Rewriting } from './rewrite'
import { compileSelector } from './selector'
import { compileEdit, REMOVE } from './update-operators'

/** Gives the fields that a document has after an update. The result is neither copied nor checked yet. */
export type Update = (document: Doc, isInsert?: boolean) => Doc

const OPERATORS = /^\$(set|setOnInsert|unset|inc|mul|min|max|rename|currentDate|push|addToSet|pop|pull|pullAll)$/

/** Up to this many edits may each copy the parent that they share, which is cheaper than keeping track. */
const MAX_RECOPIED = 8

type Rewrite = (draft: Doc, rewriting: Rewriting) => void

export interface ModifierContext {
  /** The selector of the update, which `$` refers to. */
  condition?: () => Condition
  arrayFilters?: unknown
}

function updatePath(text: string): Path {
  const path = pathOf(text)
  if (path.parts.includes('__proto__')) throw badPath(path, 'goes through __proto__')
  if (path.parts.includes('') || isPositional(path.root)) throw badPath(path, 'lacks the name of a field')
  return path
}

/** Two edits of one field, or of a field and its parent, would depend on their order. */
function refuseOverlaps(paths: readonly Path[]): void {
  const texts = new Set<string>()
  for (const path of paths) {
    if (texts.has(path.text)) throw badPath(path, 'is changed twice')
    texts.add(path.text)
  }
  for (const path of paths) {
    for (let depth = 1; depth < path.parts.length; depth++) {
      const parent = path.parts.slice(0, depth).join('.')
      if (texts.has(parent)) throw badPath(path, `conflicts with a change of "${parent}"`)
    }
  }
}

function rename(from: Path, to: Path): Rewrite {
  for (const path of [from, to]) if (path.parts.some(isPositional)) throw badPath(path, 'cannot be renamed')
  return (draft) => {
    let moved: unknown
    rewrite(draft, from, (current) => ((moved = current) === undefined ? undefined : REMOVE))
    if (moved !== undefined) rewrite(draft, to, () => moved)
  }
}

function compileArrayFilters(filters: unknown = []): Map<string, Condition> {
  assertArgument(
    Array.isArray(filters) && filters.every(isPlainObject),
    'arrayFilters',
    'an array of selectors',
    filters,
  )
  const byName = new Map<string, Condition>()
  for (const filter of filters) {
    const condition = compileSelector(selectorCopy(filter))
    const [name, ...others] = new Set(leavesOf(condition).map((leaf) => leaf.kind === 'field' && leaf.path.root))
    assertArgument(name && others.length === 0 && !byName.has(name), 'arrayFilters', 'one name for each filter', name)
    byName.set(name, condition)
  }
  return byName
}

/** The position that `$` stands for: the first element that by itself satisfies what the selector asks of its array. */
function matchedPosition(condition: Condition | undefined, document: Doc, path: Path, depth: number): number {
  const array = pathOf(path.parts.slice(0, depth).join('.'))
  const asks = (part: Condition): boolean =>
    leavesOf(part).some((leaf) => leaf.kind === 'field' && `${leaf.path.text}.`.startsWith(`${array.text}.`))
  const asked = condition ? conjunctsOf(condition).filter(asks) : []
  const elements = array.parts.reduce<unknown>((value, part) => isObject(value) && getField(value, part), document)
  for (const method of asked.length > 0 && Array.isArray(elements) ? (['every', 'some'] as const) : []) {
    const position = (elements as unknown[]).findIndex((element) => {
      const alone = { ...document }
      rewrite(alone, array, () => [element])
      return asked[method]((part) => part.test(alone))
    })
    if (position >= 0) return position
  }
  throw badPath(path, `uses $, but the selector matched no element of "${array.text}"`)
}

export function hasOperators(modifier: unknown): boolean {
  if (!isObject(modifier) || Array.isArray(modifier)) {
    throw new QueryError(`Invalid modifier: expected an object, but got ${show(modifier)}.`, { value: modifier })
  }
  return Object.keys(modifier).some((key) => key.startsWith('$'))
}

export function assertFields(operator: string, fields: unknown): asserts fields is Doc {
  assertArgument(isObject(fields) && !Array.isArray(fields), `Invalid modifier: ${operator}`, 'an object', fields)
}

/** Compiles a modifier that consists of update operators. */
export function compileModifier(modifier: Doc, context: ModifierContext = {}): Update {
  const steps: Rewrite[] = []
  // These run first, and the other operators may build on them.
  const insertSteps: Rewrite[] = []
  const paths: Path[] = []
  const operators = Object.keys(modifier)
  for (const operator of operators) {
    const fields = modifier[operator]
    if (fields === undefined) continue
    if (!operator.startsWith('$')) throw badPath(pathOf(operator), 'stands beside operators; put it in $set')
    assertFields(operator, fields)
    if (!OPERATORS.test(operator)) {
      throw new QueryError(`Invalid modifier: unknown update operator ${operator}.`, { value: operator })
    }
    for (const field of Object.keys(fields)) {
      const path = updatePath(field)
      const operand = fields[field]
      if (operator !== '$setOnInsert') paths.push(path)
      if (operator === '$rename') {
        assertArgument(typeof operand === 'string', operator, 'the new name', operand, field)
        paths.push(updatePath(operand))
        steps.push(rename(path, paths.at(-1)!))
      } else {
        const edit = compileEdit(operator, operand, field)
        const list = operator === '$setOnInsert' ? insertSteps : steps
        list.push((draft, rewriting) => rewrite(draft, path, edit, rewriting))
      }
    }
  }
  // The top-level fields of one operator cannot overlap.
  if (operators.length > 1 || modifier.$rename || paths.some((path) => !path.isFlat)) refuseOverlaps(paths)
  const filters = context.arrayFilters == null ? undefined : compileArrayFilters(context.arrayFilters)

  return (document, isInsert) => {
    const positions: Positions = (elements, path, depth) => {
      if (path.parts[depth] === '$') return [matchedPosition(context.condition?.(), document, path, depth)]
      const name = path.parts[depth]!.slice(2, -1)
      const filter = filters?.get(name)
      if (name && !filter) throw badPath(path, `has no entry for "${name}" in arrayFilters`)
      return [...elements.keys()].filter((position) => !filter || filter.test({ [name]: elements[position] }))
    }
    const draft = { ...document }
    const rewriting = { positions, copies: steps.length > MAX_RECOPIED ? new Set<unknown>() : undefined }
    if (isInsert) for (const step of insertSteps) step(draft, rewriting)
    for (const step of steps) step(draft, rewriting)
    return draft
  }
}

/** The document that an upsert starts from: the fields that the selector requires to equal one value. */
export function upsertSeed(selector: Doc, seed: Doc = {}): Doc {
  for (const [key, operand] of Object.entries(selector)) {
    if (key === '$and') for (const branch of operand as Doc[]) upsertSeed(branch, seed)
    if (key.startsWith('$') || operand instanceof RegExp) continue
    const value = isPlainObject(operand) && hasOperators(operand) ? operand.$eq : operand
    if (value !== undefined) rewrite(seed, updatePath(key), () => value)
  }
  return seed
}
