import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { describe, expect, it, vi } from 'vitest'
import { opened, scratchFile } from './testing/folder'
import { fileWith, neighboursOf, QUIET_EXIT, runProgram, startProgram, storedIn } from './testing/program'

vi.setConfig({ testTimeout: 60_000 })

const ENDINGS = [
  ['process.exit(0)', 0],
  ['process.exit(3)', 3],
  ["throw new Error('crash')", 1],
  ["Promise.reject(new Error('crash'))", 1],
  ['// The event loop runs dry.', 0],
] as const

describe.each([
  ['is loading', ''],
  ['has loaded', 'await notes.isReady()'],
])('while the collection %s', (_, wait) => {
  it.each(ENDINGS)('saves the last writes before: %s', async (ending, expectedCode) => {
    const file = fileWith([{ id: 1, visits: 5 }])
    const { code } = await runProgram(
      file,
      `const notes = open(); ${wait}
      notes.updateOne({ id: 1 }, { $inc: { visits: 1 } }, { upsert: true })
      notes.insert({ id: 2 })
      ${ending}`,
    )
    expect([code, storedIn(file)]).toEqual([expectedCode, [{ id: 1, visits: 6 }, { id: 2 }]])
    expect(neighboursOf(file)).toEqual(['notes.json'])
  })

  it('migrates once, and keeps the backup', async () => {
    const file = fileWith([{ id: 1, n: 1 }])
    const program = `let calls = 0
      const notes = open({ version: 2, migrations: { 2: ({ id, n }) => ({ id, n: n * 10, call: ++calls }) } }); ${wait}
      notes.insert({ id: 2, n: 2 })
      process.exit(0)`
    expect(await runProgram(file, program)).toEqual(QUIET_EXIT)
    const documents = [
      { id: 1, n: 10, call: 1 },
      { id: 2, n: 2 },
    ]
    expect(storedIn(file)).toEqual({ eddydb: 1, version: 2, documents })
    expect(storedIn(`${file}.eddydb-backup`)).toEqual([{ id: 1, n: 1 }])
  })

  it.each(['process.exit(0)', ''])('prints a failure once, fails, and saves the other files (%#)', async (ending) => {
    const file = fileWith([])
    const { code, errors } = await runProgram(
      file,
      `const notes = open().on('persistence.error', () => {}); ${wait}
      const others = open({}, file + '.other')
      fs.writeFileSync(file, '[{"id":1},')
      process.on('exit', () => (process.exitCode = 0))
      process.prependListener('exit', () => [notes, others].forEach((one) => one.insert({ id: 2 })))
      ${ending}`,
    )
    expect([code, readFileSync(file, 'utf8'), storedIn(`${file}.other`)]).toEqual([1, '[{"id":1},', [{ id: 2 }]])
    expect(errors.match(/could not be saved.*/g)).toEqual([expect.stringContaining(`the file "${file}"`)])
  })

  it('saves what a dispose has yet to store', async () => {
    const file = fileWith([{ id: 1 }])
    await runProgram(file, `const notes = open(); ${wait}; notes.insert({ id: 2 }); notes.dispose(); process.exit(0)`)
    expect(storedIn(file)).toEqual([{ id: 1 }, { id: 2 }])
  })

  it.each([0, 1, 2, 3, 5])(
    'takes no stored document with it %i microtasks into a discarding dispose',
    async (ticks) => {
      const file = fileWith([{ id: 1 }])
      const program = `const notes = open(); ${wait}
      notes.updateOne({ id: 1 }, { $set: { n: 1 } })
      notes.dispose({ discard: true })
      for (let i = 0; i < ${ticks}; i++) await undefined
      process.exit(0)`
      expect(await runProgram(file, program)).toEqual(QUIET_EXIT)
      expect(storedIn(file)).toMatchObject([{ id: 1 }])
    },
  )
})

describe("the app's exit listeners", () => {
  it.each(ENDINGS)('may write, and undo what was unsaved, after: %s', async (ending, expectedCode) => {
    const file = fileWith([{ id: 1, isOpen: false }])
    const { code } = await runProgram(
      file,
      `const notes = open()
      process.on('exit', () => {
        notes.removeOne({ id: 'running' })
        notes.updateOne({ id: 1 }, { $set: { isOpen: false } })
        notes.insert({ id: 'last' })
      })
      await notes.isReady()
      notes.insert({ id: 'running' })
      notes.updateOne({ id: 1 }, { $set: { isOpen: true } })
      ${ending}`,
    )
    expect([code, storedIn(file)]).toEqual([expectedCode, [{ id: 1, isOpen: false }, { id: 'last' }]])
    expect(neighboursOf(file)).toEqual(['notes.json'])
  })

  it.each(['process.exit(4)', "throw new Error('crash')"])('may write and then: %s', async (ending) => {
    const file = scratchFile()
    const program = `process.on('exit', () => { notes.insert({ id: 2 }); ${ending} })
      const notes = open()
      notes.insert({ id: 1 })
      process.exit(4)`
    await runProgram(file, program)
    expect(storedIn(file)).toEqual([{ id: 1 }, { id: 2 }])
  })

  it('may be run by an app that then goes on', async () => {
    const file = scratchFile()
    const program = `const notes = open()
      notes.insert({ id: 1 })
      process.emit('exit', 0)
      await notes.flush()
      notes.insert({ id: 2 })
      process.exit(0)`
    expect(await runProgram(file, program)).toEqual(QUIET_EXIT)
    expect(storedIn(file)).toEqual([{ id: 1 }, { id: 2 }])
  })
})

