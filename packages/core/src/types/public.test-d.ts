// Checked by `tsc`, never run. Each `@ts-expect-error` fails the check if its line compiles.
import * as v from 'valibot'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'
import {
  BaseEntity,
  type BaseItem,
  Collection,
  type CollectionOptions,
  createIndex,
  type PersistenceAdapter,
  type Selector,
  transaction,
  watch,
  where,
} from '../index'

interface Post {
  id: string
  title: string
  views: number
  at?: Date
  status: 'draft' | 'live'
  tags: string[]
  author: { name: string; address?: { city: string } }
  comments: { by: string; likes: number }[]
  extra: Record<string, number>
}
const posts = new Collection<Post, string>({ indices: [createIndex('author.name')] })

// Selectors
posts.find({ 'author.address.city': /^O/, views: { $gt: 1 }, tags: 'a', 'comments.likes': { $in: [1] }, at: null })
posts.find({ $or: [{ 'tags.0': 'a' }, { comments: { $elemMatch: { by: 'a', likes: { $gt: 1 } } } }], 'extra.any': 1 })
posts.find({ tags: { $all: ['a'], $elemMatch: { $gt: 'a' } }, $where: (post) => post.views > 1 })
posts.find((post) => post.views > 1)
posts.find(where('views').gt(1).and(where<Post>('title').eq('a')))
// @ts-expect-error a misspelt field
posts.find({ titel: 'a' })
// @ts-expect-error a misspelt path
posts.find({ 'author.nmae': 'a' })
// @ts-expect-error a misspelt field in a branch
posts.find({ $or: [{ veiws: 1 }] })
// @ts-expect-error a wrong value
posts.find({ views: { $gt: 'a' } })
// @ts-expect-error a value outside the union
posts.find({ status: 'gone' })
// @ts-expect-error a pattern on a number
posts.find({ views: /1/ })
// @ts-expect-error an unknown operator
posts.find({ views: { $greater: 1 } })
// @ts-expect-error a misspelt field in where()
where<Post>('veiws')
// @ts-expect-error a wrong value in where()
where<Post, 'views'>('views').gt('a')

// Options
posts.find({}, { sort: { 'author.name': 1, views: -1 }, fields: { title: 1 } })
// @ts-expect-error a misspelt sort key
posts.find({}, { sort: { veiws: 1 } })
// @ts-expect-error a misspelt projection
posts.findOne('a', { fields: { titel: 1 } })
// @ts-expect-error an id of the wrong type
posts.findOne(1)

// Modifiers
posts.updateOne(
  { id: 'a' },
  { $set: { 'comments.$.by': 'a', 'comments.$[x].likes': 1 }, $inc: { views: 1, 'extra.n': 1 } },
)
posts.updateMany({}, { $push: { tags: { $each: ['a'], $slice: 2 } }, $pull: { comments: { likes: { $lt: 1 } } } })
posts.update({}, { title: 'a', 'author.name': 'b' })
// @ts-expect-error a misspelt field
posts.updateOne({}, { $set: { titel: 'a' } })
// @ts-expect-error a wrong value
posts.updateOne({}, { $set: { 'author.name': 1 } })
// @ts-expect-error $inc on text
posts.updateOne({}, { $inc: { title: 1 } })
// @ts-expect-error a wrong element
posts.updateOne({}, { $push: { tags: 1 } })
// @ts-expect-error missing fields
posts.insert({ title: 'a' })

// Results
expectTypeOf(posts.findOne('a')).toEqualTypeOf<Post | undefined>()
expectTypeOf([...posts.remove({})]).toEqualTypeOf<string[]>()
expectTypeOf(posts.find().distinct('tags')).toEqualTypeOf<string[]>()
expectTypeOf(posts.find().max('at')).toEqualTypeOf<Date | undefined>()
expectTypeOf(posts.find().countBy('status')).toEqualTypeOf<Map<'draft' | 'live', number>>()
expectTypeOf(posts.find().countBy('at')).toEqualTypeOf<Map<Date | null, number>>()
expectTypeOf(transaction(() => 1)).toEqualTypeOf<number>()
// @ts-expect-error an async transaction
transaction(async () => 1)
watch(
  () => posts.find(),
  (rows) => expectTypeOf(rows).toEqualTypeOf<Post[]>(),
)

