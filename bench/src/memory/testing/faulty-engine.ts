import type { Row } from '../../data/shape'
import type { Database, Load } from '../engine'
import { load as loadSound } from '../engines/lokijs'

/** Gets one thing wrong in each kind of answer. */
export const load: Load<Row> = async (rows, fields) => {
  const sound: Database<Row> = await loadSound(rows, fields)
  return {
    ...sound,
    filter: async (query) => (await sound.filter(query)).slice(1),
    count: async (query) => (await sound.count(query)) + 1,
    newest: async (status) => (await sound.newest(status)).reverse(),
    unindexed: async (value) => (await sound.unindexed(value)).map((row) => ({ ...row, [fields.label]: 'stale' })),
    async openList(group, heard) {
      const initial = (await sound.openList(group, heard))()
      return () => initial
    },
  }
}
