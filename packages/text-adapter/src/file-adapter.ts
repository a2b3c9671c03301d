import type { Patch, PersistenceAdapter } from '@eddydb/core'
import { createTextAdapter, type DocumentStore, type Written } from './adapter'
import { applyPatches, type Documents } from './documents'
import { decodeText, encodeText, printLike } from './file-text'
import type { Format, TextAdapterOptions } from './format'

export interface Replacement {
  bytes: Uint8Array<ArrayBuffer>
  /** If set, the present bytes must first be stored in a second file, whose name is this one's with the suffix. */
  backupSuffix?: string | undefined
}

/** What a platform provides. A missing file reads as no bytes. */
export interface TextFile {
  read(): Promise<Uint8Array>
  /**
   * Replaces the file atomically, with no other writer between the read and the write. `change` may be called again
   * after a conflict, and gives `undefined` to leave the file alone.
   */
  update(change: (bytes: Uint8Array) => Replacement | undefined): Promise<void>
  watch(listener: () => void): () => void
}

interface Contents {
  text: string
  documents: Documents
  isPlain: boolean
  isOutdated: boolean
}

/** Editors empty or remove a file just before they write it. A file that had documents gets this long to return. */
const RETURN_MILLISECONDS = [10, 40, 150, 300]

class FileStore implements DocumentStore {
  /** As last read or written. While the text is the same, it is not parsed again. */
  private contents: Contents | undefined
  /** Whether the file was a plain list with documents when it was opened, and so may be another program's. */
  private wasFound: boolean | undefined

  constructor(
    private readonly file: TextFile,
    private readonly format: Format,
  ) {}

  watch(listener: () => void): () => void {
    return this.file.watch(listener)
  }

  async read(): Promise<Documents> {
    let bytes = await this.file.read()
    for (const pause of RETURN_MILLISECONDS) {
      if (!this.hasVanished(bytes)) break
      await new Promise((resolve) => setTimeout(resolve, pause))
      bytes = await this.file.read()
    }
    this.contents = this.parse(bytes, false) ?? (await this.update([]))[1]
    return this.contents.documents
  }

  async write(patches: readonly Patch[]): Promise<Written> {
    const [before, after] = await this.update(patches)
    this.contents = after
    return [before.documents, after.documents]
  }

  private hasVanished(bytes: Uint8Array): boolean {
    return bytes.length === 0 && !!this.contents?.documents.size
  }

  private async update(patches: readonly Patch[]): Promise<[Contents, Contents]> {
    let result: [Contents, Contents] | undefined
    await this.file.update((bytes) => {
      result = undefined
      if (patches.length > 0 && this.hasVanished(bytes)) return undefined
      const before = this.parse(bytes, true)!
      const isNeeded = patches.length > 0 || before.isOutdated
      const after = isNeeded ? this.print(applyPatches(before.documents, patches), before) : before
      result = [before, after]
      if (after.text === before.text) return undefined
      const needsBackup = this.wasFound && before.isPlain && !after.isPlain
      return { bytes: encodeText(after.text), backupSuffix: needsBackup ? '.eddydb-backup' : undefined }
    })
    if (result) return result
    await this.read()
    return this.update(patches)
  }

  /** Older data is migrated only by the one writer, so that it happens once. A mere reader gets `undefined`. */
  private parse(bytes: Uint8Array, isWriter: boolean): Contents | undefined {
    const { format } = this
    const text = decodeText(bytes)
    if (text === this.contents?.text) return this.contents
    const envelope = format.readEnvelope(text)
    const isOutdated = !!text.trim() && (envelope?.version ?? 1) < format.context.version
    if (isOutdated && !isWriter) return undefined
    const documents = envelope ? format.unpack(envelope.documents, envelope.version) : format.readPlain(text)
    this.wasFound ??= !envelope && documents.size > 0
    return { text, documents, isPlain: !envelope, isOutdated }
  }

  private print(documents: Documents, before: Contents): Contents {
    const { format } = this
    const list = [...documents.values()]
    const print = (json: unknown): string => printLike(before.text, json)
    const plain = before.isPlain ? format.writePlain(list, print) : undefined
    const text = plain ?? print(format.createEnvelope({ documents: format.pack(list) }))
    return { text, documents, isPlain: plain !== undefined, isOutdated: false }
  }
}

/** An adapter that keeps a collection in one file, and rewrites it on each save. */
export function createFileAdapter<T extends object, I>(
  place: string,
  file: TextFile,
  options?: TextAdapterOptions<T>,
): PersistenceAdapter<T, I> {
  return createTextAdapter(place, (format) => new FileStore(file, format), options)
}
