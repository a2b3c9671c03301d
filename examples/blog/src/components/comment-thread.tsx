import { createLiveQuery } from '@eddydb/solid'
import { createSignal, For, Show } from 'solid-js'
import type { Author } from '../data/authors'
import { comments } from '../data/comments'
import type { Post } from '../data/posts'
import { Byline } from './byline'

export function CommentThread(props: { post: Post; writer?: Author }) {
  const thread = createLiveQuery(() => props.post.comments())
  const [draft, setDraft] = createSignal('')
  let field: HTMLInputElement | undefined

  function submit(event: SubmitEvent) {
    event.preventDefault()
    if (!props.writer || !draft().trim()) return
    comments.add(props.post.id, props.writer.id, draft().trim())
    setDraft('')
  }

  function remove(id: string) {
    comments.removeOne({ id })
    field?.focus()
  }

  return (
    <div class="thread">
      <ul aria-label="Comments">
        <For each={thread()}>
          {(comment) => (
            <li>
              <header>
                <Byline author={comment.author()} date={comment.createdAt}>
                  <Show when={comment.isByPostAuthor()}>
                    <span class="badge">Author</span>
                  </Show>
                </Byline>
                <button aria-label="Remove comment" onClick={[remove, comment.id]}>
                  ×
                </button>
              </header>
              <p>{comment.text}</p>
            </li>
          )}
        </For>
      </ul>
      <form onSubmit={submit}>
        <input
          ref={(input) => (field = input)}
          aria-label="Your comment"
          placeholder={`Reply as ${props.writer?.name ?? 'nobody'}`}
          value={draft()}
          onInput={(event) => setDraft(event.target.value)}
        />
        <button disabled={!props.writer}>Reply</button>
      </form>
    </div>
  )
}
