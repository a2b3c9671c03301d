import { serveJob } from '../harness/child'
import type { Options } from '../harness/suite'
import type { Outcome } from './case'
import { cases } from './cases/all'
import type { Load } from './engine'
import { createSession } from './session'

export interface Job {
  /** The URL of a module that exports `load`. */
  engine: string
  options: Options
}

serveJob(async ({ engine, options }: Job) => {
  const { load } = (await import(engine)) as { load: Load }
  const session = createSession(load, options)
  const outcomes: Record<string, Outcome> = {}
  for (const name of options.cases) outcomes[name] = await cases[name]!.measure(session)
  return outcomes
})
