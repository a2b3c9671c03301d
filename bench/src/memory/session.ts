import { dataSets } from '../data/data-sets'
import type { Row } from '../data/shape'
import type { Options } from '../harness/suite'
import type { Session } from './case'
import type { Database, Load } from './engine'

export function createSession(load: Load, options: Options): Session {
  const { fields, generate } = dataSets[options.data]
  // Rows are parsed from JSON, as they are when they come from a server. That way an engine's documents share no
  // string with the generator, which would hide part of their memory.
  const json = Buffer.from(JSON.stringify(generate(options.size, options.lists)))
  let current: Database | undefined
  const session: Session = {
    options,
    fields,
    rows: () => JSON.parse(json.toString()) as Row[],
    load: async (rows) => (current = await load(rows, fields)),
    database: async () => current ?? session.load(session.rows()),
    async unload() {
      await current?.close()
      current = undefined
    },
  }
  return session
}
