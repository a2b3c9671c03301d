import type { KeyboardEvent, ReactNode } from 'react'
import { type Card, COLUMNS, MAX_TITLE } from './data/card'
import { renameCard, voteFor } from './data/edits'

export const DRAG_TYPE = 'application/x-board-card'

interface Props {
  card: Card
  isPending: boolean
  isDropTarget: boolean
  /** The title as typed so far, while the card is being renamed. */
  draft: string | undefined
  onDraft(title: string | undefined): void
  onKeyDown(event: KeyboardEvent): void
  onMove(across: -1 | 1): void
  onRemove(): void
}

/** The buttons are for pointers. The card itself has a key for each, so they are left out of the tab order. */
function Action(props: { label: string; icon: string; onClick(): void; children?: ReactNode }): ReactNode {
  return (
    <button tabIndex={-1} aria-label={props.label} title={props.label} onClick={props.onClick}>
      <svg viewBox="0 0 16 16" aria-hidden>
        <path d={props.icon} />
      </svg>
      {props.children}
    </button>
  )
}

export function CardView({ card, draft, onDraft, ...props }: Props): ReactNode {
  const { id, title, column, votes } = card
  const rename = column === 'done' ? undefined : () => onDraft(title)

  function save(): void {
    if (draft?.trim()) renameCard(id, draft.trim())
    onDraft(undefined)
  }

  function onDraftKey(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing || !['Enter', 'Escape'].includes(event.key)) return
    event.preventDefault()
    if (event.key === 'Enter') save()
    else onDraft(undefined)
  }

  return (
    <li
      className="card"
      tabIndex={0}
      aria-describedby="keys"
      data-id={id}
      data-pending={props.isPending || undefined}
      data-drop={props.isDropTarget || undefined}
      draggable={draft === undefined}
      onDragStart={({ dataTransfer }) => dataTransfer.setData(DRAG_TYPE, id)}
      onKeyDown={props.onKeyDown}
    >
      {draft === undefined ? (
        <h3 onDoubleClick={rename}>{title}</h3>
      ) : (
        <textarea
          autoFocus
          aria-label="Title"
          maxLength={MAX_TITLE}
          value={draft}
          onFocus={({ target }) => target.setSelectionRange(draft === title ? 0 : draft.length, draft.length)}
          onChange={({ target }) => onDraft(target.value)}
          onKeyDown={onDraftKey}
          onBlur={save}
        />
      )}
      <div className="card-foot">
        <Action label={`Vote, ${votes} so far`} icon="M8 13V3M4 7l4-4 4 4" onClick={() => voteFor(id)}>
          <b>{votes}</b>
        </Action>
        {props.isPending && <mark>Pending</mark>}
        <span className="actions">
          {column !== COLUMNS[0].id && (
            <Action label="Move left" icon="M10 4 6 8l4 4" onClick={() => props.onMove(-1)} />
          )}
          {column !== 'done' && <Action label="Move right" icon="m6 4 4 4-4 4" onClick={() => props.onMove(1)} />}
          {rename && <Action label="Rename" icon="m3 13 .7-3L11 2.7 13.3 5 6 12.3z" onClick={rename} />}
          <Action label="Remove" icon="m4 4 8 8m0-8-8 8" onClick={props.onRemove} />
        </span>
      </div>
    </li>
  )
}
