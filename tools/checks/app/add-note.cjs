/* global module */
// Adds a note to a file, and prints how many a live query saw before and after. `load` is `import` or `require`.
module.exports = async (load) => {
  const { Collection, EddyError, watch } = await load('@eddydb/core')
  const { createFilesystemAdapter } = await load('@eddydb/fs')
  const { throws } = await load('node:assert')
  throws(() => createFilesystemAdapter(''), EddyError, 'The adapter has a copy of core of its own.')

  const notes = new Collection({ persistence: createFilesystemAdapter('notes.json') })
  await notes.isReady()
  const counts = []
  watch(
    () => notes.find({ done: false }).count(),
    (count) => counts.push(count),
  )
  notes.insert({ done: false })
  await notes.flush()
  await notes.dispose()

  for (const entry of process.argv.slice(2)) await load(entry)
  console.log(counts.join(' '))
}
