import * as v from 'valibot'
import { describe, expect, it, vi } from 'vitest'
import { z } from 'zod'
import { Collection, createIndex, createPersistenceAdapter, transaction, ValidationError } from '../index'

const Task = z.object({
  id: z.string(),
  title: z.string().trim().min(1),
  due: z.coerce.date().optional(),
  tags: z.array(z.object({ name: z.string() })).default([]),
})

const tasksWith = (options = {}) => new Collection<any>({ schema: Task, applySchema: true, ...options })

describe('applySchema', () => {
  it('is off by default', () => {
    const tasks = tasksWith({ applySchema: undefined })
    tasks.insert({ id: 'a', title: ' Milk ' })
    expect(tasks.findOne('a')).toEqual({ id: 'a', title: ' Milk ' })
  })

  it('stores, indexes and reports what the schema returns, for every kind of write', () => {
    const tasks = tasksWith({ indices: [createIndex('title', { unique: true })] })
    const heard: unknown[] = []
    tasks.onCommit(({ changes }) => heard.push(changes[0]!.after.title))
    tasks.insert({ id: 'a', title: ' Milk ', extra: 1 })
    expect(tasks.findOne({ title: 'Milk' })).toEqual({ id: 'a', title: 'Milk', tags: [] })
    expect(() => tasks.insert({ title: 'Milk  ' })).toThrow('already used')
    tasks.updateOne({ id: 'a' }, { $set: { title: ' Tea', due: '2024-01-31' } })
    expect(tasks.findOne('a').due).toEqual(new Date('2024-01-31'))
    tasks.replaceOne({ id: 'a' }, { title: ' Eggs' })
    tasks.updateOne({ id: 'b' }, { $set: { title: ' Jam' } }, { upsert: true })
    expect(heard).toEqual(['Milk', 'Tea', 'Eggs', 'Jam'])
    expect(Object.isFrozen(tasks.findOne('b').tags)).toBe(true)
  })

  it('changes nothing for a write that the schema undoes, refuses or rolls back', () => {
    const tasks = tasksWith()
    tasks.insert({ id: 'a', title: 'Milk' })
    const before = tasks.findOne('a')
    tasks.updateOne({ id: 'a' }, { $set: { title: 'Milk ' } })
    expect(() => tasks.updateOne({ id: 'a' }, { $set: { title: ' ' } })).toThrow(ValidationError)
    expect(() => transaction(() => tasks.insertMany([{ title: 'Tea' }, {}]))).toThrow(ValidationError)
    expect(tasks.find().fetch()).toHaveLength(1)
    expect(tasks.findOne('a')).toBe(before)
  })

  it('keeps the fields that a newer app has written, through a pull and an edit', () => {
    const tasks = tasksWith()
    const newer = { id: 'a', title: 'Milk', due: '2024-01-31', owner: 'Ann', tags: [{ name: 'x', colour: 'red' }] }
    tasks.receive({ items: [newer] })
    tasks.updateOne({ id: 'a' }, { $set: { title: ' Tea' } })
    expect(tasks.findOne('a')).toEqual({ ...newer, title: 'Tea', due: new Date('2024-01-31') })
  })

  it('applies to hydrated rows, and keeps and reports a pulled document that it refuses', () => {
    const tasks = tasksWith()
    const onError = vi.fn()
    tasks.on('persistence.error', onError)
    tasks.hydrate([{ id: 'a', title: 'Milk', due: '2024-01-31' }])
    tasks.receive({ changes: { added: [{ id: 'b', title: 5 }], modified: [], removed: [] } })
    expect(tasks.find().map(({ due, title }) => due ?? title)).toEqual([new Date('2024-01-31'), 5])
    expect(onError.mock.calls).toEqual([[expect.any(ValidationError)]])
  })

  it('applies to a write that is made again once the stored document has loaded', async () => {
    const persistence = createPersistenceAdapter({
      register: async () => {},
      load: async () => ({ items: [{ id: 'a', title: 'Milk', tags: [] }] }),
      save: async () => {},
    })
    const tasks = tasksWith({ persistence })
    tasks.updateOne({ id: 'a' }, { $set: { title: ' Tea ' } })
    await tasks.isReady()
    expect(tasks.findOne('a').title).toBe('Tea')
  })

  it('keeps an id that the schema does not know', () => {
    const things = new Collection<any>({ schema: v.object({ n: v.optional(v.number(), 1) }), applySchema: true })
    expect(things.findOne(things.insert({}))).toEqual({ id: expect.any(String), n: 1 })
  })

  it('refuses a transform that would add up, and a lack of any schema', () => {
    const schema = z.object({ id: z.string(), cents: z.number().transform((euros) => euros * 100) })
    expect(() => new Collection({ schema, applySchema: true }).insert({ cents: 2 })).toThrow('leaves as it is')
    expect(() => new Collection({ applySchema: true })).toThrow('schema needs a Standard Schema')
  })
})
