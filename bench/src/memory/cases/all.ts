import type { Case } from '../case'
import { live } from './live'
import { load, memory } from './loading'
import { count, filter, newest, unindexed } from './queries'
import { update } from './update'

/**
 * In running order. Memory needs a heap that no earlier database has used. The queries undo their writes;
 * `update` does not, so it follows them; `live` leaves its lists open, so it comes last.
 */
export const cases: Record<string, Case> = { memory, load, filter, count, newest, unindexed, update, live }
