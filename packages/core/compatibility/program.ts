// A program for SignalDB's documented API. It is compiled and run against both that package and EddyDB.
import {
  type BaseItem,
  type Changeset,
  Collection,
  type CollectionOptions,
  createIndex,
  createIndexProvider,
  createMemoryAdapter,
  createPersistenceAdapter,
  createReactivityAdapter,
  Cursor,
  EventEmitter,
  type FindOptions,
  isEqual,
  type Modifier,
  modify,
  randomId,
  type Selector,
} from '@signaldb/core'

interface Book {
  id: string
  title: string
  year: number
  tags: string[]
  shelf: { room: string }
}

/** A generic subclass, as apps write one to share behaviour between collections. */
class Audited<T extends BaseItem<I>, I = string, U = T> extends Collection<T, I, T, U> {
  readonly trail: string[] = []

  constructor(options?: CollectionOptions<T, I, T, U>) {
    super({ name: 'audited', ...options })
  }

  override insert(item: Omit<T, 'id'> & Partial<Pick<T, 'id'>>): I {
    this.trail.push('insert')
    return super.insert(item)
  }

  override updateOne(selector: Selector<T>, modifier: Modifier<T>, options?: { upsert?: boolean }): 0 | 1 {
    this.trail.push('update')
    return super.updateOne(selector, modifier, options)
  }

  save(item: T): void {
    if (!this.replaceOne({ id: item.id } as Selector<T>, item)) this.insertMany([item])
  }

  page(selector: Selector<T>, options: FindOptions<T>): U[] {
    return this.find(selector, { ...options, limit: 2 }).fetch()
  }
}

const shelf = (): Book[] => [
  { id: 'a', title: 'Tides', year: 1999, tags: ['sea'], shelf: { room: 'hall' } },
  { id: 'b', title: 'Eddies', year: 2010, tags: ['sea', 'maths'], shelf: { room: 'den' } },
  { id: 'c', title: 'Dunes', year: 2010, tags: [], shelf: { room: 'attic' } },
]

type Print = (...values: unknown[]) => void

function queries(print: Print): void {
  const books = new Audited<Book>({ name: 'books', indices: [createIndex('year')] })
  for (const book of shelf()) books.save(book)
  const ids = (selector: Selector<Book>, options?: FindOptions<Book>) =>
    books.find(selector, options).map(({ id }) => id)
  print(ids({ year: 2010 }), ids({ tags: 'sea', title: /^E/ }), ids({ 'shelf.room': { $in: ['hall'] } }))
  print(
    ids({ $or: [{ year: { $lt: 2000 } }, { tags: { $size: 0 } }] }),
    ids({}, { sort: { year: -1, title: 1 }, skip: 1 }),
  )
  const column: string = 'title'
  print(books.page({}, { sort: { [column]: 1 }, fields: { title: 1 } }), books.find({}, { limit: 2 }).count())
  print(ids({ [column]: 'Dunes' }), books.updateOne({ id: 'c' }, { $set: { [column]: 'Dune' } }))
  print(books.updateOne({ id: 'a' }, { $inc: { year: 1 }, $push: { tags: 'moon' } }), books.findOne({ id: 'a' }))
  print(
    books.updateMany({ year: 2010 }, { $set: { 'shelf.room': 'study' } }),
    books.removeMany({ 'shelf.room': 'study' }),
  )
  print(books.updateOne({ id: 'z' }, { $set: { year: 1 } }), books.removeOne({ id: 'z' }), books.name, books.trail)
  try {
    books.insert(shelf()[0]!)
  } catch (error) {
    print((error as Error).message.includes('Item with same id already exists'))
  }
}

function events(print: Print): void {
  const books = new Collection<Book, string, Book, { label: string }>({
    memory: createMemoryAdapter(shelf()),
    transform: ({ title, year }) => ({ label: `${title} (${year})` }),
    primaryKeyGenerator: ({ title }) => title.toLowerCase(),
  })
  books.on('added', ({ id }) => print('added', id))
  books.on('changed', ({ id }, modifier) => print('changed', id, modifier))
  books.once('removed', ({ id }) => print('removed', id))
  books.insert({ title: 'Fjords', year: 2020, tags: [], shelf: { room: 'den' } })
  books.updateOne({ id: 'fjords' }, { $set: { year: 2021 } })
  books.removeMany({ year: 2010 })
  print(books.find().fetch())

  const emitter = new EventEmitter<{ ping: (n: number) => void }>()
  emitter.on('ping', (n) => print('ping', n)).emit('ping', emitter.listenerCount('ping'))
}

async function reactivity(print: Print): Promise<void> {
  let running: (() => void) | undefined
  const adapter = createReactivityAdapter({
    create() {
      const waiting = new Set<() => void>()
      return {
        depend: () => void waiting.add(running!),
        notify: () => [...waiting].forEach((rerun) => waiting.delete(rerun) && rerun()),
      }
    },
    isInScope: () => !!running,
  })
  const books = new Collection<Book>({ reactivity: adapter })
  const counts = new Set<number>()
  const effect = () => {
    running = effect
    counts.add(books.find({ tags: 'sea' }).count())
    running = undefined
  }
  effect()
  const seen: string[] = []
  const stop = books.find({ year: 2010 }).observeChanges({
    added: ({ id }) => seen.push(`+${id}`),
    changedField: (book, field) => seen.push(`${book.id}.${field}: ${book[field]}`),
    removed: ({ id }) => seen.push(`-${id}`),
  })
  for (const write of [
    () => Collection.batch(() => void shelf().forEach((book) => books.insert(book))),
    () => books.updateOne({ id: 'c' }, { $set: { title: 'Sand' } }),
    () => books.removeOne({ id: 'b' }),
  ]) {
    write()
    await new Promise((resolve) => setTimeout(resolve))
  }
  stop()
  print([...counts], seen)
}

async function storage(print: Print): Promise<void> {
  const saves: Changeset<Book>[] = []
  const books = new Collection<Book, string>({
    persistence: createPersistenceAdapter<Book, string>({
      register: async () => {},
      load: async () => ({ items: shelf() }),
      save: async (_items, changes) => void saves.push(changes),
    }),
  })
  await books.isReady()
  const transmitted = new Promise<void>((resolve) => books.once('persistence.transmitted', resolve))
  books.removeOne({ id: 'c' })
  await transmitted
  print(books.find().count(), saves)
  await new Promise((resolve) => setTimeout(resolve))
  await books.dispose()
}

function helpers(print: Print): void {
  let years: number[] = []
  const byYear = createIndexProvider<Book, string>({
    rebuild: (items) => void (years = items.map(({ year }) => year)),
    query: ({ year }) =>
      typeof year === 'number'
        ? {
            matched: true,
            fields: ['year'],
            positions: [...years.keys()].filter((position) => years[position] === year),
          }
        : { matched: false },
  })
  const books = new Collection<Book, string>({ indices: [byYear] })
  books.insertMany(shelf())
  print(books.find({ year: 2010, tags: 'maths' }).fetch())
  print(new Cursor(shelf, { sort: { title: 1 }, limit: 1 }).fetch(), modify({ n: 1 }, { $inc: { n: 1 } }))
  print(isEqual({ at: new Date(1) }, { at: new Date(1) }), isEqual([1], [2]), typeof randomId())
}

export async function run(): Promise<unknown[][]> {
  const output: unknown[][] = []
  for (const part of [queries, events, reactivity, storage, helpers]) {
    await part((...values) => output.push(structuredClone(values)))
  }
  return output
}
