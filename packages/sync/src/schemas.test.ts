import { expect, it } from 'vitest'
import { restBackend, startApp } from './testing/setup'
import { createDisk } from './testing/storage'

/** It trims the title, makes a date of `due`, gives `done` a default, and knows no other field. */
const schema = {
  '~standard': {
    validate: ({ id, title, due, done = false }: any) => ({
      value: { id, title: title.trim(), due: new Date(due), done },
    }),
  },
}
const collection = { schema, applySchema: true }
const due = '2024-01-31T00:00:00.000Z'

function jsonBackend(items: object[]) {
  const backend = restBackend(items)
  backend.push.mockImplementation(async (_, { changes }) => backend.store(JSON.parse(JSON.stringify(changes))))
  return backend
}

it('gives a pulled document the form of its schema, and takes that for no edit, also after a restart', async () => {
  const [backend, disk] = [jsonBackend([{ id: 1, title: 'Milk ', due, owner: 'Ann' }]), createDisk()]
  const shown = [{ id: 1, title: 'Milk', due: new Date(due), done: false, owner: 'Ann' }]
  for (let start = 0; start < 2; start++) {
    const app = startApp(backend, { disk, collection })
    await app.sync()
    const [before] = app.all()
    await app.sync()
    expect([app.all(), app.errors]).toEqual([shown, []])
    expect(app.all()[0]).toBe(before)
    await app.manager.dispose()
    await app.todos.dispose()
  }
  expect(backend.push).not.toHaveBeenCalled()
})

it('pushes an edit as the schema made it, with the fields that the schema does not know', async () => {
  const backend = jsonBackend([{ id: 1, title: 'Milk', due, done: false, owner: 'Ann' }])
  const app = startApp(backend, { collection })
  await app.sync()
  app.todos.updateOne({ id: 1 }, { $set: { title: ' Tea ' } })
  await app.sync()
  expect(backend.push.mock.calls[0]![1].rawChanges[0].data.modifier).toEqual({ $set: { title: 'Tea' } })
  expect(backend.rows.get(1)).toEqual({ id: 1, title: 'Tea', due, done: false, owner: 'Ann' })
  expect(app.all()[0].due).toEqual(new Date(due))
})
