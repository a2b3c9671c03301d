import type { Write } from '@eddydb/server'
import { COLUMNS, MAX_TITLE } from '../src/data/card.ts'

/** A string is the reason for rejecting the edit. The client rolls it back and shows the reason. */
export function canWrite({ before, after }: Write): true | string {
  if (!after) return true
  const { title, column, rank, votes } = after
  if (typeof title !== 'string' || !title.trim() || title.length > MAX_TITLE) {
    return `A title has 1 to ${MAX_TITLE} characters.`
  }
  if (!COLUMNS.some(({ id }) => id === column) || !Number.isFinite(rank) || !Number.isInteger(votes)) {
    return 'A card needs a column, a rank and a number of votes.'
  }
  if (before?.column === 'done' && before.title !== title) return 'A card that is done keeps its title.'
  return true
}