// Untyped and loosely typed collections take anything
const loose = new Collection()
loose.updateOne({ 'any.path': { $gt: 1 }, $or: [{ a: 1 }] }, { $set: { b: [] }, $inc: { c: 1 }, $push: { d: 1 } })
loose.find({ a: /x/ }, { sort: { a: 1 } }).sum('a')
loose.insert({ a: 1 })
new Collection<any>().find({ a: { $in: [1] } } satisfies Selector)

// Another primary key
const notes = new Collection<{ _id: number; text: string }, number>({ primaryKey: '_id' })
expectTypeOf(notes.insert({ text: 'a' })).toEqualTypeOf<number>()
type Product = { sku: string; name: string }
new Collection<Product, string, Product, Product, 'sku'>({ primaryKey: 'sku' }).insert({ name: 'a' })

// Schemas
const zodUsers = new Collection({ schema: z.object({ id: z.string(), age: z.number() }) })
expectTypeOf(zodUsers.findOne('a')).toEqualTypeOf<{ id: string; age: number } | undefined>()
// @ts-expect-error a wrong value
new Collection({ schema: v.object({ id: v.string(), age: v.number() }) }).insert({ age: 'a' })

// Models
class PostModel extends BaseEntity<Post> {
  siblings() {
    return posts.find({ 'author.name': this.author.name })
  }
}
class Posts extends Collection<Post, string, Post, PostModel> {
  constructor() {
    super({ transform: (post) => new PostModel(post) })
  }
  popular() {
    return this.find({ views: { $gt: 100 } })
  }
}
expectTypeOf(new Posts().popular().fetch()[0]!.siblings().count()).toEqualTypeOf<number>()

// Recursive types
interface Tree {
  id: string
  parent?: Tree
  children: Tree[]
  left?: Tree
  right?: Tree
}
const trees = new Collection<Tree>()
trees.updateOne(
  { 'children.left.id': 'a', 'parent.parent.parent.parent.parent.parent.id': 'b' },
  { $set: { 'left.id': 'c' } },
)
// @ts-expect-error a misspelt path
trees.find({ 'parent.chlidren': [] })

// What SignalDB's looser types allow, in code that is written for any collection.
export const all: Collection[] = [posts, trees]
export function newestFirst<T extends { id: string; at: number }>(collection: Collection<T>): T[] {
  return collection.find({}, { sort: { at: -1 }, fields: { at: 1 } }).fetch()
}
export class Batching extends Collection<Post> {
  override batch(callback: () => void): void {
    super.batch(callback)
  }
}

// Rarer forms of reads and updates
posts.find({}, { sort: { $natural: -1 }, collation: { locale: 'en', strength: 2, numericOrdering: true } })
posts.find({}, { fields: { title: 1, 'tags.$': 1 } })
posts.find({}, { fields: { title: 1, tags: { $slice: 2 } } })
posts.find({}, { fields: { loud: { $toUpper: '$title' }, name: '$author.name' } })
posts.updateOne({}, [{ $set: { views: { $add: ['$views', 1] } } }])
posts.updateOne({}, { $bit: { views: { or: 4 } } })
// @ts-expect-error $bit on text
posts.updateOne({}, { $bit: { title: { or: 4 } } })

// A schema decides the type, whatever the adapter's
declare function createAdapter<T extends { id: I } & Record<string, any>, I>(name: string): PersistenceAdapter<T, I>
const Task = z.object({ id: z.string(), title: z.string(), due: z.coerce.date(), done: z.boolean().default(false) })
const stored = new Collection({ schema: Task, persistence: createAdapter('tasks') })
expectTypeOf(stored.findOne('a')!.title).toEqualTypeOf<string>()
// @ts-expect-error a misspelt field
stored.find({ titel: 1 })
expectTypeOf(new Collection({ persistence: createAdapter<Post, string>('posts') }).findOne('a')).toEqualTypeOf<
  Post | undefined
