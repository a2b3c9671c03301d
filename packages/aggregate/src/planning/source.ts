import type { Filter } from '@eddydb/core'
import { FeedSource, isPlainObject } from '@eddydb/core/extend'
import type { Source } from '../running/plan'
import type { Computed, Scope } from '../scope'
import type { AnyCollection, AnyCursor } from '../stage'
import { compileMatch, type RowTest } from '../stages/match'
import { parseSort } from '../stages/sort'
import type { Doc } from '../values/document'
import type { Step } from './steps'

/** The conditions of a selector that must all hold. */
function conjunctsOf(selector: Doc): Doc[] {
  return Object.entries(selector).flatMap(([key, operand]) =>
    key === '$and' && Array.isArray(operand) && operand.every(isPlainObject)
      ? operand.flatMap(conjunctsOf)
      : [{ [key]: operand }],
  )
}

interface Equality {
  path: string
  value: Computed
  /** Set for `{ $in: ['$field', '$$list'] }`. */
  isList: boolean
}

/** Finds a comparison of a field with a variable that an index can serve, among the terms that must all be true. */
function equalityIn(expression: unknown, scope: Scope): Equality | undefined {
  if (!isPlainObject(expression)) return undefined
  if (Array.isArray(expression.$and)) return expression.$and.map((term) => equalityIn(term, scope)).find(Boolean)
  const operands = expression.$eq ?? expression.$in
  if (!Array.isArray(operands)) return undefined
  const field = operands.findIndex((operand) => typeof operand === 'string' && /^\$[^$]/.test(operand))
  const variable = operands.find((operand) => typeof operand === 'string' && scope.namesIn(operand).length > 0)
  if (field < 0 || !variable) return undefined
  const path = (operands[field] as string).slice(1)
  return { path, value: scope.compile(variable), isList: '$in' in expression && field === 0 }
}

/** An index holds the elements of arrays, so it cannot find a field that equals a whole array. */
function keysFor({ value, isList }: Equality, variables: Doc): unknown[] | undefined {
  const given = value({}, variables)
  const keys = isList ? given : [given]
  return Array.isArray(keys) && !keys.some(Array.isArray) ? keys : undefined
}

/** Takes the leading `$match` stages off `steps`. With a `keyPath`, the caller brings the keys. */
export function planSource(collection: AnyCollection, steps: Step[], scope: Scope, keyPath?: string): Source {
  const selectors: unknown[] = []
  const tests: RowTest[] = []
  let equality: Equality | undefined
  let cursor: AnyCursor | undefined

  // Each is compiled in its turn, so that an error names the right one.
  while (steps[0]?.name === '$match') {
    const step = steps[0]
    const { specification } = step
    if (cursor && ![...selectors, specification].every(isPlainObject)) break
    steps.shift()
    step.run(() => {
      const isCorrelated = isPlainObject(specification) && scope.namesIn(specification).length > 0
      for (const part of isCorrelated ? conjunctsOf(specification) : [specification]) {
        if (!isCorrelated || !Object.keys(part as Doc)[0]!.startsWith('$') || scope.namesIn(part).length === 0) {
          selectors.push(part)
          continue
        }
        const test = compileMatch(part, scope)
        tests.push((document, variables) => step.run(() => test(document, variables)))
        if (keyPath === undefined) equality ??= equalityIn((part as Doc).$expr, scope)
      }
      if (selectors.length > 0) cursor = collection.find((selectors[1] ? { $and: selectors } : selectors[0]) as Filter)
    })
  }

  cursor ??= collection.find()
  const [next] = steps
  const sort = next?.name === '$sort' ? next.run(() => parseSort(next.specification)) : undefined
  const found = equality
  return {
    collection,
    cursor,
    feeds: new FeedSource(cursor, { keyPath: keyPath ?? found?.path, sort }),
    test: tests.length > 1 ? (document, variables) => tests.every((test) => test(document, variables)) : tests[0],
    keysOf: found && ((variables) => keysFor(found, variables)),
  }
}
