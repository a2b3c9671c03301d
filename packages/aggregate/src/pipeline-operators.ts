import { addRareOperators } from '@eddydb/core'
import { defineOperators } from '@eddydb/core/extend'
import { parseSteps } from './planning/steps'
import { Scope } from './scope'
import { reshapers } from './stages/reshapers'
import type { Doc } from './values/document'

const NO_VARIABLES: Doc = {}

function compileRewrite(stages: readonly unknown[], primaryKey: string): (document: Doc) => Doc {
  const scope = new Scope()
  const rewrites = parseSteps('', stages, Object.keys(reshapers), { owner: 'an update' }).map((step) => {
    const reshape = step.run(() => reshapers[step.name]!(step.specification, scope, [primaryKey]))
    return (document: Doc) => step.run(() => reshape(document, NO_VARIABLES) as Doc)
  })
  return (document) => rewrites.reduce((current, rewrite) => rewrite(current), document)
}

/**
 * Lets all collections take a pipeline as the modifier of an update, and expressions in the `fields` of a query. Call
 * it once, before either is used. The stages are `$set`, `$addFields`, `$unset`, `$project`, `$replaceRoot` and
 * `$replaceWith`. It also calls core's `addRareOperators`.
 *
 * @example
 * addPipelineOperators()
 * todos.updateMany({}, [{ $set: { votes: { $multiply: ['$votes', 2] } } }])
 */
export function addPipelineOperators(): void {
  addRareOperators()
  defineOperators({ pipeline: compileRewrite })
}
