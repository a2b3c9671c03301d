import { createIndex, isEqual } from '@eddydb/core'
import { type Cases, same, sorted, type Subject } from './session'

export const mergingCases: Cases = {
  async 'keeps each row once when several collections insert at once'(session) {
    const writers = await Promise.all([session.open(), session.open(), session.open()])
    const write = async (notes: (typeof writers)[0], writer: number): Promise<void> => {
      for (let i = 0; i < 5; i++) {
        notes.insert({ id: writer * 5 + i })
        await notes.flush()
      }
    }
    await Promise.all(writers.map(write))
    same(
      sorted(await session.open()),
      Array.from({ length: 15 }, (_, id) => ({ id })),
      'Rows',
    )
  },

  async 'keeps simultaneous edits to different fields of one document'(session) {
    await session.seed([{ id: 1, deep: {} }])
    const [a, b] = await Promise.all([session.open(), session.open()])
    a.updateOne({ id: 1 }, { $set: { a: 1, 'deep.a': 1 } })
    b.updateOne({ id: 1 }, { $set: { b: 2, 'deep.b': 2 } })
    await Promise.all([a.flush(), b.flush()])
    same(await session.stored(), [{ id: 1, a: 1, b: 2, deep: { a: 1, b: 2 } }], 'Both edits')
  },

  async 'does not bring back a removed document for a simultaneous edit'(session) {
    await session.seed([{ id: 1 }])
    const [a, b] = await Promise.all([session.open(), session.open()])
    a.removeOne({ id: 1 })
    b.updateOne({ id: 1 }, { $set: { edited: true } })
    await Promise.all([a.flush(), b.flush()])
    same(await session.stored(), [], 'After a removal')
  },
}

export const followingCases: Cases = {
  async 'shows the writes of another collection, and does not save them again'(session) {
    const [writer, reader] = await Promise.all([session.open(), session.open()])
    let saves = 0
    reader.on('persistence.pushStarted', () => saves++)
    writer.insertMany([{ id: 1 }, { id: 2 }])
    await session.until('an insert to arrive', () => reader.find().count() === 2)
    writer.updateOne({ id: 1 }, { $set: { edited: true } })
    writer.removeOne({ id: 2 })
    await session.until('an edit and a removal to arrive', () => isEqual(sorted(reader), [{ id: 1, edited: true }]))
    await reader.flush()
    same(saves, 0, 'Saves by the reader')
  },

  async 'drops neither of two simultaneous inserts that break a unique index'(session) {
    session.expectsErrors = true
    const open = (): Promise<Subject> => session.open({ indices: [createIndex('email', { unique: true })] })
    const writers = await Promise.all([open(), open()])
    const both = writers.map((_, id) => ({ id, email: 'same' }))
    writers.forEach((notes, id) => notes.insert(both[id]!))
    await Promise.all(writers.map((notes) => notes.flush()))
    await session.until('each to show both', () => writers.every((notes) => isEqual(sorted(notes), both)))
    same(sorted(await open()), both, 'Opened again')
  },

  async 'agrees on one value after simultaneous edits to one field'(session) {
    await session.seed([{ id: 1 }])
    const writers = await Promise.all([session.open(), session.open(), session.open()])
    writers.forEach((notes, writer) => notes.updateOne({ id: 1 }, { $set: { writer } }))
    await Promise.all(writers.map((notes) => notes.flush()))
    const stored = await session.stored()
    same(typeof stored[0]?.writer, 'number', 'The type of the edited field')
    await session.until('all to show what is stored', () => writers.every((notes) => isEqual(sorted(notes), stored)))
  },
}