it('writes a write-ahead log first, with what the load of another collection adds to it', async () => {
  const file = fileWith([{ id: 1 }])
  const program = `const order = []
    const serialize = (items) => (order.push(items.at(-1).id), JSON.stringify(items))
    const adapter = createAdapter(file + '.log', { serialize })
    const register = (onChange, context) => adapter.register(onChange, { ...context, isWriteAhead: () => true })
    const notes = new Collection({ persistence: createAdapter(file, { serialize }) })
    const log = new Collection({ persistence: { ...adapter, register } })
    notes.on('persistence.received', () => log.insert({ id: 'entry' }))
    notes.insert({ id: 'note' })
    process.on('exit', () => fs.writeFileSync(file + '.order', JSON.stringify(order)))
    process.exit(0)`
  expect(await runProgram(file, program)).toEqual(QUIET_EXIT)
  expect([storedIn(`${file}.order`), storedIn(`${file}.log`)]).toEqual([['entry', 'note'], [{ id: 'entry' }]])
})

it('saves when a worker thread exits', async () => {
  const file = scratchFile()
  const worker = `const { Collection } = require('@eddydb/core')
    const { createFilesystemAdapter } = require('@eddydb/fs')
    new Collection({ persistence: createFilesystemAdapter(${JSON.stringify(file)}) }).insert({ id: 1 })
    process.exit(0)`
  const program = `import { Worker } from 'node:worker_threads'
    new Worker(${JSON.stringify(worker)}, { eval: true, execArgv: [] })`
  expect([await runProgram(file, program), storedIn(file)]).toEqual([QUIET_EXIT, [{ id: 1 }]])
})

it('touches no file when there is nothing to save', async () => {
  const file = scratchFile()
  expect([await runProgram(file, 'open(); process.exit(0)'), existsSync(file)]).toEqual([QUIET_EXIT, false])
})

describe.skipIf(process.platform === 'win32').each(['SIGINT', 'SIGTERM'])('%s', (signal) => {
  it('still ends a busy process', async () => {
    const { child, ended } = startProgram(scratchFile(), "await open().isReady(); fs.writeSync(1, 'busy'); for (;;);")
    await once(child.stdout, 'data')
    child.kill(signal as NodeJS.Signals)
    expect(await ended).toEqual({ code: signal, errors: '' })
  })

  it('saves if the app turns it into an exit', async () => {
    const file = scratchFile()
    const program = `const notes = open()
      process.on('${signal}', () => (notes.insert({ id: 1 }), process.exit(130)))
      setInterval(() => {}, 1000)
      process.kill(process.pid, '${signal}')`
    expect([await runProgram(file, program), storedIn(file)]).toEqual([{ code: 130, errors: '' }, [{ id: 1 }]])
  })
})

it('has one exit listener for all adapters, and none after the last is disposed of', async () => {
  const counts = () => ['exit', 'uncaughtExceptionMonitor'].map((event) => process.listenerCount(event))
  const before = counts()
  const [last, ...others] = await Promise.all(Array.from({ length: 20 }, () => opened(scratchFile())))
  expect(counts()).toEqual(before.map((count) => count + 1))
  await Promise.all(others.map((notes) => notes.dispose()))
  expect(counts()).toEqual(before.map((count) => count + 1))
  await last.dispose()
  expect(counts()).toEqual(before)
})

it('writes nothing round a wrapper that changes documents on their way', async () => {
  const file = fileWith([])
  const program = `const inner = createAdapter(file)
    const hide = ({ id }) => ({ id, text: 'hidden' })
    const save = (_, { added }) => inner.save([], { added: added.map(hide), modified: [], removed: [] })
    const notes = new Collection({ persistence: { ...inner, save } })
    notes.insert({ id: 1, text: 'secret' })
    await notes.flush()
    notes.insert({ id: 2, text: 'secret' })
    process.exit(0)`
  await runProgram(file, program)
  expect(storedIn(file)).toEqual([{ id: 1, text: 'hidden' }])
})
