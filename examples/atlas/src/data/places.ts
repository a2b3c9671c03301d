import { Collection, createIndex } from '@eddydb/core'
import { fullText } from '@eddydb/fulltext'
import { spatial } from '@eddydb/spatial'
import { type Place, type PlacesFile, sortNameOf } from './place'

export const places = new Collection<Place, number>({
  name: 'places',
  indices: [
    // Bitmaps answer the filters and give the table its order.
    createIndex('country'),
    createIndex('kind'),
    createIndex('population'),
    createIndex('sortName'),
    // Columns let counts and sums run without touching a document.
    createIndex('country', { type: 'vector' }),
    createIndex('kind', { type: 'vector' }),
    createIndex('population', { type: 'vector' }),
    createIndex('name', { type: fullText() }),
    createIndex('location', { type: spatial() }),
  ],
})

/** How many places there will be once all are loaded. The build fills it in. */
export const PLACE_COUNT: number = import.meta.env.PLACE_COUNT

const CHUNK = 4000

/** Each chunk is indexed as it goes in, so the collection's count is a true measure of progress. */
export async function loadPlaces(): Promise<void> {
  const response = await fetch('places.json')
  if (!response.ok) throw new Error(`The server answered ${response.status} for places.json.`)
  const { countries, rows } = (await response.json()) as PlacesFile

  for (let start = 0; start < rows.length; start += CHUNK) {
    await nextTask()
    places.insertMany(
      rows.slice(start, start + CHUNK).map(([name, code, kind, population, ...coordinates], offset) => ({
        id: start + offset,
        name,
        sortName: sortNameOf(name),
        country: countries[code]!,
        kind,
        population,
        location: { type: 'Point', coordinates },
      })),
    )
  }
}

/** Lets the page paint. A timer would do, but in a background tab it waits a second or more. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel()
  port2.postMessage(null)
  return new Promise((resolve) => (port1.onmessage = resolve))
}
