import { createRandom, type Random } from '../data/random'

export type User = { id: number; name: string; role: string }
export type Issue = { id: number; title: string; open: boolean; created: number; authorId: number }
export type Comment = { id: number; issueId: number; body: string; authorId: number }

export interface Tables {
  users: User[]
  issues: Issue[]
  comments: Comment[]
}

export type TableName = keyof Tables
export type Stored = Tables[TableName][number]

/** Each draws a rank below `count`. Under `skewed`, the chance of a rank falls about as one over that rank. */
const draws = {
  uniform: (random: Random, count: number): number => random.below(count),
  skewed: (random: Random, count: number): number => Math.floor((count + 1) ** (random.below(2 ** 30) / 2 ** 30)) - 1,
}

export type Spread = keyof typeof draws
export const spreads = Object.keys(draws) as Spread[]

/** The newest issue. It is open, and in skewed data it has the most comments. */
export const SHOWN_ISSUE = 0

export function countsFor(size: number): Record<TableName, number> {
  return { users: Math.ceil(size / 100), issues: Math.ceil(size / 10), comments: Math.ceil(size / 2) }
}

/**
 * An issue tracker. Skewed, the newest issues have most of the comments and a few users write most of everything.
 * Issues do not come in order of age, so that no engine finds its sort already done.
 */
export function generateTables(size: number, spread: Spread): Tables {
  const random = createRandom(1)
  const counts = countsFor(size)
  const draw = (table: TableName): number => draws[spread](random, counts[table])
  const ids = (table: TableName): number[] => Array.from({ length: counts[table] }, (_, id) => id)
  return {
    users: ids('users').map((id) => ({ id, name: `User ${id}`, role: id % 10 === 0 ? 'admin' : 'member' })),
    issues: random.shuffled(ids('issues')).map((id) => ({
      id,
      title: `Issue ${id}: a short account of the fault`,
      open: id % 3 < 2,
      created: counts.issues - id,
      authorId: draw('users'),
    })),
    comments: ids('comments').map((id) => ({
      id,
      issueId: id === 0 ? SHOWN_ISSUE : draw('issues'),
      body: `What comment ${id} has to say`,
      authorId: draw('users'),
    })),
  }
}
