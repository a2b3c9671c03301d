import { afterEach, describe, expect, it, vi } from 'vitest'
import { BaseEntity, batch, Collection, createLiveView, Cursor, track, transaction, watch } from '../index'
import { filled } from '../testing/arbitraries'
import { watched } from '../testing/readers'

afterEach(() => {
  vi.restoreAllMocks()
  vi.useRealTimers()
})

describe('a reader hears only of what it read', () => {
  const posts = () => filled([{ id: 1, title: 'a', views: 0 }])
  const edits = (things) => {
    things.updateOne({ id: 1 }, { $inc: { views: 1 } })
    things.updateOne({ id: 1 }, { $set: { title: 'b' } })
  }

  it.each([
    ['count', (things) => things.find().count(), [1]],
    ['a projection', (things) => things.findOne(1, { fields: { title: 1 } }).title, ['a', 'b']],
    ['field tracking', (things) => things.findOne(1, { fieldTracking: true }).title, ['a', 'b']],
    ['whole documents', (things) => things.findOne(1).title, ['a', 'a', 'b']],
    ['distinct', (things) => things.find().distinct('title').join(), ['a', 'b']],
    ['reactive: false', (things) => things.findOne(1, { reactive: false }).title, ['a']],
  ])('%s', (_, read, expected) => {
    const things = posts()
    const seen = watched(() => read(things))
    edits(things)
    expect(seen).toEqual(expected)
  })

  it('with field tracking, also of a field that is read after the function has returned, or is new', () => {
    const things = posts()
    things.setFieldTracking(true)
    const seen: any[] = []
    watch(
      () => things.find(),
      ([post]) => seen.push([post.title, post.note]),
    )
    edits(things)
    things.updateOne({ id: 1 }, { $set: { note: 'x' } })
    expect(seen).toEqual([
      ['a', undefined],
      ['b', undefined],
      ['b', 'x'],
    ])
  })
})

describe('track', () => {
  it('holds nothing open until subscribed, and misses no write before that', () => {
    const things = filled([])
    const [opened, listener] = [vi.fn(), vi.fn()]
    things.on('observer.created', opened)
    const tracked = track(() => things.find())
    expect(tracked.get()).toBe(tracked.get())
    things.insert({ id: 1 })
    expect(opened).not.toHaveBeenCalled()
    tracked.subscribe(listener)
    expect([listener.mock.calls.length, tracked.get(), tracked.collections()]).toEqual([1, [{ id: 1 }], [things]])
  })

  it('stays right, and keeps its value, after its idle live query has been swept', () => {
    vi.useFakeTimers()
    const things = filled([{ id: 1 }])
    const tracked = track(() => things.find())
    const first = tracked.get()
    // More idle queries than are kept push it out.
    for (let n = 0; n < 1100; n++) track(() => things.find({ n }).count()).get()
    expect(tracked.get()).toBe(first)
    for (let n = 0; n < 1100; n++) track(() => things.find({ n }).count()).get()
    things.insert({ id: 2 })
    expect(tracked.get()).toHaveLength(2)
  })

  it('passes an error to its reader, and recovers on the next write', () => {
    const things = filled([{ id: 1, name: 'a' }])
    const seen = watched(() => things.find((item) => item.name.length > 0).count())
    expect(() => things.insert({ id: 2 })).toThrow(TypeError)
    things.updateOne({ id: 2 }, { $set: { name: 'b' } })
    expect(seen).toEqual([1, 2])
  })
})

it('ends with an error where a reader can never be up to date', () => {
  let n = 0
  const cursor = new Cursor(() => [{ id: n++ }])
  expect(() => watch(() => cursor)).toThrow('endless cascade')
})

