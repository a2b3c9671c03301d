import { createRandom } from '../data/random'
import type { Comment, Issue, Stored, TableName, Tables } from './tables'
import { answer, type View } from './views'

export interface Insert {
  table: TableName
  row: Stored
}

export interface Update extends Insert {
  changes: Partial<Stored>
}

/** Writes that each change a view. They start from the generated tables, so each must be undone before the next. */
export interface Writes {
  /** Each has a new id, as in an application. */
  insert(step: number): Insert
  update(step: number): Update
}

/** The writes repeat after this many, which is few enough for a slow engine to meet most of them. */
const CYCLE = 16

/**
 * A view of comments gets writes to comments, and one of authors a renamed user. Comments are drawn evenly from those of
 * the issues shown, so in skewed data the busy issues get most writes.
 */
export function planWrites(view: View, tables: Tables): Writes {
  const random = createRandom(2)
  const shown = answer(view, tables)
  const shownIds = new Set(shown.map(({ id }) => id))
  const draw = <T>(rows: T[]): ((step: number) => T) => {
    const drawn = Array.from({ length: CYCLE }, () => random.pick(rows))
    return (step) => drawn[step % CYCLE]!
  }
  const issueAt = draw(tables.issues.filter(({ id }) => shownIds.has(id)))
  const commentAt = draw(tables.comments.filter(({ issueId }) => shownIds.has(issueId)))
  const newest = tables.issues.length + 1

  const newIssue = (step: number): Insert => {
    const row: Issue = { ...issueAt(step), id: tables.issues.length + step, open: true, created: newest }
    return { table: 'issues', row }
  }
  const newComment = (step: number): Insert => {
    const row: Comment = { ...commentAt(step), id: tables.comments.length + step }
    return { table: 'comments', row }
  }
  const edit = (row: Comment): Update => ({ table: 'comments', row, changes: { body: 'Edited' } })

  if (view.related.includes('thread')) return { insert: newComment, update: (step) => edit(commentAt(step)) }
  if (view.related.includes('preview')) {
    const previews = new Map(shown.map(({ id, preview }) => [id, preview!]))
    return { insert: newComment, update: (step) => edit(previews.get(commentAt(step).issueId)![0]!) }
  }
  if (view.related.includes('commentCount')) {
    const move = (row: Comment): Update => {
      return { table: 'comments', row, changes: { issueId: (row.issueId + 1) % tables.issues.length } }
    }
    return { insert: newComment, update: (step) => move(commentAt(step)) }
  }
  if (view.related.includes('author')) {
    const rename = (id: number): Update => ({ table: 'users', row: tables.users[id]!, changes: { name: 'Renamed' } })
    return { insert: newIssue, update: (step) => rename(issueAt(step).authorId) }
  }
  return { insert: newIssue, update: (step) => ({ table: 'issues', row: issueAt(step), changes: { created: newest } }) }
}
