import { type ReactNode, useEffect, useState } from 'react'
import { streamEdits } from '../data/stream'
import { whole } from '../format'

export function StreamSwitch(): ReactNode {
  const [isOn, setOn] = useState(false)
  return (
    <div className="stream">
      {isOn && <Stream />}
      <label>
        Stream edits
        <input type="checkbox" role="switch" checked={isOn} onChange={(event) => setOn(event.target.checked)} />
      </label>
    </div>
  )
}

/** Edits flow for as long as this is mounted. */
function Stream(): ReactNode {
  const [rate, setRate] = useState<number>()
  useEffect(() => streamEdits(setRate), [])
  return (
    <p>
      <b>{rate === undefined ? '…' : whole.format(rate)}</b> edits a second
    </p>
  )
}
