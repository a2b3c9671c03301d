import type { Query } from '../database/database'
import { PartitionSet } from '../partition-set'
import { Recent } from '../recent'
import { presentPeriod } from './checkpoint'

/** The sets of partitions that checkpoints name by their keys. One is read back only after a caller's set has changed. */
export class SetStore {
  /** The period in which this instance last stored each. */
  readonly #stored = new Recent<string, number>(100_000)

  async keep(query: Query, set: PartitionSet): Promise<void> {
    const period = presentPeriod()
    if (this.#stored.get(set.key) === period) return
    await query(
      'INSERT INTO eddydb_sets VALUES ($1, $2::text::jsonb) ON CONFLICT (key) DO UPDATE SET used_at = now()',
      [set.key, set.json],
    )
    this.#stored.set(set.key, period)
  }

  async load(query: Query, key: string): Promise<PartitionSet | undefined> {
    const [row] = await query<{ partitions: string[] }>('SELECT partitions FROM eddydb_sets WHERE key = $1', [key])
    // A restored database may lack it, though this instance has stored it.
    if (!row) this.#stored.set(key, -1)
    return row && PartitionSet.trusting(row.partitions)
  }
}
