import type { Selector } from '@eddydb/core'
import { useLiveQuery } from '@eddydb/react'
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react'
import type { Place, Position } from '../data/place'
import { places } from '../data/places'
import { formatPosition, whole } from '../format'
import { Dots } from './dots'
import { MapSurface } from './map-surface'
import { boundsOf, type Projection, WORLD } from './projection'

interface Props {
  isLoaded: boolean
  selector: Selector<Place>
  near: Position | undefined
  radius: number
  onPick(position: Position | undefined): void
  onRadius(metres: number): void
}

const RADII_KM = [50, 250, 1000, 5000]
const LIGHT = { land: [46, 62, 88], match: [30, 146, 178], edit: [255, 190, 92] } as const

export function PlaceMap({ isLoaded, selector, near, radius, onPick, onRadius }: Props): ReactNode {
  // Places never move, so the backdrop is read once.
  const land = useMemo(() => (isLoaded ? places.find().fetch() : []), [isLoaded])
  // With only the location projected, an edit redraws the map only if it changes which places match.
  // The sort spares a search from ranking its matches, whose order the map does not show.
  const matches = useLiveQuery(() => places.find(selector, { fields: { location: 1 }, sort: { id: 1 } }), [selector])
  const [bounds, setBounds] = useState(WORLD)
  const isZoomed = bounds !== WORLD
  const zoom = () => setBounds(isZoomed ? WORLD : boundsOf(matches.map((place) => place.location.coordinates)))
  const surface = useRef<HTMLDivElement>(null)
  const removePin = () => {
    onPick(undefined)
    // The button goes with the pin, so the focus needs somewhere to be.
    surface.current!.focus()
  }
  const size = matches.length < 300 ? 4 : matches.length < 5000 ? 2 : 1

  return (
    <section className="card map" aria-labelledby="map-title">
      <div className="card-head">
        <h2 id="map-title">Map</h2>
        <p aria-live="polite">
          {near ? `Near ${formatPosition(near)}` : 'Click, or use the arrow keys, to find the nearest places'}
        </p>
        {near && (
          <>
            <select
              aria-label="Distance from the pin"
              value={radius}
              onChange={(event) => onRadius(Number(event.target.value))}
            >
              {RADII_KM.map((km) => (
                <option key={km} value={km * 1000}>
                  within {whole.format(km)} km
                </option>
              ))}
            </select>
            <button onClick={removePin}>Remove pin</button>
          </>
        )}
        <button disabled={!isZoomed && matches.length === 0} onClick={zoom}>
          {isZoomed ? 'Whole world' : 'Zoom to matches'}
        </button>
      </div>
      <MapSurface surface={surface} bounds={bounds} pin={near} onPick={onPick}>
        {(projection) => (
          <>
            <Dots className="land" places={land} projection={projection} light={LIGHT.land} size={1} />
            <Dots className="matches" places={matches} projection={projection} light={LIGHT.match} size={size} />
            {isLoaded && <Sparks projection={projection} />}
          </>
        )}
      </MapSurface>
    </section>
  )
}

/** Lights up the places of the latest commit for a moment. */
function Sparks({ projection }: { projection: Projection }): ReactNode {
  const [edited, setEdited] = useState<Place[]>()
  useEffect(() => places.onCommit(({ changes }) => setEdited(changes.flatMap(({ after }) => after ?? []))), [])
  useEffect(() => {
    const timer = setTimeout(() => setEdited(undefined), 500)
    return () => clearTimeout(timer)
  }, [edited])
  return edited && <Dots className="sparks" places={edited} projection={projection} light={LIGHT.edit} size={2} />
}
