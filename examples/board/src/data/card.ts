export const COLUMNS = [
  { id: 'ideas', name: 'Ideas' },
  { id: 'next', name: 'Up next' },
  { id: 'doing', name: 'In progress' },
  { id: 'done', name: 'Done' },
] as const

export type ColumnId = (typeof COLUMNS)[number]['id']

export const MAX_TITLE = 200

export interface Card {
  id: string
  title: string
  column: ColumnId
  /** Its place in the column. Each card has its own, so two devices that move different cards do not conflict. */
  rank: number
  votes: number
}
