import { type Comment, type Issue, SHOWN_ISSUE, type Tables, type User } from './tables'

export const PAGE_LENGTH = 50
export const PREVIEW_LENGTH = 3

/** What a view adds to each issue. */
export interface Related {
  author: User
  commentCount: number
  /** The newest `PREVIEW_LENGTH` comments, which have the greatest ids, newest first. */
  preview: Comment[]
  /** All comments in any order, each with its author. */
  thread: (Comment & { author: User })[]
}

export type ViewRow = Issue & Partial<Related>

export interface View {
  title: string
  /** The newest `PAGE_LENGTH` open issues in order, `SHOWN_ISSUE` alone, or all issues in any order. */
  issues: 'page' | 'one' | 'all'
  related: (keyof Related)[]
}

export const views: Record<string, View> = {
  page: { title: 'Page', issues: 'page', related: [] },
  'page-authors': { title: 'Page, authors', issues: 'page', related: ['author'] },
  'page-counts': { title: 'Page, comment counts', issues: 'page', related: ['commentCount'] },
  'page-previews': { title: 'Page, 3 newest comments', issues: 'page', related: ['preview'] },
  screen: { title: 'Page, all three', issues: 'page', related: ['author', 'commentCount', 'preview'] },
  thread: { title: 'One issue, its thread', issues: 'one', related: ['thread'] },
  'all-authors': { title: 'All issues, authors', issues: 'all', related: ['author'] },
  'all-counts': { title: 'All issues, comment counts', issues: 'all', related: ['commentCount'] },
  'all-threads': { title: 'All issues, threads', issues: 'all', related: ['thread'] },
}

function issuesOf(view: View, issues: Issue[]): Issue[] {
  if (view.issues === 'all') return issues
  if (view.issues === 'one') return issues.filter(({ id }) => id === SHOWN_ISSUE)
  const newestFirst = issues.filter(({ open }) => open).sort((a, b) => b.created - a.created)
  return newestFirst.slice(0, PAGE_LENGTH)
}

/** The right rows, from plain loops. */
export function answer(view: View, { users, issues, comments }: Tables): ViewRow[] {
  const usersById = new Map(users.map((user) => [user.id, user]))
  const byIssue = new Map(issues.map(({ id }): [number, Comment[]] => [id, []]))
  for (const comment of comments) byIssue.get(comment.issueId)!.push(comment)
  const read: { [K in keyof Related]: (issue: Issue) => Related[K] } = {
    author: ({ authorId }) => usersById.get(authorId)!,
    commentCount: ({ id }) => byIssue.get(id)!.length,
    preview: ({ id }) =>
      byIssue
        .get(id)!
        .toSorted((a, b) => b.id - a.id)
        .slice(0, PREVIEW_LENGTH),
    thread: ({ id }) => byIssue.get(id)!.map((comment) => ({ ...comment, author: usersById.get(comment.authorId)! })),
  }
  return issuesOf(view, issues).map((issue) => ({
    ...issue,
    ...Object.fromEntries(view.related.map((name) => [name, read[name](issue)])),
  }))
}

const byId = <T extends { id: number }>(rows: readonly T[]): T[] => rows.toSorted((a, b) => a.id - b.id)
const userFields = (user: User | undefined): unknown => user && [user.id, user.name, user.role]
const commentFields = ({ id, issueId, body, authorId }: Comment): unknown => [id, issueId, body, authorId]

/** A line for each row, with all its fields. It hides only an order that the view does not ask for. */
export function linesOf(view: View, rows: readonly ViewRow[]): string[] {
  return (view.issues === 'page' ? rows : byId(rows)).map((row) =>
    JSON.stringify([
      [row.id, row.title, row.open, row.created, row.authorId],
      userFields(row.author),
      row.commentCount,
      row.preview?.map(commentFields),
      row.thread && byId(row.thread).map((comment) => [commentFields(comment), userFields(comment.author)]),
    ]),
  )
}
