import { createSignal, onMount } from 'solid-js'
import type { PostText } from '../data/posts'

export function PostForm(props: {
  initial?: PostText
  action: string
  onSubmit: (text: PostText) => void
  onCancel: () => void
}) {
  const [title, setTitle] = createSignal(props.initial?.title ?? '')
  const [body, setBody] = createSignal(props.initial?.body ?? '')
  const isComplete = () => title().trim() !== '' && body().trim() !== ''

  function submit(event: SubmitEvent) {
    event.preventDefault()
    props.onSubmit({ title: title().trim(), body: body().trim() })
  }

  return (
    <form class="post-form" onSubmit={submit}>
      <input
        ref={(input) => onMount(() => input.focus())}
        aria-label="Title"
        placeholder="Title"
        value={title()}
        onInput={(event) => setTitle(event.target.value)}
      />
      <textarea
        aria-label="Text"
        placeholder="What did the river bring today?"
        rows={6}
        value={body()}
        onInput={(event) => setBody(event.target.value)}
      />
      <div>
        <button class="primary" disabled={!isComplete()}>
          {props.action}
        </button>
        <button type="button" onClick={() => props.onCancel()}>
          Cancel
        </button>
      </div>
    </form>
  )
}