>()

// With applySchema, writes take the input and reads give the output
const applied = new Collection({
  schema: Task,
  applySchema: true,
  persistence: createAdapter('tasks'),
  indices: [createIndex('due')],
})
applied.insert({ title: 'Milk', due: '2024-01-31' })
applied.updateOne({ due: { $lt: new Date() } }, { $set: { due: '2024-02-01' } })
expectTypeOf(applied.findOne('a')).toEqualTypeOf<{ id: string; title: string; due: Date; done: boolean } | undefined>()
// @ts-expect-error a missing title
applied.insert({ due: '2024-01-31' })
// @ts-expect-error a misspelt field
applied.updateOne({}, { $set: { titel: 'Tea' } })

// An adapter that is made in place takes the collection's type
declare function createStore<T extends object = BaseItem, I = any>(
  name: string,
  options?: { serialize?: (items: T[]) => string },
): PersistenceAdapter<T, I>
type TaskIn = z.input<typeof Task>
type TaskOut = z.output<typeof Task>
expectTypeOf(new Collection<Post>({ persistence: createStore('posts') }).findOne('a')).toEqualTypeOf<Post | undefined>()
new Collection<Post, string>({ persistence: createAdapter('posts') })
new Collection<Post>({
  persistence: createStore('posts', {
    serialize(items) {
      expectTypeOf(items).toEqualTypeOf<Post[]>()
      return JSON.stringify(items)
    },
  }),
})
export const annotated: Collection<Post> = new Collection({ persistence: createStore('posts') })
expectTypeOf(new Collection({ persistence: createStore('any') }).findOne('a')).toEqualTypeOf<BaseItem | undefined>()
new Collection<TaskIn>({ schema: Task, persistence: createStore('tasks') })
new Collection<TaskOut>({ schema: Task, applySchema: true, persistence: createStore('tasks') })
const checked = new Collection({ schema: Task, persistence: createStore('tasks') })
expectTypeOf(checked.findOne('a')).toEqualTypeOf<TaskIn | undefined>()
const parsed = new Collection({
  schema: Task,
  applySchema: true,
  persistence: createStore('tasks'),
  transform: (task) => task.done,
})
expectTypeOf(parsed.findOne('a')).toEqualTypeOf<boolean | undefined>()
// @ts-expect-error an adapter of other documents
new Collection<Post>({ persistence: createStore<TaskOut>('tasks') })

// Generic code
export function edit<T extends { id: string }>(
  collection: Collection<T>,
  id: string,
  fields: Partial<T>,
): T | undefined {
  collection.updateOne({ id }, { $set: fields })
  collection.removeOne({ id })
  return collection.findOne({ id })
}

export class Validated<S extends z.ZodType<{ id: string }>> extends Collection<z.infer<S>> {
  // eslint-disable-next-line @typescript-eslint/no-useless-constructor -- the call of `super` is what is checked
  constructor(options: Omit<CollectionOptions<z.infer<S>>, 'schema'> & { schema: S }) {
    super(options)
  }
}

interface OwnOptions<S extends z.ZodType<{ id: string }>> extends CollectionOptions<z.infer<S>> {
  schema: S
}

export class Extending<S extends z.ZodType<{ id: string }>> extends Collection<z.infer<S>> {
  constructor(options: OwnOptions<S>) {
    super(options)
    this.on('validate', (item) => options.schema.parse(item))
  }
}

export class Intersecting<S extends z.ZodType<{ id: string }>> extends Collection<z.infer<S>> {
  constructor(options: CollectionOptions<z.infer<S>> & { schema: S }) {
    super(options)
    this.on('validate', (item) => options.schema.parse(item))
  }
}
