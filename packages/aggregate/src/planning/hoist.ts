import { isPlainObject } from '@eddydb/core/extend'
import type { Step } from './steps'

// Nothing is checked yet, so whatever is not understood here stays where it is, for its compiler to refuse.

const rootOf = (path: string): string => path.replace(/^\$/, '').split('.')[0]!

/** The top-level fields that a selector reads. One with `$expr` or a function may read any. */
function fieldsOfSelector(selector: unknown): string[] | undefined {
  if (!isPlainObject(selector)) return undefined
  const fields: string[] = []
  for (const [key, operand] of Object.entries(selector)) {
    const isLogic = ['$and', '$or', '$nor'].includes(key) && Array.isArray(operand)
    const parts = isLogic ? operand.map(fieldsOfSelector) : [key.startsWith('$') ? undefined : [rootOf(key)]]
    if (parts.includes(undefined)) return undefined
    fields.push(...(parts.flat() as string[]))
  }
  return fields
}

function fieldsRead({ name, specification }: Step): string[] | undefined {
  if (name === '$match') return fieldsOfSelector(specification)
  return name === '$sort' && isPlainObject(specification) ? Object.keys(specification).map(rootOf) : undefined
}

/** The top-level fields that a stage may change, if it treats each row by itself and keeps their order. */
function fieldsWritten({ name, specification }: Step): string[] | undefined {
  if (name === '$match') return []
  const options = isPlainObject(specification) ? specification : { path: specification }
  let paths: unknown[]
  if (name === '$addFields' || name === '$set') paths = Object.keys(options)
  else if (name === '$unset') paths = [specification].flat()
  else if (name === '$lookup' || name === '$graphLookup') paths = [options.as]
  else if (name === '$unwind') paths = [options.path, options.includeArrayIndex ?? options.path]
  else return undefined
  return paths.every((path) => typeof path === 'string') ? paths.map(rootOf) : undefined
}

/**
 * Brings to the front each `$match`, and the first `$sort`, that does not depend on the stages before it. There they
 * become part of the collection's own query, so a join that is written first still reads only the rows that are shown.
 */
export function hoist(steps: readonly Step[]): Step[] {
  const matches: Step[] = []
  const sorts: Step[] = []
  const rest: Step[] = []
  /** What the stages in `rest` write. Once one of them is of another kind, nothing passes it. */
  let written: string[] | undefined = []
  for (const step of steps) {
    const canPass = rest.length === 0 || (!!written && !!fieldsRead(step)?.every((field) => !written!.includes(field)))
    if (step.name === '$match' && canPass) matches.push(step)
    else if (step.name === '$sort' && canPass && sorts.length === 0) sorts.push(step)
    else {
      const fields = fieldsWritten(step)
      written = written && fields && [...written, ...fields]
      rest.push(step)
    }
  }
  return [...matches, ...sorts, ...rest]
}
