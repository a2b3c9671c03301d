import { dataSets } from '../data/data-sets'
import { serveJob } from '../harness/child'
import type { Options } from '../harness/suite'
import type { Load } from './engine'
import { measureAll } from './session'

export interface Job {
  /** The URL of a module that exports `load`. */
  engine: string
  options: Options
}

serveJob(async ({ engine, options }: Job) => {
  const { load } = (await import(engine)) as { load: Load }
  const { fields, generate } = dataSets[options.data]
  return measureAll(load, options, fields, Buffer.from(JSON.stringify(generate(options.size, options.lists))))
})
