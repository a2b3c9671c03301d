import { useLiveQuery } from '@eddydb/react'
import { type DragEvent, type KeyboardEvent, type ReactNode, useLayoutEffect, useRef, useState } from 'react'
import { CardView, DRAG_TYPE } from './card-view'
import { COLUMNS } from './data/card'
import { cardsIn, moveCard, removeCard, voteFor } from './data/edits'
import { manager } from './data/store'
import { NewCard } from './new-card'

const STEPS: Record<string, [across: number, down: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
}

/** How many of a column's cards lie above the pointer. */
function placeOf({ currentTarget, clientY }: DragEvent, except?: string): number {
  return [...currentTarget.querySelectorAll<HTMLElement>('.card')].filter((card) => {
    const { top, height } = card.getBoundingClientRect()
    return card.dataset.id !== except && top + height / 2 < clientY
  }).length
}

export function Board(): ReactNode {
  const columns = useLiveQuery(() => COLUMNS.map(({ id }) => cardsIn(id).fetch()), [])
  const pending = useLiveQuery(() => new Set(manager.pendingIds('cards')), [])
  // A card that changes column is mounted anew, also when somebody else moves it. So its draft and focus live here.
  const [draft, setDraft] = useState<{ id: string; title: string }>()
  const focused = useRef<string>(undefined)
  const [drop, setDrop] = useState<{ x: number; y: number }>()
  const [announcement, announce] = useState('')
  const main = useRef<HTMLElement>(null)

  const focus = (id: string | undefined): void =>
    void (id && main.current!.querySelector<HTMLElement>(`[data-id="${CSS.escape(id)}"]`)?.focus())
  useLayoutEffect(() => {
    if (document.activeElement === document.body) focus(focused.current)
  })

  function move(id: string, x: number, y: number): void {
    const column = COLUMNS[x]
    if (!column) return
    moveCard(id, column.id, y)
    const place = cardsIn(column.id).map((card) => card.id)
    announce(`Moved to ${column.name}, place ${place.indexOf(id) + 1} of ${place.length}`)
  }

  function onKeyDown(event: KeyboardEvent, x: number, y: number): void {
    const { key, target, currentTarget } = event
    if (target !== currentTarget || event.ctrlKey || event.metaKey || event.altKey) return
    const column = columns[x]!
    const { id, title } = column[y]!
    const [across, down] = STEPS[key] ?? []
    if (across !== undefined && down !== undefined) {
      const beside = across > 0 ? columns.slice(x + 1) : columns.slice(0, x).reverse()
      const next = across === 0 ? column : (beside.find((cards) => cards.length > 0) ?? [])
      if (!event.shiftKey) focus(next[Math.min(y + down, next.length - 1)]?.id)
      else if (across !== 0 || column[y + down]) move(id, x + across, y + down)
    } else if (key === 'Enter' && COLUMNS[x]!.id !== 'done') setDraft({ id, title })
    else if (key.toLowerCase() === 'v') voteFor(id)
    else if (key === 'Delete' || key === 'Backspace') {
      // A key that is held down must not clear the column.
      if (!event.repeat) remove(x, y)
    } else return
    event.preventDefault()
  }

  function remove(x: number, y: number): void {
    const column = columns[x]!
    const neighbour = column[y + 1] ?? column[y - 1]
    if (neighbour) focus(neighbour.id)
    else main.current!.children[x]!.querySelector<HTMLElement>('form input')!.focus()
    removeCard(column[y]!.id)
    announce(`Removed ${column[y]!.title}`)
  }

  return (
    <main
      ref={main}
      onFocus={({ target }) => (focused.current = target.closest<HTMLElement>('.card')?.dataset.id)}
      onPointerDown={() => (focused.current = undefined)}
    >
      {COLUMNS.map(({ id, name }, x) => (
        <section
          key={id}
          aria-label={name}
          className={`column ${id}`}
          data-drop={drop?.x === x && drop.y === columns[x]!.length ? 'end' : undefined}
          onDragOver={(event) => {
            if (!event.dataTransfer.types.includes(DRAG_TYPE)) return
            event.preventDefault()
            setDrop({ x, y: placeOf(event) })
          }}
          onDragLeave={() => setDrop(undefined)}
          onDrop={(event) => {
            const dragged = event.dataTransfer.getData(DRAG_TYPE)
            setDrop(undefined)
            if (dragged) move(dragged, x, placeOf(event, dragged))
          }}
        >
          <h2>
            {name} <small>{columns[x]!.length}</small>
          </h2>
          <ul>
            {columns[x]!.map((card, y) => (
              <CardView
                key={card.id}
                card={card}
                isPending={pending.has(card.id)}
                isDropTarget={drop?.x === x && drop.y === y}
                draft={draft?.id === card.id ? draft.title : undefined}
                onDraft={(title) => setDraft(title === undefined ? undefined : { id: card.id, title })}
                onKeyDown={(event) => onKeyDown(event, x, y)}
                onMove={(across) => move(card.id, x + across, Infinity)}
                onRemove={() => remove(x, y)}
              />
            ))}
          </ul>
          <NewCard column={id} name={name} />
        </section>
      ))}
      <p aria-live="polite" className="unseen">
        {announcement}
      </p>
    </main>
  )
}
