import assert from 'node:assert/strict'
import { type Collection, type Cursor, watch } from '@eddydb/core'
import type { Row } from '../data/shape'
import { LIST_LENGTH } from '../memory/engine'
import type { Workbench } from './workbench'

type Find = () => Cursor<Row>

/** Keeps a result by `observeChanges`. */
function observe(find: Find): () => Row[] {
  const shown = new Map<string, Row>()
  const show = (row: Row): unknown => shown.set(row.id, row)
  find().observeChanges({ added: show, changed: show, removed: (row) => shown.delete(row.id) })
  return () => [...shown.values()]
}

/** Keeps a result by an effect that builds its cursor afresh on each run. */
function rerun(find: Find): () => Row[] {
  let shown: Row[]
  watch(
    () => find().fetch(),
    (rows) => (shown = rows),
  )
  return () => shown
}

/** Opens the queries. Returns a function that checks each against a fresh one, and frees the collection. */
function open(collection: Collection<Row>, finds: Find[], keep = observe): () => Promise<void> {
  const readers = finds.map(keep)
  return () => {
    finds.forEach((find, i) => assert.deepEqual(new Set(readers[i]!()), new Set(find().fetch())))
    return collection.dispose()
  }
}

function listsOf({ fields: { group, order }, options }: Workbench, collection: Collection<Row>): Find[] {
  const groups = collection.find().distinct(group).slice(0, options.lists)
  return groups.map((value) => () => collection.find({ [group]: value }, { sort: { [order]: -1 }, limit: LIST_LENGTH }))
}

/** The live case of the in-memory suite, heard in both ways. */
export async function measureReaders(bench: Workbench): Promise<void> {
  const { rows, random, fields } = bench
  const time = async (title: string, keep: typeof observe, atMost?: number): Promise<number> => {
    const collection = bench.load()
    const check = open(collection, listsOf(bench, collection), keep)
    let top = collection.find().max(fields.order) as number
    let id = ''
    const before = (): unknown => (id = random.pick(rows).id)
    const run = (): unknown => collection.updateOne({ id }, { $set: { [fields.order]: ++top } })
    const figure = await bench.time(title, { before, run }, atMost ? { atMost } : undefined)
    await check()
    return figure
  }
  const observed = await time('One write heard by observeChanges', observe)
  await time('One write heard by an effect that fetches', rerun, 3 * observed)
}

export async function measureRanges(bench: Workbench): Promise<void> {
  const {
    rows,
    random,
    fields: { order },
    options,
  } = bench
  const keys = rows.map((row) => row[order] as number).sort((a, b) => a - b)
  const count = 5 * options.lists
  const kinds: Record<string, (collection: Collection<Row>, from: number) => Cursor<Row>> = {
    'with two ends': (collection, from) =>
      collection.find({ [order]: { $gte: keys[from]!, $lt: keys[from + LIST_LENGTH]! } }),
    'with one end and a limit': (collection, from) =>
      collection.find({ [order]: { $gte: keys[from]! } }, { sort: { [order]: 1 }, limit: LIST_LENGTH }),
  }
  for (const [kind, find] of Object.entries(kinds)) {
    const collection = bench.load()
    const starts = Array.from({ length: count }, () => random.below(keys.length - LIST_LENGTH))
    const check = open(
      collection,
      starts.map((from) => () => find(collection, from)),
    )
    await bench.time(`One write under ${count.toLocaleString('en')} live ranges ${kind}`, {
      run: () => collection.updateOne({ id: random.pick(rows).id }, { $set: { [order]: bench.someOrder() } }),
    })
    await check()
  }
}

export async function measureCommits(bench: Workbench): Promise<void> {
  for (const isWatched of [false, true]) {
    const collection = bench.load()
    const check = open(collection, isWatched ? listsOf(bench, collection) : [])
    await bench.time(`One commit that changes every document, ${isWatched ? 'under live lists' : 'unwatched'}`, {
      run: () => collection.updateMany({}, { $inc: { [bench.fields.order]: 1 } }),
    })
    await check()
  }
}
