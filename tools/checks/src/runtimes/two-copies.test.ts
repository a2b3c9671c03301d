import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { run } from '../run'

/** As in an app where one dependency imports core and another requires it. */
const prelude = `
  import { createRequire } from 'node:module'
  import * as imported from '@eddydb/core'

  const require = createRequire(import.meta.url)
  const required = require('@eddydb/core')
  const todos = new imported.Collection()
  const seen = []
  const record = (value) => seen.push(value)
`

/** What a program has recorded. It runs in plain Node, since a test runner loads modules in its own way. */
async function recordedBy(program: string): Promise<unknown> {
  const code = `${prelude}\n${program}\nconsole.log(JSON.stringify(seen))`
  const folder = fileURLToPath(new URL('.', import.meta.url))
  return JSON.parse(await run(process.execPath, ['--input-type=module', '--eval', code], folder, 30))
}

test('the imported and the required build are two copies', async () => {
  expect(await recordedBy('record(imported.Collection === required.Collection)')).toEqual([false])
})

test('a required watch follows an imported collection, until it is stopped', async () => {
  const seen = await recordedBy(`
    const stop = required.watch(() => todos.find().map(({ id }) => id), record)
    todos.insert({ id: 'a' })
    todos.insert({ id: 'b' })
    stop()
    todos.insert({ id: 'c' })`)
  expect(seen).toEqual([[], ['a'], ['a', 'b']])
})

test('a required transaction commits the collections of both copies as one', async () => {
  const seen = await recordedBy(`
    const notes = new required.Collection()
    imported.watch(() => [todos.find().count(), notes.find().count()], record)
    required.transaction(() => {
      todos.insert({ id: 'a' })
      notes.insert({ id: 'n' })
      todos.insert({ id: 'b' })
    })`)
  expect(seen).toEqual([
    [0, 0],
    [2, 1],
  ])
})

test('a required transaction that throws rolls an imported collection back, unseen', async () => {
  const seen = await recordedBy(`
    todos.insert({ id: 'a', done: false })
    imported.watch(() => todos.find().fetch(), record)
    try {
      required.transaction(() => {
        todos.updateOne({ id: 'a' }, { $set: { done: true } })
        todos.insert({ id: 'b' })
        throw new Error('Changed my mind')
      })
    } catch (error) {
      record(error.message)
    }
    record(todos.find().fetch())`)
  expect(seen).toEqual([[{ id: 'a', done: false }], 'Changed my mind', [{ id: 'a', done: false }]])
})

test('a required aggregate reads, joins and follows imported collections', async () => {
  const seen = await recordedBy(`
    const users = new imported.Collection()
    users.insert({ id: 'u', name: 'Ann' })
    todos.insert({ id: 'a', by: 'u', votes: 1 })
    const totals = require('@eddydb/aggregate').aggregate(todos, [
      { $lookup: { from: users, localField: 'by', foreignField: 'id', as: 'user' } },
      { $unwind: '$user' },
      { $group: { _id: '$user.name', votes: { $sum: '$votes' } } },
    ])
    record(totals.fetch())
    imported.watch(() => totals.fetch(), record)
    todos.insert({ id: 'b', by: 'u', votes: 2 })
    users.updateOne({ id: 'u' }, { $set: { name: 'Bo' } })`)
  expect(seen).toEqual([
    [{ _id: 'Ann', votes: 1 }],
    [{ _id: 'Ann', votes: 1 }],
    [{ _id: 'Ann', votes: 3 }],
    [{ _id: 'Bo', votes: 3 }],
  ])
})

test('a required addMingoOperators gives its operators to an imported collection', async () => {
  const seen = await recordedBy(`
    todos.insertMany([{ id: 'a', due: new Date('2027-06-01') }, { id: 'b', due: new Date('2028-06-01') }])
    require('@eddydb/mingo').addMingoOperators()
    record(todos.find({ $expr: { $eq: [{ $year: '$due' }, 2027] } }).map(({ id }) => id))
    todos.insert({ id: 'c' })
    record(todos.find({ $jsonSchema: { required: ['due'] } }).map(({ id }) => id))`)
  expect(seen).toEqual([['a'], ['a', 'b']])
})
