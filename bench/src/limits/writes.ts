import assert from 'node:assert/strict'
import type { Row } from '../data/shape'
import type { Workbench } from './workbench'

export async function measureWrites(bench: Workbench): Promise<void> {
  const { rows, random } = bench
  const { status, owner, order } = bench.fields
  const collection = bench.load()
  let id = ''
  let $set: Partial<Row> = {}
  const update = (change: () => Partial<Row>) => ({
    before: () => ([id, $set] = [random.pick(rows).id, change()]),
    run: () => collection.updateOne({ id }, { $set }),
    after: (count: number) => assert.equal(count, 1),
  })

  const plain = await bench.time(
    'Update two indexed fields',
    update(() => ({ [status]: random.pick(rows)[status], [owner]: random.pick(rows)[owner] })),
  )
  const target = { atMost: 3 * plain }
  await bench.time(
    'Update the sort key',
    update(() => ({ [order]: bench.someOrder() })),
    target,
  )
  await bench.time('Insert and remove one id, over and over', {
    run: () => collection.removeOne({ id: collection.insert({ ...rows[0]!, id: 'draft' }) }),
    after: (count) => assert.equal(count, 1),
  })
  const leaving = random.shuffled(rows).map((row) => row.id)
  await bench.time(
    'Remove',
    {
      maxSteps: rows.length / 4,
      run: (step) => collection.removeOne({ id: leaving[step]! }),
      after: (count) => assert.equal(count, 1),
    },
    target,
  )
}
