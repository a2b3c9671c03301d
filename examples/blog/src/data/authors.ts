import { BaseEntity, Collection } from '@eddydb/core'
import { posts } from './posts'
import { stored } from './stored'

export interface AuthorData {
  id: string
  name: string
  hue: number
}

export class Author extends BaseEntity<AuthorData> {
  posts() {
    return posts.find({ authorId: this.id })
  }
}

class Authors extends Collection<AuthorData, string, AuthorData, Author> {
  constructor() {
    super({ ...stored<AuthorData>('authors'), transform: (author) => new Author(author) })
  }

  all() {
    return this.find({}, { sort: { id: 1 } })
  }

  rename(id: string, name: string) {
    this.updateOne({ id }, { $set: { name } })
  }
}

export const authors = new Authors()
