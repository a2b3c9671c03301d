import fc from 'fast-check'
import { expect, it } from 'vitest'
import { type DocumentHistory, extendHistory } from './history'
import { applyMutation } from './mutation'
import { updateOf } from './operations'
import { Shapes } from './shapes'

const shapesOf = (...steps: ((document: any) => any)[]) =>
  new Shapes({
    version: steps.length + 1,
    migrate: (document, from, to) => steps.slice(from - 1, to - 1).reduce((now, step) => step(now), document),
  })

const renaming = ({ name, n, list, ...rest }) => ({ ...rest, title: name, cents: n * 100, labels: list })
const old = { id: 1, name: 'a', n: 1, list: ['x'], done: false }

it.each<[string, any, any]>([
  ['a field that stays', ['set', ['done'], true], ['set', ['done'], true]],
  ['a renamed field', ['set', ['name'], 'b'], ['set', ['title'], 'b']],
  ['a renamed and scaled counter', ['inc', ['n'], 2], ['inc', ['cents'], 200]],
  ['a renamed list', ['append', ['list'], ['y']], ['append', ['labels'], ['y']]],
])('translates an edit of %s, though the migration draws an id', (_, given, expected) => {
  let drawn = 0
  const shapes = shapesOf((document) => ({ ...renaming(document), key: drawn++ }))
  expect(shapes.upgradeEdit(updateOf(1, [given]), old, 1)).toEqual(updateOf(1, [expected]))
})

it('takes the writes of old and new apps in their order, also for a field made of two', () => {
  const shapes = shapesOf(({ first, last, ...rest }) => ({ ...rest, name: `${first} ${last}`, tags: [] }))
  const writes: [number | null, any][] = [
    [2, ['append', ['tags'], ['urgent']]],
    [2, ['set', ['name'], 'Anne Lee']],
    [1, ['set', ['first'], 'Bo']],
    [null, ['set', ['last'], 'Ek']],
  ]
  let history: DocumentHistory = { document: { id: 1, first: 'Ann', last: 'Lee' }, version: 1, runs: [] }
  const names = writes.map(([version, operation]) => {
    history = extendHistory(history, updateOf(1, [operation]), version)
    return shapes.resolve(history).name
  })
  expect(names).toEqual(['Ann Lee', 'Anne Lee', 'Bo Lee', 'Bo Ek'])
  expect(shapes.resolve(history)).toEqual({ id: 1, name: 'Bo Ek', tags: ['urgent'] })
})

it('takes an old app’s write of the value that its own shape still had', () => {
  const runs: any[] = [
    { version: 2, operations: [['set', ['title'], 'b']] },
    { version: 1, operations: [['set', ['name'], 'a']] },
  ]
  expect(shapesOf(renaming).resolve({ document: old, version: 1, runs }).title).toBe('a')
})

it.each([
  [
    { id: 1, name: 'a' },
    { id: 1, title: 'a', tags: [] },
  ],
  [
    { id: 1, title: 'a', tags: ['urgent'] },
    { id: 1, title: 'a', tags: ['urgent'] },
  ],
])('migrates %o of unknown version only where that replaces nothing', (document, expected) => {
  const shapes = shapesOf(
    ({ name, ...rest }) => ({ ...rest, title: name }),
    (one) => ({ ...one, tags: [] }),
  )
  expect(shapes.upgradeUnknown(document)).toEqual(expected)
})

const path = fc.constantFrom(['a'], ['b'], ['a', 'x'], ['a', 'y'])
const operation = fc.oneof(
  fc.tuple(fc.constant('inc'), path, fc.integer({ min: -2, max: 2 })),
  fc.tuple(fc.constantFrom('append', 'include', 'exclude'), path, fc.uniqueArray(fc.nat(2), { minLength: 1 })),
  fc.tuple(fc.constant('set'), path, fc.constantFrom(1, 'text', [0, 1], { x: 1 })),
  fc.tuple(fc.constant('unset'), path),
)

it('keeps a history that leads where its writes do', () => {
  const holds = (operations: any[]) => {
    const edits = operations.map((one) => updateOf(1, [one]))
    const start: DocumentHistory = { document: { id: 1, b: [0, 2] }, version: 1, runs: [] }
    const history = edits.reduce((now, edit) => extendHistory(now, edit, 1), start)
    expect(shapesOf().resolve(history)).toEqual(edits.reduce<any>(applyMutation, start.document))
  }
  fc.assert(fc.property(fc.array(operation, { maxLength: 8 }), holds), { seed: 12, numRuns: 5000 })
})

it('keeps a history short while one version counts, types and toggles', () => {
  let history: DocumentHistory = { document: old, version: 1, runs: [] }
  for (let i = 0; i < 1000; i++) {
    const toggle = i % 2 ? 'exclude' : 'include'
    const operations: any[] = [
      ['inc', ['n'], 1],
      ['set', ['title'], `${i}`],
      [toggle, ['labels'], ['y']],
    ]
    history = extendHistory(history, updateOf(1, operations), 2)
  }
  expect(history.runs.flatMap(({ operations }) => operations).length).toBeLessThan(8)
})
