import * as fs from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { conformanceCases } from '@eddydb/adapter-conformance'
import { Collection } from '@eddydb/core'
import { describe, expect, it, vi } from 'vitest'
import { CAPABILITIES, FIXTURE_DOCUMENTS, RELEASED_FILES } from '../../text-adapter/src/testing/samples'
import { openDiskFile } from './disk-file'
import createAdapter, { createFilesystemAdapter } from './index'
import { open, opened, PATIENCE, scratchFile } from './testing/folder'

vi.setConfig({ testTimeout: 40_000 })

const read = (file) => fs.readFileSync(file, 'utf8')

function fileWith(contents) {
  const file = scratchFile()
  fs.writeFileSync(file, contents)
  return file
}

async function insertInto(file, item, settings?, options?) {
  const notes = open(file, settings, options)
  notes.insert(item)
  await notes.dispose()
}

describe('conformance', () => {
  let folder
  const cases = conformanceCases({ createAdapter: (name) => createAdapter(join(folder, name)), ...CAPABILITIES })
  for (const { name, run } of cases) it(name, () => ((folder = scratchFile('new/folder')), run()))
})

it('gives its name to a collection that has none', async () => {
  const file = scratchFile()
  const unnamed = new Collection({ persistence: createAdapter(file) })
  const named = new Collection({ name: 'notes', persistence: createAdapter(scratchFile()) })
  expect([unnamed.name, named.name]).toEqual([file, 'notes'])
  await Promise.all([unnamed.dispose(), named.dispose()])
})

