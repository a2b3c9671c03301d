import { once } from 'node:events'
import { renameSync, writeFileSync } from 'node:fs'
import { setTimeout as pause } from 'node:timers/promises'
import { describe, expect, it, vi } from 'vitest'
import { withDraft } from './lock'
import { fileWith, neighboursOf, QUIET_EXIT, runProgram, startProgram, storedIn } from './testing/program'

/** `EXITS=200` makes the long run. */
const EXITS = Number(process.env.EXITS ?? 16)
vi.setConfig({ testTimeout: 4000 * EXITS })

describe('a save at exit', () => {
  it('wins over its own save at whatever step that is', async () => {
    for (let round = 0; round < EXITS; round++) {
      const file = fileWith([{ id: 1, text: 'x'.repeat(200_000) }])
      // Each file operation of a save is one promise, so this exits just as the next has gone to the thread pool.
      const program = `import { createHook } from 'node:async_hooks'
        const notes = open()
        await notes.isReady()
        const leave = () => {
          notes.updateOne({ id: 1 }, { $set: { text: 'last' } })
          process.exit(0)
        }
        let steps = ${round % 16}
        createHook({ init: (_, type) => /^(FSREQ|FILEHANDLECLOSE)/.test(type) && steps-- === 0 && queueMicrotask(leave) }).enable()
        notes.insert({ id: 2 })
        notes.updateOne({ id: 1 }, { $set: { text: 'y'.repeat(200_000) } })
        notes.flush().then(leave)`
      expect(await runProgram(file, program)).toEqual(QUIET_EXIT)
      expect([storedIn(file), neighboursOf(file)]).toEqual([[{ id: 1, text: 'last' }, { id: 2 }], ['notes.json']])
    }
  })

  it('does not wait for the lock of another adapter in the same process', async () => {
    const file = fileWith([])
    const program = `const [first, second] = [open(), open()]
      await Promise.all([first.isReady(), second.isReady()])
      second.insert({ id: 2 })
      while (fs.readdirSync(file.replace(/notes.json$/, '')).length < 2) await nextTask()
      first.insert({ id: 1 })
      process.exit(0)`
    const start = Date.now()
    expect(await runProgram(file, program)).toEqual(QUIET_EXIT)
    expect(storedIn(file)).toEqual([{ id: 1 }, { id: 2 }])
    expect(Date.now() - start, 'A lock is taken for abandoned after 30 seconds.').toBeLessThan(30_000)
  })

  it("waits for another process's lock, and keeps what that one wrote", async () => {
    const file = fileWith([])
    const { ended } = await withDraft(file, async ({ path }) => {
      const started = startProgram(file, "open().insert({ id: 2 }); fs.writeSync(1, 'leaving'); process.exit(0)")
      await once(started.child.stdout, 'data')
      await pause(300)
      writeFileSync(path, '[{"id":1}]')
      renameSync(path, file)
      return started
    })
    expect([await ended, storedIn(file)]).toEqual([QUIET_EXIT, [{ id: 1 }, { id: 2 }]])
  })

  it('loses nothing when processes that share two files exit together', async () => {
    const file = fileWith([])
    const ids: string[] = []
    for (let round = 0; round < EXITS / 8; round++) {
      const exits = [0, 1, 2, 3].map((writer) => {
        const names = [`${round}-${writer}-early`, `${round}-${writer}-late`]
        ids.push(...names)
        const program = `const both = [file, file + '.other'].map((path) => open({}, path))
          await Promise.all(both.map((notes) => notes.isReady()))
          for (const notes of both) notes.insert({ id: '${names[0]}' })
          for (let i = 0; i <= ${writer * 3}; i++) await nextTask()
          for (const notes of both) notes.insert({ id: '${names[1]}' })
          process.exit(0)`
        return runProgram(file, program)
      })
      expect(await Promise.all(exits)).toEqual(Array(4).fill(QUIET_EXIT))
    }
    for (const path of [file, `${file}.other`])
      expect(
        storedIn(path)
          .map(({ id }) => id)
          .sort(),
      ).toEqual(ids.sort())
  })
})
