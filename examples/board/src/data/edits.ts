import { type Cursor, transaction } from '@eddydb/core'
import type { Card, ColumnId } from './card'
import { cards } from './store'

// Plain writes to the collection. The sync manager records them, with or without a network.

/** Two devices may pick the same rank, and the id then gives both the same order. */
export const cardsIn = (column: ColumnId): Cursor<Card> => cards.find({ column }, { sort: { rank: 1, id: 1 } })

export function addCard(column: ColumnId, title: string): void {
  const last = cardsIn(column).fetch().at(-1)
  cards.insert({ title, column, rank: (last?.rank ?? 0) + 1, votes: 0 })
}

export const renameCard = (id: string, title: string): void => void cards.updateOne({ id }, { $set: { title } })

/** An increment, so that votes cast on several devices add up. */
export const voteFor = (id: string): void => void cards.updateOne({ id }, { $inc: { votes: 1 } })

export const removeCard = (id: string): void => void cards.removeOne({ id })

/** Puts a card at `place` among the other cards of a column. */
export function moveCard(id: string, column: ColumnId, place: number): void {
  const others = cardsIn(column)
    .fetch()
    .filter((card) => card.id !== id)
  const at = Math.max(0, Math.min(place, others.length))
  const low = others[at - 1]?.rank ?? (others[at]?.rank ?? 1) - 2
  const high = others[at]?.rank ?? low + 2
  const rank = (low + high) / 2
  if (low < rank && rank < high) return void cards.updateOne({ id }, { $set: { column, rank } })
  // No number fits between the neighbours, so the column is numbered afresh.
  transaction(() => {
    others.forEach((card, i) => cards.updateOne({ id: card.id }, { $set: { rank: i < at ? i : i + 1 } }))
    cards.updateOne({ id }, { $set: { column, rank: at } })
  })
}
