import { createHttpTransport, type SyncServer } from '@eddydb/server'
import type { ColumnId } from '../src/data/card.ts'

const CARDS: [ColumnId, title: string, votes: number][] = [
  ['ideas', 'Open a second device, and put the two windows side by side', 5],
  ['ideas', 'Vote for this card on both while offline: every vote counts', 12],
  ['ideas', 'Drag a card, or move it with Shift and the arrow keys', 2],
  ['next', 'Switch on “Work offline”, edit, and reload the page', 8],
  ['next', 'Rename a card on one device while the other moves it', 3],
  ['next', 'Stop the server, keep working, and start it again', 4],
  ['doing', 'Rename this offline while the other device moves it to Done: the server says no', 1],
  ['doing', 'Add a card of your own', 0],
  ['done', 'Start the board', 7],
]

/** Runs at every start. The server applies each numbered mutation once, so removed cards stay removed. */
export async function seed(server: SyncServer): Promise<void> {
  const mutations = CARDS.map(([column, title, votes], rank) => {
    const document = { id: `seed-${rank}`, column, title, votes, rank }
    return { clientId: 'seed', number: rank + 1, type: 'insert' as const, id: document.id, document }
  })
  // The request is handed straight to the handler.
  const transport = createHttpTransport({ url: 'http://localhost/sync', fetch: server })
  const { rejected } = await transport.push({ name: 'cards' }, { mutations })
  if (rejected?.length) throw new Error(`A sample card was rejected: ${rejected[0]!.reason}`)
}
