import {
  BasicIndex,
  BTreeIndex,
  count,
  createCollection,
  createLiveQueryCollection,
  eq,
  type InitialQueryBuilder,
  materialize,
  type Ref,
  type SyncConfig,
  toArray,
} from '@tanstack/db'
import type { Load } from '../engine'
import { type Issue, SHOWN_ISSUE, type Stored, type User } from '../tables'
import { PAGE_LENGTH, PREVIEW_LENGTH, type View, type ViewRow } from '../views'

/** A count is a row of its own, which an issue with no comments may lack. */
type Row = Omit<ViewRow, 'commentCount'> & { commentCount?: { n: number } | undefined }

/** Writes go through the sync interface, which spares them an optimistic transaction. */
function table<T extends Stored>(rows: T[]) {
  let writer!: Parameters<SyncConfig<T, number>['sync']>[0]
  const collection = createCollection<T, number>({
    getKey: (row) => row.id,
    startSync: true,
    gcTime: 0,
    defaultIndexType: BasicIndex,
    sync: { sync: (given) => void (writer = given) },
  })
  const commit = (type: 'insert' | 'update' | 'delete', values: Stored[]) => {
    writer.begin()
    for (const value of values) writer.write({ type, value: value as T })
    return writer.commit()
  }
  commit('insert', rows)
  writer.markReady()
  return { collection, commit }
}

/** Where TanStack DB has two ways to ask, this is the quicker: a join for an author, and a subquery for a count. */
export const load: Load<Row> = (tables) => {
  const sides = { users: table(tables.users), issues: table(tables.issues), comments: table(tables.comments) }
  const [users, issues, comments] = [sides.users.collection, sides.issues.collection, sides.comments.collection]
  users.createIndex((user) => user.id)
  issues.createIndex((issue) => issue.id)
  issues.createIndex((issue) => issue.created, { indexType: BTreeIndex })
  comments.createIndex((comment) => comment.issueId)

  function issuesOf(q: InitialQueryBuilder, view: View) {
    const all = q.from({ issue: issues })
    if (view.issues === 'all') return all
    if (view.issues === 'one') return all.where(({ issue }) => eq(issue.id, SHOWN_ISSUE))
    return all
      .where(({ issue }) => eq(issue.open, true))
      .orderBy(({ issue }) => issue.created, 'desc')
      .limit(PAGE_LENGTH)
  }

  function fieldsOf(q: InitialQueryBuilder, view: View, issue: Ref<Issue>, user?: Ref<User>) {
    const own = () => q.from({ comment: comments }).where(({ comment }) => eq(comment.issueId, issue.id))
    const related = {
      author: () => user,
      commentCount: () =>
        materialize(
          own()
            .select(({ comment }) => ({ n: count(comment.id) }))
            .findOne(),
        ),
      preview: () =>
        toArray(
          own()
            .orderBy(({ comment }) => comment.id, 'desc')
            .limit(PREVIEW_LENGTH),
        ),
      thread: () =>
        toArray(
          own()
            .leftJoin({ writer: users }, ({ comment, writer }) => eq(comment.authorId, writer.id))
            .select(({ comment, writer }) => ({ ...comment, author: writer })),
        ),
    }
    const { id, title, open, created, authorId } = issue
    const added = Object.fromEntries(view.related.map((name) => [name, related[name]()]))
    return { id, title, open, created, authorId, ...(added as object) }
  }

  function queryOf(q: InitialQueryBuilder, view: View) {
    const chosen = issuesOf(q, view)
    if (view.related.length === 0) return chosen
    if (!view.related.includes('author')) return chosen.select(({ issue }) => fieldsOf(q, view, issue))
    return chosen
      .leftJoin({ user: users }, ({ issue, user }) => eq(issue.authorId, user.id))
      .select(({ issue, user }) => fieldsOf(q, view, issue, user as Ref<User>))
  }

  return {
    open(view, show) {
      const query = (q: InitialQueryBuilder) => queryOf(q, view) as ReturnType<typeof issuesOf>
      const live = createLiveQueryCollection({ startSync: true, query })
      const subscription = live.subscribeChanges(() => show(live.toArray))
      show(live.toArray)
      return () => {
        subscription.unsubscribe()
        return live.cleanup()
      }
    },
    insert: (name, row) => sides[name].commit('insert', [row]),
    update: (name, _, after) => sides[name].commit('update', [after]),
    remove: (name, row) => sides[name].commit('delete', [row]),
    toViewRow: (row) => ({ ...row, commentCount: 'commentCount' in row ? (row.commentCount?.n ?? 0) : undefined }),
  }
}
