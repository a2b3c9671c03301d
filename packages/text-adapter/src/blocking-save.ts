import { isEqual } from '@eddydb/core'
import { createPatch, type Patch } from '@eddydb/core/extend'
import { applyPatches, type Doc, type Documents } from './documents'
import { explain } from './explain'
import { type FileContents, RETURN_MILLISECONDS, type Rewrite } from './file-contents'
import type { Format } from './format'
import type { BlockingFile, ExitSave } from './text-file'

/** What has been stored at exit so far: the documents that were found, and the patches that were applied to them. */
interface Progress {
  found: Documents
  patches: readonly Patch[]
}

/**
 * The patches that are still needed. The collection never hears of a save at exit, so it lists the same writes again,
 * and leaves out those that were undone since, such as an insert that a later exit listener removed.
 */
function remaining(progress: Progress, unsaved: readonly Patch[]): Patch[] {
  const stored = applyPatches(progress.found, progress.patches)
  const wanted = applyPatches(progress.found, unsaved)
  const ids = new Set([...progress.patches, ...unsaved].map(({ id }) => id))
  return [...ids]
    .filter((id) => !isEqual(stored.get(id), wanted.get(id)))
    .map((id) => createPatch(id, stored.get(id), wanted.get(id)))
}

/** Stores a collection's unsaved writes without leaving the task. */
export class BlockingSave implements ExitSave {
  private progress: Progress | undefined

  constructor(
    private readonly place: string,
    private readonly file: BlockingFile,
    private readonly contents: FileContents,
    private readonly context: Format['context'],
  ) {}

  prepare(): void {
    this.unsaved()
  }

  isWriteAhead(): boolean {
    return this.context.isWriteAhead?.() ?? false
  }

  run(): void {
    const { progress } = this
    const unsaved = this.unsaved()
    const patches = progress ? remaining(progress, unsaved) : unsaved
    if (patches.length === 0) return
    try {
      const { before } = this.update(patches)
      this.progress = { found: progress?.found ?? before.documents, patches: unsaved }
    } catch (error) {
      throw explain('write', this.place, error)
    }
  }

  /** For a program that went on after all, as one does that only emits `exit`: its collection is catching up. */
  reset(): void {
    this.progress = undefined
  }

  private unsaved(): Patch[] {
    const load = (): Doc[] => {
      try {
        return [...this.read().values()]
      } catch (error) {
        throw explain('read', this.place, error)
      }
    }
    return this.context.unsaved?.(load) ?? []
  }

  private read(): Documents {
    const { file, contents } = this
    let bytes = file.read()
    for (const milliseconds of RETURN_MILLISECONDS) {
      if (!contents.hasVanished(bytes)) break
      file.pause(milliseconds)
      bytes = file.read()
    }
    contents.latest = contents.parse(bytes, false) ?? this.update([]).after
    return contents.latest.documents
  }

  private update(patches: readonly Patch[]): Rewrite {
    let rewrite: Rewrite | undefined
    this.file.update((bytes) => {
      rewrite = this.contents.rewrite(bytes, patches)
      return rewrite?.replacement
    })
    if (!rewrite) {
      this.read()
      return this.update(patches)
    }
    this.contents.latest = rewrite.after
    return rewrite
  }
}
