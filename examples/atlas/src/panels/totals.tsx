import type { Selector } from '@eddydb/core'
import { useLiveQuery } from '@eddydb/react'
import type { ReactNode } from 'react'
import type { Place } from '../data/place'
import { PLACE_COUNT, places } from '../data/places'
import { whole } from '../format'

export function Totals({ selector }: { selector: Selector<Place> }): ReactNode {
  const matches = useLiveQuery(() => places.find(selector).count(), [selector])
  const people = useLiveQuery(() => places.find(selector).sum('population'), [selector])
  return (
    <div className="totals">
      <p>
        <b>{whole.format(matches)}</b> of {whole.format(PLACE_COUNT)} places
      </p>
      <p>
        <b>{whole.format(people)}</b> people
      </p>
    </div>
  )
}
