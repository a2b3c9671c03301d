import { type ReactNode, useState } from 'react'
import { type ColumnId, MAX_TITLE } from './data/card'
import { addCard } from './data/edits'

export function NewCard({ column, name }: { column: ColumnId; name: string }): ReactNode {
  const [title, setTitle] = useState('')
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault()
        if (title.trim()) addCard(column, title.trim())
        setTitle('')
      }}
    >
      <input
        aria-label={`Add a card to ${name}`}
        placeholder="+  Add a card"
        enterKeyHint="done"
        maxLength={MAX_TITLE}
        value={title}
        onChange={({ target }) => setTitle(target.value)}
      />
    </form>
  )
}
