import type { Fields, Row } from '../data/shape'
import type { Options } from '../harness/suite'
import type { Outcome, Session } from './case'
import { cases } from './cases/all'
import type { Database, Load } from './engine'

/**
 * Runs the chosen cases on one engine. Rows are parsed from `json`, as they are when they come from a server. That way
 * an engine's documents share no string with the generator, which would hide part of their memory.
 */
export async function measureAll(
  load: Load,
  options: Options,
  fields: Fields,
  json: Uint8Array,
): Promise<Record<string, Outcome>> {
  let current: Database | undefined
  const session: Session = {
    options,
    fields,
    rows: () => JSON.parse(new TextDecoder().decode(json)) as Row[],
    load: async (rows) => (current = await load(rows, fields)),
    database: async () => current ?? session.load(session.rows()),
    async unload() {
      await current?.close()
      current = undefined
    },
  }
  const outcomes: Record<string, Outcome> = {}
  for (const name of options.cases) outcomes[name] = await cases[name]!.measure(session)
  return outcomes
}
