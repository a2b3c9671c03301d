import { realpath } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import { PGlite } from '@electric-sql/pglite'
import { CHANNEL, type Database, type DatabaseHooks, type Query } from './database'
import { openDurablePGlite } from './durable-pglite'
import { makeFolder } from './flush'
import { lockFolder } from './folder-lock'
import { Housekeeper } from './housekeeper'
import { createPing } from './ping'

const IN_MEMORY = 'memory://'

function queryOn(source: Pick<PGlite, 'query'>): Query {
  return async <Row>(sql: string, parameters?: unknown[]) => (await source.query<Row>(sql, parameters)).rows
}

async function adapt(pglite: PGlite, hooks: DatabaseHooks): Promise<Database> {
  await pglite.listen(CHANNEL, hooks.onNotice)
  const query = queryOn(pglite)
  const housekeeper = new Housekeeper(query, hooks.onError)
  await housekeeper.start()
  const noticed = <R>(call: Promise<R>): Promise<R> => call.finally(() => housekeeper.notice())
  return {
    query: <Row>(sql: string, parameters?: unknown[]) => noticed(query<Row>(sql, parameters)),
    transaction: (work) => noticed(pglite.transaction((transaction) => work(queryOn(transaction)))),
    ping: createPing(() => query('SELECT 1')),
    close: () => housekeeper.stop().then(() => pglite.close()),
  }
}

export async function openEmbedded(location: string, hooks: DatabaseHooks): Promise<Database> {
  if (location === IN_MEMORY) return adapt(await PGlite.create(IN_MEMORY), hooks)
  makeFolder(resolve(location))
  const folder = await realpath(location)
  const unlock = await lockFolder(folder, hooks.onError)
  try {
    const database = await adapt(await openDurablePGlite(join(folder, 'pglite')), hooks)
    return { ...database, close: () => database.close().finally(unlock) }
  } catch (error) {
    await unlock()
    throw error
  }
}
