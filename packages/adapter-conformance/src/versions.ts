import { type Cases, same } from './session'

interface Note {
  id: number
  steps: number[]
}

const step = (to: number) => (note: Note) => ({ ...note, steps: [...note.steps, to] })
const second = { version: 2, migrations: { 2: step(2) } }
const third = { version: 3, migrations: { 2: step(2), 3: step(3) } }
const notes = (...steps: number[]): Note[] => [1, 2].map((id) => ({ id, steps }))

export const versionCases: Cases = {
  async 'runs the migrations after the stored version, and stores the result'(session) {
    await session.seed(notes())
    same(await session.stored(second), notes(2), 'At version 2')
    same(await session.stored(third), notes(2, 3), 'At version 3')
    same(await session.stored({ version: 3 }), notes(2, 3), 'Opened again')
  },

  async 'does not migrate what was written at the current version'(session) {
    await session.seed(notes(), third)
    same(await session.stored(third), notes(), 'A store that began at version 3')
  },

  async 'does not migrate a write that was made while the migration was to come'(session) {
    await session.seed(notes())
    const early = session.start(second)
    early.insert({ id: 3, steps: [] })
    await early.flush()
    same(await session.stored(second), [...notes(2), { id: 3, steps: [] }], 'After an early write')
  },

  async 'migrates once when two collections start together'(session) {
    await session.seed(notes())
    let calls = 0
    const settings = { version: 2, migrations: { 2: (note: Note) => (calls++, step(2)(note)) } }
    same(await Promise.all([session.stored(settings), session.stored(settings)]), [notes(2), notes(2)], 'Both')
    same(calls, 2, 'Calls of the migration for two documents')
  },

  async 'changes nothing when a migration fails'(session) {
    await session.seed(notes())
    const fail = (note: Note): Note => {
      if (note.id === 2) throw new Error('This migration fails on purpose.')
      return step(3)(note)
    }
    const failing = session.start({ version: 3, migrations: { 2: step(2), 3: fail } })
    await session.rejects(failing.isReady(), 'Opening with a failing migration')
    await failing.dispose()
    same(await session.stored(), notes(), 'After the failure')
  },

  async 'refuses newer data and leaves it untouched'(session) {
    await session.seed(notes(), third)
    const old = session.start(second)
    await session.rejects(old.isReady(), 'Opening newer data')
    old.insert({ id: 3 })
    await session.rejects(old.flush(), 'Saving over newer data')
    same(await session.stored(third), notes(), 'The newer data')
  },

  async 'lets an open collection of an older version write nothing after a migration'(session) {
    await session.seed(notes())
    const old = await session.open()
    await session.open(second)
    old.insert({ id: 3, steps: [] })
    await session.rejects(old.flush(), 'Saving from the older version')
    same(await session.stored(second), notes(2), 'The migrated data')
  },
}
