import { type Doc, setField } from '../values/document'

// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- it is there to be extended
class Entity {
  constructor(document: Doc) {
    for (const field of Object.keys(document)) {
      // Under field tracking a field is a getter, and has to stay one for its reads to be tracked.
      const { get } = Object.getOwnPropertyDescriptor(document, field)!
      if (get) Object.defineProperty(this, field, { get, enumerable: true, configurable: true })
      else setField(this as Doc, field, document[field])
    }
  }
}

/** The base of a class for the `transform` option. An instance has the fields of the document that it was made from. */
export const BaseEntity = Entity as new <T extends object>(document: T) => T

export type BaseEntity<T extends object> = T
