import { BaseEntity, Collection, createIndex } from '@eddydb/core'
import { authors } from './authors'
import { posts } from './posts'
import { stored } from './stored'

export interface CommentData {
  id: string
  postId: string
  authorId: string
  text: string
  createdAt: Date
}

export class Comment extends BaseEntity<CommentData> {
  author() {
    return authors.findOne(this.authorId)
  }

  post() {
    return posts.findOne(this.postId)
  }

  isByPostAuthor() {
    return this.post()?.authorId === this.authorId
  }
}

class Comments extends Collection<CommentData, string, CommentData, Comment> {
  constructor() {
    super({
      ...stored<CommentData>('comments'),
      transform: (comment) => new Comment(comment),
      indices: [createIndex('postId')],
    })
  }

  onPost(postId: string) {
    return this.find({ postId }, { sort: { createdAt: 1, id: 1 } })
  }

  add(postId: string, authorId: string, text: string) {
    return this.insert({ postId, authorId, text, createdAt: new Date() })
  }
}

export const comments = new Comments()
