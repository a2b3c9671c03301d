import pg from 'pg'

/** Each costs memory on every connection. Texts beyond these are parsed and planned each time. */
export const MAX_PREPARED = 200

/**
 * PostgreSQL plans a statement again after a migration, but keeps the types of its parameters and of its result. These
 * are the errors that follow when those no longer fit, or when the statement is gone.
 */
const OUTDATED = /* @__PURE__ */ new Set([
  '0A000', // feature_not_supported: "cached plan must not change result type"
  '22003', // numeric_value_out_of_range
  '22P02', // invalid_text_representation
  '26000', // invalid_sql_statement_name
  '42804', // datatype_mismatch
  '42883', // undefined_function
])

/** Names the statements that have parameters, so that each connection parses and plans them once. */
export class PreparedStatements {
  private readonly names = new Map<string, string>()
  /** For each connection, the statements that have worked on it. One that never has is wrong rather than outdated. */
  private readonly proven = new WeakMap<pg.Client, Set<string>>()
  private readonly outdated = new WeakSet<pg.Client>()

  async run(client: pg.Client, text: string, values: unknown[] = []): Promise<pg.QueryResult> {
    const name = values.length > 0 ? this.nameOf(text) : undefined
    if (name === undefined) return client.query(text, values)
    const proven = this.proven.get(client) ?? new Set()
    this.proven.set(client, proven)
    try {
      const result = await client.query({ name, text, values })
      proven.add(name)
      return result
    } catch (error) {
      const mayBeOutdated = error instanceof pg.DatabaseError && OUTDATED.has(error.code ?? '')
      if (mayBeOutdated && proven.has(name)) this.outdated.add(client)
      throw error
    }
  }

  /** Whether a statement has failed on this connection in a way that a fresh one might not. */
  isOutdated(client: pg.Client): boolean {
    return this.outdated.has(client)
  }

  private nameOf(text: string): string | undefined {
    if (!this.names.has(text) && this.names.size < MAX_PREPARED) this.names.set(text, `eddydb_${this.names.size}`)
    return this.names.get(text)
  }
}
