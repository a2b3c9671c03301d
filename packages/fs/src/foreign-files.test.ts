import * as fs from 'node:fs'
import { dirname } from 'node:path'
import { StorageError } from '@eddydb/core'
import { expect, it } from 'vitest'
import { open, opened, scratchFile } from './testing/folder'

const OID = '{"$oid":"65f1c0ffee0ddba11ad0beef"}'

function fileWith(contents: string) {
  const file = scratchFile()
  fs.writeFileSync(file, contents)
  return file
}

it.each([
  ['{"id":1}\n{"id":2}\n', 'id', /it is JSON Lines.*Make it one array.*read lines\.$/],
  ['\ufeff\r\n{"id":1,"a":"\u2028"} \r\n\r\n{"id":2}', 'id', /it is JSON Lines/],
  [`{"_id":${OID}}\n{"_id":${OID}}\n`, '_id', /it is JSON Lines.*also has MongoDB's \$oid ids\. Replace each/],
  ['{"posts":[{"id":1}],"tags":[],"profile":{}}', 'id', /an object of lists \("posts", "tags"\)\. Store each list/],
  ['{"a":[],"b":[],"c":[],"d":[],"e":[],"f":[]}', 'id', /lists \("a", "b", "c", "d", "e", …\)/],
  ['{"id":1,"lines":[{"n":1}]}\n', 'id', /a single document\. Put \[ \] around it/],
  [`{"_id":${OID},"lines":[]}\n`, 'id', /a single document/],
  ['{"a":{"id":"a"}}', 'id', /no array of documents, but an object\. Store them as/],
  [`[{"_id":${OID}}]`, 'id', /"_id" is an \$oid.*with its string, and give the collection primaryKey: '_id'\.$/],
  [`[{"_id":${OID}}]`, '_id', /"_id" is an \$oid.*with its string\.$/],
  [`[{"id":1},{"id":${OID}}]`, 'id', /document 2 .*"id" is an \$oid.*with its string\.$/],
])('says what %j is, with the key %s, and leaves it untouched', async (contents, primaryKey, reason) => {
  const file = fileWith(contents)
  const notes = open(file, { primaryKey })
  notes.insert({ [primaryKey]: 'mine' })
  await expect(notes.isReady()).rejects.toThrow(reason)
  await expect(notes.flush()).rejects.toThrow(StorageError)
  expect([fs.readFileSync(file, 'utf8'), fs.readdirSync(dirname(file))]).toEqual([contents, ['notes.json']])
})

it('opens documents that have an $oid beside an id of their own', async () => {
  const text = `[{"id":1,"_id":${OID}}]`
  expect((await opened(fileWith(text))).all()).toEqual(JSON.parse(text))
})

it('keeps JSON Lines with the functions that the manual gives', async () => {
  const file = fileWith('{"id":1}\r\n\r\n{"id":2}\r\n')
  const notes = await opened(
    file,
    {},
    {
      serialize: (items) => items.map((item) => `${JSON.stringify(item)}\n`).join(''),
      deserialize: (text) => text.split('\n').flatMap((line) => (line.trim() ? [JSON.parse(line)] : [])),
    },
  )
  notes.insert({ id: 3 })
  await notes.flush()
  expect(fs.readFileSync(file, 'utf8')).toBe('{"id":1}\n{"id":2}\n{"id":3}\n')
})
