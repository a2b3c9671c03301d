import { type Cursor, derive } from '@eddydb/core'
import type { Load } from '../engine'
import { type Issue, SHOWN_ISSUE } from '../tables'
import { PAGE_LENGTH, PREVIEW_LENGTH, type Related, type View, type ViewRow } from '../views'
import { type Collections, createEngine } from './eddydb'

const cursors: Record<View['issues'], (from: Collections) => Cursor<Issue>> = {
  page: ({ issues }) => issues.find({ open: true }, { sort: { created: -1 }, limit: PAGE_LENGTH }),
  one: ({ issues }) => issues.find({ id: SHOWN_ISSUE }),
  all: ({ issues }) => issues.find(),
}

const readers: { [K in keyof Related]: (issue: Issue, from: Collections) => Related[K] } = {
  author: ({ authorId }, { users }) => users.findOne(authorId)!,
  commentCount: ({ id }, { comments }) => comments.find({ issueId: id }).count(),
  preview: ({ id }, { comments }) =>
    comments.find({ issueId: id }, { sort: { id: -1 }, limit: PREVIEW_LENGTH }).fetch(),
  thread: ({ id }, { comments, users }) =>
    derive(comments.find({ issueId: id }), (comment) => ({
      ...comment,
      author: users.findOne(comment.authorId)!,
    })).fetch(),
}

/** Each view is a cursor, with plain queries for what is related to a row. */
export const load: Load<ViewRow> = (tables) =>
  createEngine(tables, ({ issues, related }, from) => {
    const cursor = cursors[issues](from)
    if (related.length === 0) return cursor
    return derive(cursor, (issue) => {
      const row: Record<string, unknown> = { ...issue }
      for (const name of related) row[name] = readers[name](issue, from)
      return row as unknown as ViewRow
    })
  })
