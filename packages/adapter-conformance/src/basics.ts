import { type Cases, same } from './session'

export const basicCases: Cases = {
  async 'opens a new store as empty'(session) {
    same(await session.stored(), [], 'A new store')
  },

  async 'has stored inserts, edits and removals when flush resolves'(session) {
    const notes = await session.open()
    notes.insertMany([{ id: 'a', deep: { kept: 1, gone: 2 } }, { id: 'b' }, { id: 'c', old: true }])
    await notes.flush()
    notes.updateOne({ id: 'a' }, { $set: { 'deep.list': [1] }, $unset: { 'deep.gone': true } })
    notes.removeOne({ id: 'b' })
    notes.replaceOne({ id: 'c' }, { fresh: true })
    await notes.flush()
    const expected = [
      { id: 'a', deep: { kept: 1, list: [1] } },
      { id: 'c', fresh: true },
    ]
    same(await session.stored(), expected, 'After a flush')
  },

  async 'stays empty after everything is removed'(session) {
    await session.seed([{ id: 1 }, { id: 2 }])
    const notes = await session.open()
    notes.removeMany({})
    await notes.dispose()
    same(await session.stored(), [], 'After removing all')
  },

  async 'forgets the fields of a removed document whose id returns'(session) {
    await session.seed([{ id: 1, old: true }])
    const notes = await session.open()
    notes.removeOne({ id: 1 })
    await notes.flush()
    notes.insert({ id: 1 })
    await notes.flush()
    same(await session.stored(), [{ id: 1 }], 'After inserting again')
  },

  async 'keeps the order of insertion, and any id'(session) {
    const documents = ['z', 10, '1', 1, '', -0.5, '__proto__', 'constructor', 'a/b:#"'].map((id) => ({ id }))
    await session.seed(documents)
    same(await session.stored(), documents, 'Ids')
  },

  async 'works with another primary key'(session) {
    const settings = { primaryKey: '_id' }
    await session.seed(
      [
        { _id: 1, id: 'same' },
        { _id: 2, id: 'same' },
      ],
      settings,
    )
    const notes = await session.open(settings)
    notes.removeOne({ _id: 1 })
    await notes.flush()
    same(await session.stored(settings), [{ _id: 2, id: 'same' }], 'By _id')
  },

  async 'loses neither stored data nor writes made while loading'(session) {
    await session.seed([{ id: 'stored' }])
    const notes = session.start()
    notes.insert({ id: 'early' })
    await notes.flush()
    same(await session.stored(), [{ id: 'stored' }, { id: 'early' }], 'After an early write')
  },

  async 'ends with the last of many overlapping writes'(session) {
    const notes = await session.open()
    notes.insert({ id: 1, count: 0 })
    for (let i = 0; i < 30; i++) {
      notes.updateOne({ id: 1 }, { $inc: { count: 1 } })
      // The other rounds pause for one microtask, so that a save can start and the next write meets it under way.
      await (i % 5 === 0 ? notes.flush() : Promise.resolve())
    }
    await notes.flush()
    same([notes.find().fetch(), await session.stored()], Array(2).fill([{ id: 1, count: 30 }]), 'The count')
  },

  async 'keeps thousands of documents'(session) {
    const documents = Array.from({ length: 2500 }, (_, id) => ({ id, text: `note ${id}` }))
    await session.seed(documents)
    same(await session.stored(), documents, 'Many documents')
  },

  async 'stores the writes of a collection that is disposed before it has loaded'(session) {
    await session.seed([{ id: 1, stored: true }])
    const notes = session.start()
    notes.insertMany([{ id: 1, early: true }, { id: 2 }])
    await notes.dispose()
    same(await session.stored(), [{ id: 1, stored: true, early: true }, { id: 2 }], 'After an early dispose')
  },

  async 'stores an edit that changes the id, or only the type of a value'(session) {
    await session.seed([{ id: 1, a: {}, b: [], c: 1, d: { e: 1 } }, { id: 2 }])
    const notes = await session.open()
    notes.updateOne({ id: 1 }, { $set: { a: [], b: {}, c: '1', d: null } })
    notes.updateOne({ id: 2 }, { $set: { id: '2' } })
    await notes.flush()
    same(await session.stored(), [{ id: 1, a: [], b: {}, c: '1', d: null }, { id: '2' }], 'After the edits')
  },

  async 'keeps stores apart, also when one name begins with the other'(session) {
    const longer = `${session.name}-1`
    const other = await session.open({}, longer)
    other.insert({ id: 'other' })
    await other.flush()
    await session.seed([{ id: 'own' }])
    same([await session.stored(), await session.stored({}, longer)], [[{ id: 'own' }], [{ id: 'other' }]], 'Stores')
  },

  async 'gives everything again on a second load'(session) {
    await session.seed([{ id: 1 }])
    const notes = await session.open()
    notes.insert({ id: 2 })
    await notes.resetData()
    same(notes.find().fetch(), [{ id: 1 }, { id: 2 }], 'After resetData')
  },
}
