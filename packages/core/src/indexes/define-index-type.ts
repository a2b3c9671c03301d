import type { IndexOperator } from '../query/condition'
import { IndexingError } from '../values/errors'
import { CustomIndexHost } from './custom-index'
import type { Candidates, IndexType, IndexTypeDefinition, MakeHost } from './index-type'

/** Checks the definition of an index type, and returns it for use in `createIndex`. */
export function defineIndexType<O extends IndexOperator = IndexOperator, C extends Candidates = Candidates>(
  definition: IndexTypeDefinition<O, C>,
): IndexType {
  const { name, create, operators = {} } = (definition as IndexTypeDefinition<O, C> | undefined) ?? {}
  if (!name || typeof name !== 'string' || name === 'bitmap' || name === 'vector' || typeof create !== 'function') {
    throw new IndexingError('An index type needs a name of its own and a create function.', { value: name })
  }
  const misnamed = Object.keys(operators).find((operator) => !operator.startsWith('$'))
  if (misnamed) throw new IndexingError(`The operator name "${misnamed}" must start with $.`, { value: misnamed })
  const host: MakeHost = (indexName, paths, collectionName) =>
    new CustomIndexHost(indexName, paths, definition, collectionName)
  return { name, '~host': host }
}
