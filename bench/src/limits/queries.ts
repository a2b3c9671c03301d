import assert from 'node:assert/strict'
import type { Row } from '../data/shape'
import { PAGE_LENGTH } from '../memory/engine'
import { newestFirst } from '../memory/plain-array'
import type { Workbench } from './workbench'

/** Queries that are known to make databases fall off a cliff. */
export async function measureQueries(bench: Workbench): Promise<void> {
  const { rows, random, fields } = bench
  const { status, order } = fields
  const collection = bench.load()
  const time = (title: string, run: () => Row[], right: Row[]): Promise<number> =>
    bench.time(title, { run, after: (found, step) => step === 0 && assert.deepEqual(found, right) })
  const newest = newestFirst(rows, fields)
  const page = { sort: { [order]: -1 } as const, limit: PAGE_LENGTH }

  const listed = new Set(random.shuffled(rows).slice(0, rows.length / 10))
  const $in = [...listed].map((row) => row[order]!)
  await time(
    '$in with the values of a tenth of all',
    () => collection.find({ [order]: { $in } }).fetch(),
    rows.filter((row) => listed.has(row)),
  )

  const skip = Math.floor(0.9 * rows.length)
  await time(
    'A page after skipping nine tenths',
    () => collection.find({}, { ...page, skip }).fetch(),
    newest.slice(skip, skip + PAGE_LENGTH),
  )
  const others = newest.filter((row) => row[status] !== rows[0]![status])
  const skipOthers = Math.floor(0.9 * others.length)
  await time(
    'The same among those that another index selects',
    () => collection.find({ [status]: { $ne: rows[0]![status]! } }, { ...page, skip: skipOthers }).fetch(),
    others.slice(skipOthers, skipOthers + PAGE_LENGTH),
  )
  const from = { [order]: { $lte: newest[skip]![order]! } }
  await time(
    'The first of these pages by a range',
    () => collection.find(from, page).fetch(),
    newest.slice(skip, skip + PAGE_LENGTH),
  )

  const byStatus = newest.toSorted((a, b) => Number(a[status]! > b[status]!) - Number(a[status]! < b[status]!))
  const tied = { sort: { [status]: 1, [order]: -1 } as const, limit: PAGE_LENGTH }
  await time('A page by status, then newest', () => collection.find({}, tied).fetch(), byStatus.slice(0, PAGE_LENGTH))

  const wanted = rows[0]![status]!
  const ofStatus = (from: Row[]): Row[] => from.filter((row) => row[status] === wanted).slice(0, PAGE_LENGTH)
  const findPage = (): Row[] => collection.find({ [status]: wanted }, page).fetch()
  await time('Newest of one status', findPage, ofStatus(newest))
  // Just under half, which leaves the most holes that there can be without a compaction.
  const gone = Math.floor(0.49 * rows.length)
  for (const { id } of newest.slice(0, gone)) collection.removeOne({ id })
  await time('The same after removing the newest 49%', findPage, ofStatus(newest.slice(gone)))
}
