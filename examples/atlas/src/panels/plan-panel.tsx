import type { Explanation, Selector } from '@eddydb/core'
import type { ReactNode } from 'react'
import type { Place } from '../data/place'
import { findPage, type Order } from '../data/query'
import { whole } from '../format'

interface Measurement extends Explanation {
  milliseconds: number
}

/** Runs the table's first page once, outside any live query, so that no kept result answers it. */
export function measure(selector: Selector<Place>, order: Order): Measurement {
  const start = performance.now()
  const cursor = findPage(selector, order, 0)
  cursor.fetch()
  const milliseconds = performance.now() - start
  return { ...cursor.explain(), milliseconds }
}

export function PlanPanel({
  selector,
  measurement,
}: {
  selector: Selector<Place>
  measurement: Measurement
}): ReactNode {
  const { milliseconds, examined, returned, indexes, plan } = measurement
  return (
    <section className="card plan" aria-labelledby="plan-title">
      <div className="card-head">
        <h2 id="plan-title">Query plan</h2>
        <p>first page of the table</p>
      </div>
      <dl>
        <div>
          <dt>Time</dt>
          <dd>{milliseconds.toFixed(2)} ms</dd>
        </div>
        <div>
          <dt>Examined</dt>
          <dd>{whole.format(examined)}</dd>
        </div>
        <div>
          <dt>Returned</dt>
          <dd>{returned}</dd>
        </div>
      </dl>
      <ul aria-label="Indexes used">
        {indexes.map((name) => (
          <li key={name}>{name}</li>
        ))}
      </ul>
      <pre tabIndex={0} role="group" aria-label="Steps and selector">
        {plan}
        <code>places.find({JSON.stringify(selector, null, 1).replace(/\n */g, ' ')})</code>
      </pre>
    </section>
  )
}
