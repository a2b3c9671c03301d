import { useLiveQuery } from '@eddydb/react'
import type { ReactNode } from 'react'
import { PLACE_COUNT, places } from '../data/places'

export function LoadProgress(): ReactNode {
  const loaded = useLiveQuery(() => places.find().count(), [])
  return (
    <label className="loading">
      {loaded > 0 ? 'Indexing places' : 'Downloading places'}
      <progress value={loaded || undefined} max={PLACE_COUNT} />
    </label>
  )
}
