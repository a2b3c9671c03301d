import { EddyError, QueryError } from '@eddydb/core'
import { isPlainObject } from '@eddydb/core/extend'
import { check } from '../checks'

/** One stage as it was written, with its place, which errors name wherever the planner puts it. */
export class Step {
  constructor(
    private readonly collection: string,
    /** Such as `pipeline[1]`. */
    private readonly place: string,
    readonly name: string = '',
    readonly specification?: unknown,
  ) {}

  /** The error to throw for one that this stage has met. */
  blame(cause: unknown): unknown {
    if (!(cause instanceof EddyError) || cause.code !== 'QUERY') return cause
    const problem = cause.collection ? cause.message.slice(cause.collection.length + 2) : cause.message
    const path = this.place
    const message = `${path}${this.name && ` (${this.name})`}: ${problem}`
    return new QueryError(message, { collection: this.collection || undefined, path, value: cause.value, cause })
  }

  run<R>(work: () => R): R {
    try {
      return work()
    } catch (cause) {
      throw this.blame(cause)
    }
  }
}

interface Naming {
  /** What errors call the list of stages. */
  name?: string | undefined
  /** What it is that takes only the known stages. */
  owner?: string
}

export function parseSteps(
  collection: string,
  pipeline: unknown,
  known: readonly string[],
  { name: list = 'pipeline', owner }: Naming = {},
): Step[] {
  check(Array.isArray(pipeline), 'A pipeline must be an array of stages.', pipeline)
  return Array.from(pipeline, (stage: unknown, index) =>
    new Step(collection, `${list}[${index}]`).run(() => {
      const names = isPlainObject(stage) ? Object.keys(stage) : []
      check(names.length === 1, 'A stage must be an object with one field, such as { $limit: 10 }.', stage)
      const name = names[0]!
      if (!known.includes(name)) {
        check(false, `Unknown stage ${name}. The stages${owner ? ` of ${owner}` : ''} are ${known.join(', ')}.`, name)
      }
      const specification = (stage as Record<string, unknown>)[name]
      check(specification !== undefined, `${name} is undefined.`, stage)
      return new Step(collection, `${list}[${index}]`, name, specification)
    }),
  )
}
