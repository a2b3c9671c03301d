import { aggregate } from '@eddydb/aggregate'
import type { Selector } from '@eddydb/core'
import { useLiveQuery } from '@eddydb/react'
import { memo, type ReactNode } from 'react'
import type { Place } from '../data/place'
import { places } from '../data/places'
import { whole } from '../format'

export const CountryChart = memo(function CountryChart({ selector }: { selector: Selector<Place> }): ReactNode {
  const countries = useLiveQuery(
    () =>
      aggregate(places, [
        { $match: selector },
        { $group: { _id: '$country', people: { $sum: '$population' } } },
        { $sort: { people: -1, _id: 1 } },
        { $limit: 10 },
      ]),
    [selector],
  )
  const most = countries[0]?.people || 1

  return (
    <section className="card chart" aria-labelledby="chart-title">
      <div className="card-head">
        <h2 id="chart-title">Most populous countries</h2>
        <p>in the matches</p>
      </div>
      {countries.length === 0 && <p className="empty">Nothing to chart.</p>}
      <ol>
        {countries.map(({ _id: country, people }) => (
          <li key={country}>
            <span>{country}</span>
            <b>{whole.format(people)}</b>
            <i style={{ width: `${(100 * people) / most}%` }} />
          </li>
        ))}
      </ol>
    </section>
  )
})
