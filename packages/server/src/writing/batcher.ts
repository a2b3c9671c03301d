import type { Query } from '../database/database'

/** What came of a work: it is stored, what it was based on has changed, or a partition has no room for it. */
export type Outcome = null | 'conflict' | { partition: string; used: number }

interface Waiting {
  json: string
  resolve(outcome: Outcome): void
  reject(error: unknown): void
}

const MAX_CHARACTERS = 4_000_000
/** A batch that takes longer, as when it waits for a locked feed, holds up the next no more. */
const PATIENCE = 100
const MAX_RUNNING = 4
const DEADLOCK = '40P01'

export async function commitAll(query: Query, works: readonly string[]): Promise<Outcome[]> {
  const [row] = await query<{ outcomes: (string | null)[] }>(
    'SELECT to_json(eddydb_commit_all($1::text::jsonb)) AS outcomes',
    [`[${works.join()}]`],
  )
  return row!.outcomes.map((text) => (text?.startsWith('{') ? JSON.parse(text) : text) as Outcome)
}

/** A server of an earlier version takes its locks in another order. PostgreSQL then rolls one of the two back. */
export const isDeadlock = (error: unknown): boolean => (error as { code?: string } | undefined)?.code === DEADLOCK

/** Commits take turns at the clock anyway, so those that come while one is on its way go together in the next call. */
export class Batcher {
  readonly #query: Query
  readonly #waiting: Waiting[] = []
  #running = 0
  /** The latest batch, while the next waits for it. */
  #blocker: Waiting[] | undefined

  constructor(query: Query) {
    this.#query = query
  }

  commit(json: string): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ json, resolve, reject })
      this.#next()
    })
  }

  #next(): void {
    if (this.#blocker || this.#running === MAX_RUNNING || this.#waiting.length === 0) return
    let characters = 0
    const end = this.#waiting.findIndex(({ json }) => (characters += json.length) > MAX_CHARACTERS)
    const batch = (this.#blocker = this.#waiting.splice(0, end < 0 ? Infinity : Math.max(end, 1)))
    const unblock = (): void => {
      if (this.#blocker === batch) this.#blocker = undefined
      this.#next()
    }
    const timer = setTimeout(unblock, PATIENCE)
    this.#running++
    void this.#run(batch).then(() => {
      clearTimeout(timer)
      this.#running--
      unblock()
    })
  }

  async #run(batch: Waiting[]): Promise<void> {
    try {
      const outcomes = await commitAll(
        this.#query,
        batch.map(({ json }) => json),
      )
      batch.forEach(({ resolve }, i) => resolve(outcomes[i]!))
    } catch (error) {
      // Only a refusal by the database is sure to have stored nothing. The fault of one work must not fail the others.
      const isRolledBack = (error as { severity?: string } | undefined)?.severity === 'ERROR'
      for (const one of batch) {
        if (isRolledBack && batch.length > 1) await this.#run([one])
        else one.reject(error)
      }
    }
  }
}
