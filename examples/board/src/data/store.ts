import { Collection, watch } from '@eddydb/core'
import { createIndexedDBAdapter } from '@eddydb/indexeddb'
import { createHttpTransport, SyncManager } from '@eddydb/sync'
import type { Card } from './card'

/** Tabs share their storage and sync as one. `?device=2` has storage of its own, as another machine would. */
export const device: 1 | 2 = new URLSearchParams(location.search).get('device') === '2' ? 2 : 1
const database = `board-${device}`

export const cards = new Collection<Card>({ name: 'cards', persistence: createIndexedDBAdapter('cards', { database }) })

/** Stored, but not synced. */
const settings = new Collection<{ id: 'offline' }>({ persistence: createIndexedDBAdapter('settings', { database }) })

export const manager = new SyncManager<object, Card, string>({
  ...createHttpTransport({ url: '/sync' }),
  id: database,
  // In the same database as the cards, so that an edit and its outbox entry are stored in one transaction.
  persistenceAdapter: (name) => createIndexedDBAdapter(name, { database }),
  autostart: false,
  retry: { maxDelay: 5000 },
})
manager.addCollection(cards, { name: 'cards' })

export const worksOffline = (): boolean => !!settings.findOne('offline')

export function setWorksOffline(isOn: boolean): void {
  if (isOn) settings.updateDocument({ id: 'offline' }, { insertIfAbsent: true })
  else settings.removeDocument({ id: 'offline' })
}

/** Resolves when the stored board has loaded. It does not wait for the network. */
export async function openBoard(): Promise<void> {
  await Promise.all([settings.isReady(), manager.isReady()])
  watch(worksOffline, (isOffline) => void (isOffline ? manager.pauseAll() : manager.startAll()))
}
