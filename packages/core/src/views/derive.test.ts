import fc from 'fast-check'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { PARTS } from '../collection/parts'
import { batch, Collection, createIndex, Cursor, derive, QueryError, track, transaction, watch } from '../index'
import { shared } from '../reactive/shared'

function blog(size = 10, options = {}) {
  const users = new Collection<any>(options)
  const comments = new Collection<any>({ indices: [createIndex('post')], ...options })
  const posts = new Collection<any>(options)
  users.insertMany([0, 1, 2].map((id) => ({ id, name: `User ${id}` })))
  posts.insertMany(Array.from({ length: size }, (_, id) => ({ id, at: id, by: id % 3 })))
  comments.insertMany(Array.from({ length: 2 * size }, (_, id) => ({ id, post: id % size, by: id % 3 })))
  const withCount = vi.fn((post) => ({ ...post, comments: comments.find({ post: post.id }).count() }))
  return { users, posts, comments, withCount }
}

function reportsOf(query: () => unknown) {
  const reports: any[] = []
  onTestFinished(watch(query, (value) => reports.push(value)))
  return reports
}

const letIdleGo = () => [...shared.idle.values()].forEach(() => shared.idle.forEach((letGo) => letGo()))
/** The live queries that somebody reads, and the keys that rows follow without one. */
const watchedQueries = (collection) =>
  [...collection[PARTS].live.attached].reduce(
    (sum: number, live: any) => sum + (live.size ?? Math.sign(live.subscriptions.size)),
    0,
  )

describe('the function of a derived list', () => {
  it.each([10, 3000])('runs for one row when a child is written, among %i', (size) => {
    const { posts, comments, withCount } = blog(size)
    const reports = reportsOf(() => derive(posts.find(), withCount))
    expect(withCount).toHaveBeenCalledTimes(size)
    comments.insert({ post: 4 })
    comments.updateOne({ id: 4 }, { $set: { text: 'No count changes' } })
    expect(withCount).toHaveBeenCalledTimes(size + 1)
    expect(reports).toHaveLength(2)
    expect(reports[1].filter((row, i) => row !== reports[0][i])).toEqual([{ id: 4, at: 4, by: 1, comments: 3 }])
  })

  it('runs only for a row that comes or changes, and frees the queries of one that leaves', () => {
    const { posts, comments, withCount } = blog()
    reportsOf(() => derive(posts.find({}, { sort: { at: -1 }, limit: 3 }), withCount))
    withCount.mockClear()
    posts.insert({ id: 10, at: 10 })
    posts.updateOne({ id: 9 }, { $set: { at: 11 } })
    comments.insert({ post: 7 })
    expect(withCount.mock.calls.map(([post]) => post.id)).toEqual([10, 9])
    expect(watchedQueries(comments)).toBe(3)
  })

  it('keeps a row whose result is equal, and tells nobody', () => {
    const { posts } = blog()
    const reports = reportsOf(() => derive(posts.find(), ({ id }) => ({ id })))
    posts.updateMany({}, { $inc: { at: 1 } })
    expect(reports).toHaveLength(1)
  })

  it('may use models, whose methods it then follows', () => {
    const { users } = blog()
    const posts = new Collection<any>({ transform: (post) => ({ ...post, author: () => users.findOne(post.by) }) })
    posts.insertMany([{ by: 0 }, { by: 1 }])
    const reports = reportsOf(() => derive(posts.find(), (post) => post.author().name))
    users.updateOne({ id: 1 }, { $set: { name: 'Ann' } })
    expect(reports.at(-1)).toEqual(['User 0', 'Ann'])
  })

  it('may nest derive, whose other rows do not run again', () => {
    const { users, posts, comments } = blog(3)
    comments.insert({ id: 9, post: 0, by: 2 })
    const ran: string[] = []
    const reports = reportsOf(() =>
      derive(posts.find({ id: 0 }), (post) => {
        ran.push(`post ${post.id}`)
        return derive(comments.find({ post: post.id }), (comment) => {
          ran.push(`comment ${comment.id}`)
          return { by: users.findOne(comment.by).name }
        }).fetch()
      }),
    )
    ran.length = 0
    users.updateOne({ id: 2 }, { $set: { name: 'Ann' } })
    expect(ran).toEqual(['comment 9', 'post 0'])
    expect(reports[1][0]).toEqual([{ by: 'User 0' }, { by: 'User 0' }, { by: 'Ann' }])
    expect(reports[1][0][0]).toBe(reports[0][0][0])
  })

  it('sees plain documents where fields are tracked, so that a change shows', () => {
    const { users, posts } = blog(1, { fieldTracking: true })
    const reports = reportsOf(() => derive(posts.find(), (post) => ({ by: users.findOne(post.by) })))
    users.updateOne({ id: 0 }, { $set: { name: 'Ann' } })
    expect(reports.map(([row]) => row.by.name)).toEqual(['User 0', 'Ann'])
  })

  it('may read more queries than are kept while idle', () => {
    const { posts, comments } = blog(1500)
    const reports = reportsOf(() =>
      derive(posts.find({ id: 0 }), () => posts.find().map(({ id }) => comments.findOne(id).by)),
    )
    comments.updateOne({ id: 0 }, { $set: { by: 9 } })
    expect(reports.map(([row]) => row[0])).toEqual([0, 9])
  })
})