describe.each(['id', '_id'])('relationships under the primary key %s', (key) => {
  function blog() {
    class Author extends BaseEntity<any> {
      posts = () => posts.find({ authorId: this[key] })
    }
    class Comment extends BaseEntity<any> {
      author = () => authors.findOne(this.authorId)
    }
    class Post extends BaseEntity<any> {
      comments = () => comments.find({ postId: this[key] }, { sort: { at: 1 } })
    }
    const make = (Model, items) =>
      filled(
        items.map(([id, fields]) => ({ [key]: id, ...fields })),
        [],
        { primaryKey: key, transform: (item) => new Model(item) },
      )
    const authors = make(Author, [['ann'], ['bo']])
    const posts = make(Post, [
      ['p1', { at: 1, authorId: 'ann' }],
      ['p2', { at: 2, authorId: 'bo' }],
      ['p0', { at: 0, authorId: 'bo' }],
    ])
    const comments = make(Comment, [
      ['c1', { postId: 'p2', authorId: 'ann', at: 1 }],
      ['c2', { postId: 'p1', authorId: 'bo', at: 2 }],
    ])
    return { authors, posts, comments }
  }

  it('are tracked through a chain, and only through it', () => {
    const { authors, posts, comments } = blog()
    const seen = watched(() => {
      const [comment] = posts.findOne({}, { sort: { at: -1 } }).comments()
      return comment
        .author()
        .posts()
        .map((post) => post.comments().count())
        .reduce((a, b) => a + b, 0)
    })
    authors.updateOne({ [key]: 'bo' }, { $set: { name: 'Bo' } })
    posts.updateOne({ [key]: 'p0' }, { $set: { title: 'x' } })
    comments.updateOne({ [key]: 'c2' }, { $set: { text: 'x' } })
    comments.insert({ postId: 'p0', at: 3 })
    expect(seen).toEqual([1])
    comments.insert({ postId: 'p1', at: 4 })
    comments.updateOne({ [key]: 'c1' }, { $set: { authorId: 'bo' } })
    posts.updateOne({ [key]: 'p0' }, { $set: { authorId: 'ann' } })
    expect(seen).toEqual([1, 2, 2, 1])
  })

  it('keep an instance for as long as its document is unchanged', () => {
    const { posts } = blog()
    const before = posts.find().fetch()
    posts.updateOne({ [key]: 'p2' }, { $set: { at: 3 } })
    expect(posts.find().map((post, i) => post === before[i])).toEqual([true, false, true])
  })

  it('reach observeChanges through transformAll when the other collection tracks fields', () => {
    const users = filled([{ id: 1, name: 'Ann' }], [], { fieldTracking: true })
    const transformAll = (items) => items.map((item) => ({ ...item, author: users.findOne(item.by) }))
    const changes: string[][] = []
    filled([{ id: 1, by: 1 }], [], { transformAll })
      .find()
      .observeChanges({ changedField: (_, field, before, after) => changes.push([field, before.name, after.name]) })
    users.updateOne({ id: 1 }, { $set: { name: 'Bo' } })
    expect(changes).toEqual([['author', 'Ann', 'Bo']])
  })

  it('load in one query with transformAll, and stay reactive', () => {
    const authors = filled(
      [
        { [key]: 'ann', name: 'Ann' },
        { [key]: 'bo', name: 'Bo' },
      ],
      [],
      { primaryKey: key },
    )
    const transformAll = (items) => {
      const found = authors.find({ [key]: { $in: items.map((item) => item.authorId) } }).fetch()
      for (const item of items) item.author = found.find((author) => author[key] === item.authorId).name
      return items
    }
    const posts = new Collection<any>({ primaryKey: key, transformAll } as any)
    posts.insertMany([{ authorId: 'ann' }, { authorId: 'bo' }])
    const queries = vi.fn()
    authors.on('find', queries)
    const seen = watched(() => posts.find({}, { fields: { author: 1 } }))
    expect(queries).toHaveBeenCalledOnce()
    const changed = vi.fn()
    posts.find().observeChanges({ changedField: changed }, true)
    authors.updateOne({ [key]: 'bo' }, { $set: { name: 'Bob' } })
    expect(seen.map((rows) => rows.map(({ author }) => author))).toEqual([
      ['Ann', 'Bo'],
      ['Ann', 'Bob'],
    ])
    expect(changed.mock.calls.map((call) => call.slice(1))).toEqual([['author', 'Bo', 'Bob']])
  })
})

it('a live view is patched on demand, hears of no rollback, and is rebuilt after its release', () => {
  const things = filled([
    { id: 1, n: 1 },
    { id: 2, n: -5 },
  ])
  let total = 0
  const log: string[] = []
  const add = ([changes]) => changes.forEach(({ before, after }) => (total += (after?.n ?? 0) - (before?.n ?? 0)))
  const view = createLiveView({
    inputs: [things.find({ n: { $gt: 0 } })],
    rebuild: (inputs) => [log.push('rebuild'), (total = 0), add(inputs as any)],
    patch: add as any,
    stamp: () => total,
    release: () => log.push('release'),
  })
  const read = () => view.read() && total
  const seen: any[] = []
  const stop = watch(read, (value) => seen.push(value))
  expect([view.read(), view.snapshot()]).toEqual([false, [[{ position: 0, after: { id: 1, n: 1 } }]]])
  batch(() => [things.insert({ n: 2 }), expect(track(read).get()).toBe(3)])
  things.updateOne({ id: 1 }, { $set: { other: 1 } })
  expect(() => transaction(() => [things.insert({ n: 9 }), JSON.parse('{')])).toThrow(SyntaxError)
  stop()
  things.insertMany(Array.from({ length: 300 }, () => ({ n: 1 })))
  expect([seen, track(read).get(), log]).toEqual([[1, 3], 303, ['rebuild', 'release', 'rebuild']])
})

it('a live view is released when its last reader goes, even if its input was disposed first', async () => {
  const things = filled([{ id: 1 }])
  const release = vi.fn()
  const view = createLiveView({ inputs: [things.find()], rebuild() {}, patch() {}, stamp: () => 0, release })
  const stop = watch(() => view.read())
  await things.dispose()
  expect(release).not.toHaveBeenCalled()
  stop()
  expect(release).toHaveBeenCalledOnce()
})

it('a predicate that reads another collection is tracked there, also for a document that came later', () => {
  const [authors, posts] = [filled([{ id: 'bo', isActive: false }]), filled([])]
  const seen = watched(() => posts.find((post) => authors.findOne(post.by).isActive).count())
  posts.insert({ by: 'bo' })
  authors.updateOne({ id: 'bo' }, { $set: { isActive: true } })
  expect(seen.at(-1)).toBe(1)
})

it('a tracked value that is used many times over is depended on once', () => {
  const things = filled([{ id: 1 }])
  const opened = vi.fn()
  things.on('observer.created', opened)
  let top = track(() => things.find().count())
  for (let depth = 0; depth < 12; depth++) {
    const below = top
    top = track(() => below.get() + below.get())
  }
  expect(watched(() => top.get())).toEqual([4096])
  expect(opened).toHaveBeenCalledOnce()
})

it('a field-tracked document keeps nothing of a rolled-back write', () => {
  const things = filled([{ id: 1, a: 1 }])
  const document = track(() => things.findOne(1, { fieldTracking: true })).get()
  const write = () => [things.updateOne({ id: 1 }, { $set: { a: 9 } }), document.a, JSON.parse('{')]
  expect(() => transaction(write)).toThrow(SyntaxError)
  things.removeMany({})
  expect(document.a).toBe(1)
})
