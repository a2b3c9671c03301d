import type { ReactNode } from 'react'
import { PLACE_COUNT } from '../data/places'

export function LoadProgress({ loaded }: { loaded: number }): ReactNode {
  return (
    <label className="loading">
      {loaded > 0 ? 'Indexing places' : 'Downloading places'}
      <progress value={loaded || undefined} max={PLACE_COUNT} />
    </label>
  )
}