describe('reading', () => {
  const text = '[\r\n\t{\r\n\t\t"id": "Zoë 😀"\r\n\t}\r\n]\r\n'
  const utf16 = (source) => Buffer.from(source, 'utf16le')

  it.each([
    ['CRLF', text],
    ['a byte-order mark', `\ufeff${text}`],
    ['UTF-16 LE', utf16(`\ufeff${text}`)],
    ['UTF-16 BE', utf16(`\ufeff${text}`).swap16()],
    ['UTF-16 LE without a mark', utf16(text)],
    ['UTF-16 BE without a mark', utf16(text).swap16()],
  ])('opens a file with %s, and saves it as UTF-8 in the same layout', async (_, contents) => {
    const file = fileWith(contents)
    await insertInto(file, { id: 2 })
    expect(read(file)).toBe(text.replace('\t}', '\t},\r\n\t{\r\n\t\t"id": 2\r\n\t}'))
  })

  it.each(['', ' \r\n', '\ufeff', utf16('\ufeff')])('opens an empty file (%#)', async (contents) => {
    expect((await opened(fileWith(contents), { version: 2 })).all()).toEqual([])
  })

  it.each(RELEASED_FILES)('opens $fixture whole, and writes the same', async ({ fixture, version, documents }) => {
    const released = read(new URL(`../fixtures/${fixture}`, import.meta.url))
    expect((await opened(fileWith(released), { version })).all()).toStrictEqual(documents)
    const file = scratchFile()
    const notes = open(file, { version })
    notes.insertMany(documents)
    await notes.flush()
    expect(read(file)).toBe(released)
  })

  it('opens format 1, and writes the same text', async () => {
    const fixture = read(new URL('../../text-adapter/fixtures/file-format-1.json', import.meta.url))
    expect((await opened(fileWith(fixture), { version: 2 })).all()).toStrictEqual(FIXTURE_DOCUMENTS)
    const file = scratchFile()
    const notes = open(file, { version: 2 })
    notes.insertMany(FIXTURE_DOCUMENTS)
    await notes.flush()
    expect(read(file)).toBe(JSON.stringify(JSON.parse(fixture)))
  })

  it.each([
    ['[{"id":1},', 'JSON'],
    ['[\n{"id":",]"},\n]', 'line 2 has a trailing comma'],
    ['[{"id":1,\n\n"n":NaN}]', 'line 3 is not valid JSON from "NaN}]" on'],
    ['// exported\r\n[]', 'line 1 is not valid JSON from "// exported" on'],
    ['[{"id":1},\n{"id":"cut', 'line 2 is not valid JSON'],
    ['{"notes":[{"id":1}\n{"id":2}]}', 'line 2 is not valid JSON'],
    ['{"id":1}', 'no array of documents'],
    ['[{"id":1},null]', 'item 2 is not an object'],
    ['[{"id":1},{}]', 'document 2 needs'],
    ['[{"id":1},{"id":1}]', 'two documents have the id 1'],
    ['[{"id":12345678901234567891}]', '12345678901234567891 is too long'],
    ['[{"id":12345678901234500000, "n":900719925474099301000000}]', '900719925474099301000000 is too long'],
    [Buffer.from('[\n{"id":"Zoë"}]', 'latin1'), 'line 2 is not valid UTF-8'],
    [Buffer.alloc(64), 'not text'],
    ['{"eddydb":2,"pages":[]}', 'newer EddyDB'],
    ['{"eddydb":1,"version":1,"documents":[{"id":1,"a":{"$eddy":"Soon","value":1}}]}', '"0.a"'],
  ])('names and keeps a file that it cannot read (%#)', async (contents, reason) => {
    const file = fileWith(contents)
    const notes = open(file)
    notes.insert({ id: 'mine' })
    await expect(notes.flush()).rejects.toThrow(`notes: Cannot read the file "${file}": `)
    expect(notes.errors[0].message).toContain(reason)
    expect(fs.readFileSync(file)).toEqual(Buffer.from(contents))
  })

  it('takes long numbers that lose nothing, and digits in strings', async () => {
    const items = [{ id: 2 ** 53 - 1, a: 1e20, b: 2 ** 64, c: 0.1234567890123456, d: '\\":12345678901234567891' }]
    expect((await opened(fileWith(JSON.stringify(items)))).all()).toEqual(items)
  })

  it('never decodes a plain file, and keeps a copy of it once it needs an envelope', async () => {
    const items = [{ id: 1, a: { $eddy: 'Date', value: '1970-01-01T00:00:00.000Z' } }, { id: 2 }]
    const file = fileWith(JSON.stringify([items[0]]))
    await insertInto(file, items[1])
    expect(JSON.parse(read(file))).toEqual(items)
    await insertInto(file, { id: 3, at: new Date(0) })
    expect((await opened(file)).all()).toEqual([...items, { id: 3, at: new Date(0) }])
    expect(JSON.parse(read(`${file}.eddydb-backup`))).toEqual(items)
  })

  it('takes over a file that SignalDB wrote, and leaves it a plain array', async () => {
    const signalDB = createRequire(import.meta.url)('signaldb')
    const file = scratchFile()
    const theirs = signalDB.createFilesystemAdapter(file)
    const items = [{ id: 'a', at: new Date(0) }]
    await theirs.save(items, { added: items, modified: [], removed: [] })
    await insertInto(file, { id: 'b' })
    expect(await theirs.load()).toEqual({ items: [{ id: 'a', at: '1970-01-01T00:00:00.000Z' }, { id: 'b' }] })
  })
})

