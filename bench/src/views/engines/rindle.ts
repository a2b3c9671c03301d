import { type AnyQuery, boolean, createSchema, createWasmStore, initWasm, number, string, table } from '@rindle/wasm'
import type { Load } from '../engine'
import { type Comment, type Issue, SHOWN_ISSUE, type TableName, type User } from '../tables'
import { PAGE_LENGTH, PREVIEW_LENGTH, type Related, type View } from '../views'

/** A related row comes in an array, even where there is only one. */
type Row = Issue &
  Partial<Pick<Related, 'commentCount' | 'preview'>> & { author?: User[]; thread?: (Comment & { author: User[] })[] }

// Compiled before any clock starts or any memory is counted, as the other engines' code is loaded.
await initWasm()

const users = table('users').columns({ id: number(), name: string(), role: string() }).primaryKey('id')
const issues = table('issues')
  .columns({ id: number(), title: string(), open: boolean(), created: number(), authorId: number() })
  .primaryKey('id')
const comments = table('comments')
  .columns({ id: number(), issueId: number(), body: string(), authorId: number() })
  .primaryKey('id')

const narrowings: Record<View['issues'], (query: AnyQuery) => AnyQuery> = {
  page: (query) => query.where.open!(true).orderBy('created', 'desc').limit(PAGE_LENGTH),
  one: (query) => query.where.id!(SHOWN_ISSUE).limit(1),
  all: (query) => query,
}

const onIssue = { parent: ['id'], child: ['issueId' as const] }
const author = (query: AnyQuery): AnyQuery => query.sub('author', users, { parent: ['authorId'], child: ['id'] })

const joins: Record<keyof Related, (query: AnyQuery) => AnyQuery> = {
  author,
  commentCount: (query) => query.countAs('commentCount', comments, onIssue),
  preview: (query) => query.sub('preview', comments, onIssue, (all) => all.orderBy('id', 'desc').limit(PREVIEW_LENGTH)),
  thread: (query) => query.sub('thread', comments, onIssue, author),
}

/** WebAssembly's memory never shrinks, so one transaction with all rows would be charged to the engine for good. */
const LOAD_BATCH = 1000

/** Rindle takes no declarations of indexes. It builds those that a query needs. */
export const load: Load<Row> = async (tables) => {
  const store = await createWasmStore(createSchema({ tables: [users, issues, comments] }))
  for (const name of Object.keys(tables) as TableName[]) {
    for (let start = 0; start < tables[name].length; start += LOAD_BATCH) {
      await store.write((tx) => tables[name].slice(start, start + LOAD_BATCH).forEach((row) => tx.add(name, row)))
    }
  }
  return {
    open(view, show) {
      const query = view.related.reduce(
        (parent, name) => joins[name](parent),
        narrowings[view.issues](store.query.issues),
      )
      const live = query.materialize()
      live.subscribe(show)
      return () => live.destroy()
    },
    insert: (name, row) => store.write((tx) => tx.add(name, row)),
    update: (name, before, after) => store.write((tx) => tx.edit(name, before, after)),
    remove: (name, row) => store.write((tx) => tx.remove(name, row)),
    toViewRow: (row) => ({
      ...row,
      author: row.author?.[0],
      thread: row.thread?.map((comment) => ({ ...comment, author: comment.author[0]! })),
    }),
  }
}
