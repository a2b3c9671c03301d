import type { Filter } from '@eddydb/core'
import { compileSelector, isPlainObject } from '@eddydb/core/extend'
import type { Scope } from '../scope'
import { eachRow, type Stage, type Stream } from '../stage'
import type { Doc } from '../values/document'

export type RowTest = (document: Doc, variables: Doc) => boolean

/** Compiles a selector whose `$expr` may use variables. */
export function compileMatch(selector: unknown, scope: Scope): RowTest {
  if (!isPlainObject(selector) || scope.namesIn(selector).length === 0) return compileSelector(selector as Filter)
  const tests = Object.entries(selector).map(([key, operand]): RowTest => {
    // `$and` turns any value into true or false, as `$expr` does.
    if (key === '$expr') return scope.compile({ $and: [operand] }) as RowTest
    const isLogic = ['$and', '$or', '$nor'].includes(key) && Array.isArray(operand) && operand.every(isPlainObject)
    if (!isLogic) return compileSelector({ [key]: operand } as Filter)
    const branches = operand.map((branch) => compileMatch(branch, scope))
    if (key === '$and') return (document, variables) => branches.every((test) => test(document, variables))
    return (document, variables) => branches.some((test) => test(document, variables)) === (key === '$or')
  })
  return (document, variables) => tests.every((test) => test(document, variables))
}

/** A `$match` that cannot be part of the collection's own query. */
export function match(selector: unknown, input: Stream): Stage {
  const test = compileMatch(selector, input.scope)
  return { output: input, start: eachRow((row, variables) => (test(row.document, variables) ? row : undefined)) }
}
