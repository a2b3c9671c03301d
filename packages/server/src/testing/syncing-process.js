// A client that edits and syncs until it is killed. Arguments: the server's URL, its folder, and a name for its edits.
// It prints `made`, `flushed` or `confirmed`, each with the number of the latest edit of which that is true.
import { writeSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { Collection } from '@eddydb/core'
import { createFilesystemAdapter } from '@eddydb/fs'
import { createHttpTransport, SyncManager } from '@eddydb/sync'

const [url, folder, name] = process.argv.slice(2)
const adapter = (file) => createFilesystemAdapter(join(folder, `${file}.json`))
// Not through `process.stdout`, which may still hold a line when the process is killed.
const say = (word, number) => writeSync(1, `${word} ${number}\n`)

const todos = new Collection({ persistence: adapter('todos') })
const manager = new SyncManager({ ...createHttpTransport({ url }), persistenceAdapter: adapter, debounceTime: 5 })
manager.addCollection(todos, { name: 'todos' })
await todos.isReady()
if (!todos.findOne('tally 0')) await manager.sync('todos')

for (let number = 1; ; number++) {
  say('made', number)
  const modifier = { $inc: { total: number }, $push: { log: `${name}:${number}` } }
  if (!todos.updateOne({ id: `tally ${number % 3}` }, modifier)) throw new Error('A tally is missing.')
  if (number % 2 === 0) void todos.flush().then(() => say('flushed', number))
  if (number % 5 === 0) void manager.sync('todos').then(() => say('confirmed', number))
  await sleep(Math.random() * (number % 5 === 0 ? 150 : 15))
}
