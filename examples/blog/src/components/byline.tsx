import type { ParentProps } from 'solid-js'
import type { Author } from '../data/authors'

const day = new Intl.DateTimeFormat('en', { month: 'short', day: 'numeric' })

export function Avatar(props: { author?: Author }) {
  const initial = () => [...(props.author?.name ?? '?')][0]
  return (
    <span class="avatar" style={{ '--hue': props.author?.hue ?? 0 }} aria-hidden="true">
      {initial()}
    </span>
  )
}

/** The author may be missing for a moment: another tab's transaction arrives one collection at a time. */
export function Byline(props: ParentProps<{ author?: Author; date: Date }>) {
  return (
    <div class="byline">
      <Avatar author={props.author} />
      <b>{props.author?.name ?? 'Unknown'}</b>
      {props.children}
      <time datetime={props.date.toISOString()}>{day.format(props.date)}</time>
    </div>
  )
}