describe('outside edits', () => {
  it('follows them without an echo, and recovers from a damaging one', async () => {
    const file = fileWith('[{"id":1}]')
    const notes = await opened(file)
    const heard: string[] = []
    for (const event of ['received', 'transmitted']) notes.on(`persistence.${event}` as any, () => heard.push(event))
    notes.insert({ id: 2 })
    await notes.flush()
    fs.writeFileSync(file, '[ {"id":3} ]')
    await expect.poll(notes.all, PATIENCE).toEqual([{ id: 3 }])
    await notes.flush()
    expect([heard, read(file)]).toEqual([['transmitted', 'received'], '[ {"id":3} ]'])

    fs.writeFileSync(file, '[{"id":3},')
    await expect.poll(() => notes.status().error?.message, PATIENCE).toContain(file)
    notes.insert({ id: 4 })
    await expect(notes.flush()).rejects.toThrow(file)
    fs.writeFileSync(`${file}.new`, '[{"id":5}]')
    fs.renameSync(`${file}.new`, file)
    await expect.poll(() => read(file), PATIENCE).toBe('[{"id":5},{"id":4}]')
  })

  it('follows a file whose folder appears later, and its removal', async () => {
    const file = scratchFile('later/notes.json')
    const notes = await opened(file)
    fs.mkdirSync(dirname(file))
    fs.writeFileSync(file, '[{"id":1}]')
    await expect.poll(notes.all, PATIENCE).toEqual([{ id: 1 }])
    fs.rmSync(file)
    await expect.poll(notes.all, PATIENCE).toEqual([])
  })

  it('starts a save over when an editor writes in the middle of it', async () => {
    const file = fileWith('a')
    await openDiskFile(file).update((bytes) => {
      if (bytes.length === 1) fs.writeFileSync(file, 'edited')
      return { bytes: Buffer.from(`${bytes}+saved`) }
    })
    expect(read(file)).toBe('edited+saved')
  })
})

describe('writing', () => {
  it.skipIf(process.platform === 'win32')('keeps a symbolic link, and the permissions of its target', async () => {
    const [target, link] = [fileWith('[]'), scratchFile()]
    fs.chmodSync(target, 0o600)
    fs.symlinkSync(target, link)
    await insertInto(link, { id: 1 })
    expect([fs.readlinkSync(link), fs.statSync(target).mode & 0o777, read(target)]).toEqual([
      target,
      0o600,
      '[{"id":1}]',
    ])
  })

  it.each([
    ['ENOSPC', 'the storage is full'],
    ['EACCES', 'access is forbidden'],
  ])('explains %s, keeps the file, and saves later', async (code, reason) => {
    const file = fileWith('[]')
    const notes = await opened(file)
    const handle = await fs.promises.open(file)
    await handle.close()
    const failing = vi
      .spyOn(Object.getPrototypeOf(handle), 'sync')
      .mockRejectedValue(Object.assign(new Error(), { code }))
    notes.insert({ id: 1 })
    await expect(notes.flush().finally(() => failing.mockRestore())).rejects.toThrow(
      `Cannot write the file "${file}": ${reason}`,
    )
    expect([read(file), fs.readdirSync(dirname(file))]).toEqual(['[]', ['notes.json']])
    await notes.flush()
    expect(read(file)).toBe('[{"id":1}]')
  })

  it('stores exactly what serialize returns, and wraps it once there is a version', async () => {
    const options = { serialize: (items) => btoa(JSON.stringify(items)), deserialize: (text) => JSON.parse(atob(text)) }
    const file = scratchFile()
    await insertInto(file, { id: 1 }, {}, options)
    expect(read(file)).toBe(btoa('[{"id":1}]'))
    await opened(file, { version: 2, migrations: { 2: (note) => ({ ...note, n: 0 }) } }, options)
    expect(JSON.parse(read(file))).toEqual({ eddydb: 1, version: 2, documents: btoa('[{"id":1,"n":0}]') })
    expect((await opened(file, { version: 2 }, options)).all()).toEqual([{ id: 1, n: 0 }])
  })

  it('works for a wrapper that gives neither a context nor patches', async () => {
    const file = fileWith('[{"id":1,"a":0,"b":0},{"id":2},{"id":3,"old":true}]')
    const adapter = createFilesystemAdapter<any>(file)
    await adapter.load()
    fs.writeFileSync(file, read(file).replace('"b":0', '"b":2'))
    await adapter.save([], {
      added: [{ id: 3 }, { id: 4 }],
      modified: [{ id: 1, a: 1, b: 0 }],
      removed: [{ id: 2 }, { id: 3 }],
    })
    expect(read(file)).toBe('[{"id":1,"a":1,"b":2},{"id":3},{"id":4}]')
  })
})
