import type { AuthorData } from './authors'
import type { CommentData } from './comments'
import type { PostData } from './posts'

const hoursAgo = (hours: number) => new Date(Date.now() - hours * 3_600_000)

export const sampleAuthors: AuthorData[] = [
  { id: 'beaver', name: 'Busy Beaver', hue: 50 },
  { id: 'heron', name: 'Grey Heron', hue: 250 },
  { id: 'otter', name: 'River Otter', hue: 165 },
]

export const samplePosts: PostData[] = [
  {
    id: 'standing-still',
    authorId: 'heron',
    createdAt: hoursAgo(5),
    title: 'In praise of standing still',
    body: 'Younger birds search the whole river every time they feel hungry. I pick one good spot behind a rock, and let the river tell me when something has changed.\n\nIt looks like idleness. It is the only method I know that works as well on a large river as on a small one.',
  },
  {
    id: 'dam',
    authorId: 'beaver',
    createdAt: hoursAgo(50),
    title: 'Half a dam is no dam',
    body: 'After the spring flood I have a new rule: either every log goes in, or they all go back on the bank. The ducks downstream are told once, when it is finished.',
  },
  {
    id: 'pebbles',
    authorId: 'otter',
    createdAt: hoursAgo(140),
    title: 'How I keep four hundred pebbles in order',
    body: 'One heap for each colour, and each heap from small to large. Putting a pebble away takes a moment longer, but I have not had to turn over the whole collection since autumn.',
  },
]

export const sampleComments: CommentData[] = (
  [
    ['standing-still', 'otter', 4, 'I tried this for almost nine seconds. Exhausting.'],
    ['standing-still', 'heron', 3, 'That is eight more than last year. Keep at it.'],
    ['dam', 'heron', 44, 'The ducks asked me to pass on their thanks.'],
  ] as const
).map(([postId, authorId, hours, text], i) => ({
  id: `sample-${i}`,
  postId,
  authorId,
  text,
  createdAt: hoursAgo(hours),
}))
