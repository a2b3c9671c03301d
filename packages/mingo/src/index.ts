import { defineOperators } from '@eddydb/core'
import { expressionOperators } from './expressions'
import { compileJsonSchema } from './json-schema'

/**
 * Adds `$jsonSchema` and MongoDB's rarer expression operators to all collections. A second call changes nothing.
 *
 * @example
 * addMingoOperators()
 * todos.find({ $expr: { $eq: [{ $year: '$due' }, 2027] } }).fetch()
 */
export function addMingoOperators(): void {
  defineOperators({ selector: { $jsonSchema: compileJsonSchema }, expression: expressionOperators() })
}
