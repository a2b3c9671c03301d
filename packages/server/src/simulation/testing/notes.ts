// The app that is simulated. Its second version renames a field and a counter, and adds a list with a default.

export type Version = 1 | 2

export const FIELDS = { 1: { text: 'title', counter: 'count' }, 2: { text: 'name', counter: 'total' } }

export const MIGRATIONS = {
  2: ({ title, count, ...rest }) => ({ ...rest, name: title, total: count, tags: [] }),
}

/** Every user has these from the start, and nobody removes them. */
export const SHARED_IDS = ['a', 'b', 'c']

/** A note, whatever the version. */
export interface Note {
  id: string
  text: string
  counter: number
  log: string[]
  tags: string[]
}

export const newNote = (id: string): Note => ({ id, text: id, counter: 0, log: [], tags: [] })

export function documentOf({ id, text, counter, log, tags }: Note, version: Version) {
  if (version === 1) return { id, title: text, count: counter, log: [...log] }
  return { id, name: text, total: counter, log: [...log], tags: [...tags] }
}