describe('a derived list', () => {
  it('reads as a cursor does, also when nobody watches', () => {
    const { posts, withCount } = blog(3)
    const rows = derive(posts.find({}, { skip: 1, fields: { id: 1 } }), withCount)
    expect([rows.count(), withCount.mock.calls.length]).toEqual([2, 0])
    expect([[...rows], rows.map((row, i) => row.id + i)]).toEqual([[1, 2].map((id) => ({ id, comments: 2 })), [1, 3]])
    expect(watchedQueries(posts)).toBe(0)
  })

  it('is right inside a batch and a transaction, hears a transaction whole and a rollback never', () => {
    const { posts, comments, withCount } = blog(1)
    const rows = derive(posts.find(), withCount)
    const read = () => [posts.findOne(0).at, rows.fetch()[0].comments]
    const reports = reportsOf(read)
    const write = () => [posts.updateOne({ id: 0 }, { $inc: { at: 1 } }), comments.insert({ post: 0 }), read()][2]
    expect([batch(write), transaction(write)]).toEqual([
      [1, 3],
      [2, 4],
    ])
    expect(() => transaction(() => expect.fail(String(write())))).toThrow('3,5')
    expect(reports.join(' ')).toBe('0,2 1,3 2,4')
  })

  it('gives its reader the error of a row, and recovers when that is mended or the row leaves', () => {
    const { users, posts } = blog(3)
    const name = vi.fn((post) => users.findOne(post.by).name)
    const rows = derive(posts.find(), name)
    const reports = reportsOf(() => rows)
    expect(() => users.removeMany({ id: { $gt: 0 } })).toThrow(TypeError)
    expect(() => users.updateOne({ id: 0 }, { $set: { name: 'Ann' } })).toThrow(TypeError)
    expect(() => users.insert({ id: 1, name: 'Bob' })).toThrow(TypeError)
    expect(() => rows.fetch()).toThrow(TypeError)
    posts.removeOne({ id: 2 })
    expect(reports).toEqual([
      ['User 0', 'User 1', 'User 2'],
      ['Ann', 'Bob'],
    ])
    expect(name).toHaveBeenCalledTimes(7)
  })

  it('lets go of everything soon after its last reader, and can be watched again', () => {
    const { posts, comments, withCount } = blog()
    const rows = derive(posts.find(), withCount)
    watch(() => rows)()
    letIdleGo()
    expect([posts, comments].map((one) => one[PARTS].live.attached.size)).toEqual([0, 0])
    comments.insert({ post: 0 })
    expect(reportsOf(() => rows)[0][0].comments).toBe(3)
  })

  it('can be one of more lists than are kept while idle', () => {
    const { posts, comments, withCount } = blog(1500)
    const reports = reportsOf(() => posts.find().map(({ id }) => derive(posts.find({ id }), withCount).fetch()[0]))
    comments.insert({ post: 0 })
    expect(reports.map(([row]) => row.comments)).toEqual([2, 3])
  })

  it('follows a cursor with transformAll, and one over a plain list', () => {
    const { users } = blog()
    const transformAll = (items) => items.map((item) => ({ ...item, name: users.findOne(item.by).name }))
    const posts = new Collection<any>({ transformAll })
    posts.insertMany([{ by: 0 }, { by: 1 }])
    const items = [{ name: 'No id' }]
    const plain = new Cursor<any>(() => items)
    const shout = vi.fn(({ name }) => name.toUpperCase())
    const reports = reportsOf(() => derive(posts.find(), shout))
    const plainReports = reportsOf(() => derive(plain, ({ name }) => name))
    users.updateOne({ id: 1 }, { $set: { name: 'Ann' } })
    items.push({ name: 'Another' })
    plain.requery()
    expect([reports[1], shout.mock.calls.length, plainReports[1]]).toEqual([['USER 0', 'ANN'], 3, ['No id', 'Another']])
  })

  it('is one dependency of a framework, whatever its rows read', () => {
    const notify = vi.fn()
    const create = vi.fn(() => ({ depend() {}, notify }))
    const { posts, comments, withCount } = blog(10, { reactivity: { create, onDispose() {} } })
    derive(posts.find(), withCount).fetch()
    comments.insert({ post: 1 })
    expect([create.mock.calls.length, notify.mock.calls.length]).toEqual([1, 1])
  })

  it("leaves a framework's computation live when a row is the first to read it", () => {
    const notify = vi.fn()
    let isComputing = false
    const reactivity = { create: () => ({ depend() {}, notify }), onDispose() {}, isInScope: () => isComputing }
    const { posts, comments } = blog(1, { reactivity })
    const total = () => {
      isComputing = true
      const count = comments.find().count()
      isComputing = false
      return count
    }
    watch(() => derive(posts.find(), total))
    comments.insert({ post: 0 })
    expect(notify).toHaveBeenCalled()
  })

  it('tells of a field that a row has added to its model', () => {
    const posts = new Collection<any>({ transform: (post) => ({ ...post }) })
    const comments = new Collection<any>()
    posts.insert({ id: 1 })
    const seen: number[] = []
    watch(
      () => derive(posts.find(), (post) => Object.assign(post, { count: comments.find().count() })),
      ([row]) => seen.push(row.count),
    )
    comments.insert({})
    comments.insert({})
    expect(seen).toEqual([0, 1, 2])
  })

  it('gives a plain read fresh rows from a source that is not reactive', () => {
    const posts = new Collection<any>()
    const ids = derive(posts.find({}, { reactive: false }), (post) => post.id)
    watch(() => ids)
    posts.insert({ id: 1 })
    expect(ids.fetch()).toEqual([1])
  })

  it('names the collections that its rows read', () => {
    const { posts, comments, withCount } = blog()
    const tracked = track(() => derive(posts.find(), withCount))
    tracked.get()
    expect(tracked.collections()).toEqual([posts, comments])
  })

  it('refuses what is no source, no function, or itself', () => {
    const { posts } = blog()
    expect(() => derive([] as any, String)).toThrow(QueryError)
    expect(() => derive(posts.find(), undefined as any)).toThrow(QueryError)
    const rows = derive(posts.find(), () => rows.fetch())
    expect(() => watch(() => rows)).toThrow('while it is being computed')
  })
})

