import { type Doc, isObject, valueAt } from '../values/document'
import { QueryError, show } from '../values/errors'
import { warnOnce } from '../values/options'
import { pathOf } from '../values/path'
import type { Condition } from './condition'
import { assertArgument } from './operand'
import { compileArrayFilters, isPositional, resolvePositions } from './positions'
import { badPath, rewrite } from './rewrite'
import { compileEdit, type FieldUpdate, REMOVE } from './update-operators'

/** Gives the fields that a document has after an update. The result is neither copied nor checked yet. */
export type Update = (document: Doc, isInsert?: boolean) => Doc

const OPERATORS = /^\$(set|setOnInsert|unset|inc|mul|min|max|rename|currentDate|bit|push|addToSet|pop|pull|pullAll)$/

/** Up to this many edits may each copy the parent that they share, which is cheaper than keeping track. */
const MAX_RECOPIED = 8

type Parts = readonly string[]

/** An edit at a path. With `from`, the value there is moved to that path instead. */
interface Step {
  parts: Parts
  edit?: FieldUpdate
  from?: Parts
}

export interface ModifierContext {
  /** The selector of the update, which `$` refers to. */
  condition?: () => Condition
  arrayFilters?: unknown
}

export function updatePath(text: string): Parts {
  const { parts } = pathOf(text)
  if (parts.includes('__proto__')) throw badPath(parts, 'goes through __proto__')
  if (parts.includes('') || isPositional(parts[0]!)) throw badPath(parts, 'lacks the name of a field')
  return parts
}

/** Two edits of one field, or of a field and its parent, would depend on their order. */
export function refuseOverlaps(steps: readonly Step[]): void {
  const paths = steps.flatMap(({ parts, from }) => (from ? [from, parts] : [parts]))
  const texts = new Set<string>()
  for (const parts of paths) {
    if (texts.has(parts.join('.'))) throw badPath(parts, 'is changed twice')
    texts.add(parts.join('.'))
  }
  for (const parts of paths) {
    for (let depth = 1; depth < parts.length; depth++) {
      const parent = parts.slice(0, depth).join('.')
      if (texts.has(parent)) throw badPath(parts, `conflicts with a change of "${parent}"`)
    }
  }
}

function rename(draft: Doc, from: Parts, to: Parts): void {
  const moved = valueAt(draft, from)
  // With nothing to move, this only refuses a path that cannot lead anywhere.
  rewrite(draft, from, () => (moved === undefined ? undefined : REMOVE))
  if (moved === undefined) return
  for (const parts of [from, to]) {
    const isInArray = parts.some((_, depth) => Array.isArray(valueAt(draft, parts.slice(0, depth))))
    if (isInArray) throw badPath(parts, 'cannot be renamed in an array')
  }
  rewrite(draft, to, () => moved)
}

function compileStep(operator: string, field: string, operand: unknown): Step {
  const parts = updatePath(field)
  if (operator !== '$rename') return { parts, edit: compileEdit(operator, operand, field) }
  assertArgument(typeof operand === 'string', operator, 'the new name', operand, field)
  const to = updatePath(operand)
  for (const path of [parts, to]) if (path.some(isPositional)) throw badPath(path, 'cannot be renamed')
  return { parts: to, from: parts }
}

function checkFilters(steps: readonly Step[], filters: Map<string, Condition> | undefined): void {
  const unused = new Set(filters?.keys())
  for (const { parts } of steps) {
    for (const part of parts) {
      const name = part.startsWith('$[') && part.slice(2, -1)
      if (!name) continue
      if (!filters?.has(name)) throw badPath(parts, `has no entry for "${name}" in arrayFilters`)
      unused.delete(name)
    }
  }
  for (const name of unused) warnOnce(`No path of the update uses $[${name}] from arrayFilters.`)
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
export function compileModifier(modifier: Doc, { condition, arrayFilters }: ModifierContext = {}): Update {
  const steps: Step[] = []
  // These run first, and the other operators may build on them.
  const insertSteps: Step[] = []
  const operators = Object.keys(modifier)
  let isFlat = true
  for (const operator of operators) {
    const fields = modifier[operator]
    if (fields === undefined) continue
    if (!operator.startsWith('$')) throw badPath([operator], 'stands beside operators; put it in $set')
    assertFields(operator, fields)
    if (!OPERATORS.test(operator)) {
      throw new QueryError(`Invalid modifier: unknown update operator ${operator}.`, { value: operator })
    }
    const list = operator === '$setOnInsert' ? insertSteps : steps
    for (const field of Object.keys(fields)) {
      list.push(compileStep(operator, field, fields[field]))
      if (field.includes('.')) isFlat = false
    }
  }
  // The top-level fields of one operator cannot overlap.
  if (operators.length > 1 || modifier.$rename || !isFlat) refuseOverlaps(steps)
  const filters = arrayFilters == null ? undefined : compileArrayFilters(arrayFilters)
  const hasPositions = !isFlat && steps.some(({ parts }) => parts.some(isPositional))
  if (hasPositions || filters) checkFilters(steps, filters)

  return (document, isInsert) => {
    const draft = { ...document }
    if (isInsert) for (const { parts, edit } of insertSteps) rewrite(draft, parts, edit!)
    let resolved = steps
    if (hasPositions) {
      const picking = { document: draft, condition: isInsert ? undefined : condition, filters }
      resolved = steps.flatMap((step) => resolvePositions(step.parts, picking).map((parts) => ({ ...step, parts })))
      if (steps.length > 1) refuseOverlaps(resolved)
    }
    const copies = resolved.length > MAX_RECOPIED ? new Set() : undefined
    for (const { parts, edit, from } of resolved) {
      if (from) rename(draft, from, parts)
      else rewrite(draft, parts, edit!, copies)
    }
    return draft
  }
}
