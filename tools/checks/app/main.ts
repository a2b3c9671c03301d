// Adds a note on each load, and shows how many a live search finds.
import { Collection, watch } from '@eddydb/core'
import { fullText } from '@eddydb/fulltext'
import { stem } from '@eddydb/fulltext/en'
import createIndexedDBAdapter from '@eddydb/indexeddb'

const notes = new Collection<{ id: string; text: string }>({ persistence: createIndexedDBAdapter('notes') })
notes.createIndex('text', { type: fullText({ stem }) })
await notes.isReady()

const counts: number[] = []
watch(
  () => notes.find({ text: { $text: 'walk' } }).count(),
  (count) => counts.push(count),
)
notes.insert({ text: 'Walking the dog' })
await notes.flush()
document.querySelector('output')!.textContent = counts.join(' ')

// @ts-expect-error A misspelt field compiles only if the types were lost.
export const misspelt = () => notes.find({ txet: 'walk' })
