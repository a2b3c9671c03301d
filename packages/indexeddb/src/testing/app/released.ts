import { openDB } from 'idb'

/**
 * Stands in for a tab of the release that wrote format 1, in what the upgrade meets of it: it holds a connection to
 * version 1, closes that when asked, and opens another for its next save.
 */
export async function openReleased() {
  const connect = () =>
    openDB('eddydb', 1, {
      upgrade(created) {
        for (const store of ['heads', 'pages', 'log', 'damaged'])
          created.createObjectStore(store, { autoIncrement: store === 'damaged' })
      },
      blocking() {
        database!.close()
        database = undefined
      },
    })
  let database: Awaited<ReturnType<typeof connect>> | undefined = await connect()
  const head = { epoch: 'old', version: 1, primaryKey: 'id', pages: [], folded: 0, pagesWeight: 0 }
  await database.put('heads', head, 'notes')
  let number = 0
  return async (insert) => {
    database ??= await connect()
    number++
    await database.add('log', { number, weight: 700, entries: [{ id: insert.id, insert }] }, ['notes', number])
  }
}
