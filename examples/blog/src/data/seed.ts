import { Collection, transaction } from '@eddydb/core'
import { authors } from './authors'
import { comments } from './comments'
import { posts } from './posts'
import { sampleAuthors, sampleComments, samplePosts } from './samples'
import { stored } from './stored'

/**
 * Adds the samples on the first visit. A marker is stored in the same transaction, since an empty blog may be one whose
 * posts were deleted.
 *
 * Tabs that start together take turns. Each opens the marker's collection only when its turn has come, because one that
 * was opened earlier might not have heard of the other tab's write yet.
 */
export async function seedOnce(): Promise<void> {
  await navigator.locks.request('blog-seed', async () => {
    const markers = new Collection(stored<{ id: string }>('markers'))
    await markers.isReady()
    if (!markers.findOne('seeded')) {
      transaction(() => {
        markers.insert({ id: 'seeded' })
        authors.insertMany(sampleAuthors)
        posts.insertMany(samplePosts)
        comments.insertMany(sampleComments)
      })
    }
    // This waits for the save, so the lock is held until the next tab can read it.
    await markers.dispose()
  })
}
