import { createLiveQuery } from '@eddydb/solid'
import { Index, Show } from 'solid-js'
import { type Author, authors } from '../data/authors'
import { Avatar } from './byline'

const countOfPosts = (count: number) => `${count} ${count === 1 ? 'post' : 'posts'}`

export function AuthorPicker(props: { writer?: Author; onPick: (id: string) => void }) {
  const all = createLiveQuery(() => authors.all())

  function rename(author: Author, field: HTMLInputElement) {
    const name = field.value.trim()
    if (name) authors.rename(author.id, name)
    else field.value = author.name
  }

  return (
    <section class="authors">
      <h2 id="writing-as">Writing as</h2>
      <div role="radiogroup" aria-labelledby="writing-as">
        <Index each={all()}>
          {(author) => (
            <label>
              <input
                type="radio"
                name="writer"
                checked={author().id === props.writer?.id}
                onChange={() => props.onPick(author().id)}
              />
              <Avatar author={author()} />
              <b>{author().name}</b>
              <small>{countOfPosts(author().posts().count())}</small>
            </label>
          )}
        </Index>
      </div>
      <Show when={props.writer}>
        {(writer) => (
          <label class="pen-name">
            Pen name
            <input value={writer().name} onChange={(event) => rename(writer(), event.target)} />
          </label>
        )}
      </Show>
    </section>
  )
}