describe('random derived lists under random writes', () => {
  const small = fc.integer({ min: 0, max: 5 })
  const write = fc.record({
    side: fc.constantFrom('users', 'posts', 'posts', 'comments', 'comments'),
    kind: fc.constantFrom('put', 'put', 'put', 'remove', 'renew', 'all', 'rename'),
    id: fc.integer({ min: 0, max: 45 }),
    fields: fc.record({ at: small, by: small, post: small }),
    isRead: fc.boolean(),
  })
  const commits = fc.array(
    fc.record({
      writes: fc.array(write, { minLength: 1, maxLength: 4 }),
      mode: fc.constantFrom('each', 'batch', 'transaction', 'rollback'),
    }),
    { maxLength: 10, size: 'max' },
  )
  const options = fc.record(
    { sort: fc.constantFrom({ at: 1 }, { by: -1, at: 1 }), skip: small, limit: small, fields: fc.constant({ by: 1 }) },
    { requiredKeys: [] },
  )

  /** Each shape is written once, over `each`, which is `derive` or a plain `map`. */
  const shapes = fc.constantFrom<(db: any, source: any, each: any) => any>(
    ({ users }, source, each) => each(source, (post) => ({ key: post.id, by: users.findOne(post.by)?.at })),
    ({ comments }, source, each) =>
      each(source, (post) => ({
        key: post.id,
        count: post.by > 2 ? comments.find({ post: post.id }).count() : undefined,
        last: comments.find({ post: post.by }, { sort: { at: -1 }, limit: 2 }).fetch(),
      })),
    ({ users, comments }, source, each) =>
      each(source, (post) => {
        const offset = users.findOne(post.by)?.at ?? 0
        const inner = each(comments.find({ post: post.by }), (one) => offset + (users.findOne(one.by)?.at ?? 9))
        return { key: post.id, inner: inner.fetch() }
      }),
    ({ users }, source, each) =>
      each(
        each(source, ({ id, by }) => ({ id, by: by % 2 })),
        ({ id, by }) => ({ key: id, user: users.findOne(by) }),
      ),
  )
  const plainly = (source, convert) => ({ fetch: () => source.fetch().map((row) => convert(row)) })

  /** As a list does, it leaves other state idle when it goes. */
  function refill(filler) {
    shared.idle.delete(filler)
    const next = {}
    shared.idle.set(next, () => shared.idle.delete(next))
  }

  function perform(collection, { kind, id, fields }) {
    if (kind === 'remove' || kind === 'renew') collection.removeOne({ id: id % 12 })
    if (kind === 'put' || kind === 'renew') collection.replaceOne({ id: id % 12 }, fields, { upsert: true })
    if (kind === 'all') collection.updateMany({ id: { $gte: fields.at } }, { $set: { by: fields.by } })
    if (kind === 'rename' && !collection.findOne(id)) collection.updateOne({ id: fields.at }, { $set: { id } })
  }

  it('equal a plain recomputation, and report edits that turn each result into the next', () => {
    let rowsSeen = 0
    fc.assert(
      fc.property(shapes, options, fc.constantFrom(6, 40), commits, (shape, findOptions, size, steps) => {
        // With the store of idle state nearly full, room is made at all kinds of moments.
        while (shared.idle.size < 1020) {
          const filler = {}
          shared.idle.set(filler, () => refill(filler))
        }
        const db = blog(size)
        const rows = shape(db, db.posts.find({ at: { $ne: 3 } }, findOptions), derive)
        const expected = () => shape(db, db.posts.find({ at: { $ne: 3 } }, findOptions), plainly).fetch()
        const reports: unknown[] = []
        const mirror: any[] = []
        const take = (row) => mirror.splice(mirror.indexOf(row) >>> 0, 1)
        const place = (row, next) => mirror.splice(next ? mirror.indexOf(next) : mirror.length, 0, row)
        const stops = [
          watch(
            () => rows,
            (list) => reports.push(list),
          ),
          rows.observeChanges({
            addedBefore: place,
            movedBefore: (row, next) => (take(row), place(row, next)),
            removed: take,
            changed: (row) => (mirror[mirror.findIndex(({ key }) => key === row.key)] = row),
          }),
        ]
        for (const { writes, mode } of steps) {
          const before = reports.length
          const work = () => {
            for (const one of writes) {
              perform(db[one.side], one)
              if (one.isRead) expect(rows.fetch()).toEqual(expected())
            }
            if (mode === 'rollback') throw new Error('rollback')
          }
          if (mode === 'rollback') expect(() => transaction(work)).toThrow('rollback')
          else if (mode === 'each') work()
          else (mode === 'batch' ? batch : transaction)(work)
          expect([reports.at(-1), mirror]).toEqual([expected(), expected()])
          if (mode !== 'each') expect(reports.length - before).toBeLessThanOrEqual(mode === 'rollback' ? 0 : 1)
          rowsSeen += mirror.length
        }
        for (const stop of stops) stop()
      }),
      { seed: 14, numRuns: 250 },
    )
    expect(rowsSeen).toBeGreaterThan(5000)
  })
})
