import { type KeyboardEvent, type ReactNode, useId, useRef, useState } from 'react'
import type { Place } from '../data/place'
import { places } from '../data/places'
import type { Column, Editing } from './columns'

interface Props {
  place: Place
  column: Column
  editing: Editing
  onClose(): void
}

/** Enter or leaving the field saves, and Escape cancels. Bad input stays in the field, with the reason beside it. */
export function CellEditor({ place, column, editing, onClose }: Props): ReactNode {
  const original = column.text(place)
  const [text, setText] = useState(original)
  const [problem, setProblem] = useState<string>()
  const problemId = useId()
  const isCancelled = useRef(false)

  const save = () => {
    const hasChanged = !isCancelled.current && text !== original
    const found = hasChanged ? editing.problem(text) : undefined
    if (found) return setProblem(found)
    if (hasChanged) places.updateOne({ id: place.id }, { $set: editing.parse(text) })
    onClose()
  }

  const finish = (event: KeyboardEvent<HTMLInputElement>) => {
    if (event.nativeEvent.isComposing || !['Enter', 'Escape'].includes(event.key)) return
    isCancelled.current = event.key === 'Escape'
    if (!isCancelled.current && editing.problem(text)) return setProblem(editing.problem(text))
    // Handing the focus back to the cell blurs the field, which saves and closes it.
    event.currentTarget.parentElement!.focus()
  }

  return (
    <>
      <input
        autoFocus
        aria-label={`${column.title} of ${place.name}`}
        aria-invalid={!!problem}
        aria-describedby={problem && problemId}
        value={text}
        onChange={(event) => setText(event.target.value)}
        onFocus={(event) => event.target.select()}
        onKeyDown={finish}
        onBlur={save}
      />
      {problem && (
        <p id={problemId} role="alert" className="problem" ref={reveal}>
          {problem}
        </p>
      )}
    </>
  )
}

function reveal(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' })
}
