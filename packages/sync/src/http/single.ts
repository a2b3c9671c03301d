import type { Load } from '../convoy/contract'
import type { Doc } from '../edits/mutation'
import { progressOf } from '../exchange/backend'
import { callerOf } from '../exchange/replies'
import type { PullParameters, PullResult, PushParameters, PushResult, Rejection } from '../types'
import { type Connection, hasStatus } from './connection'
import { decodeReply, malformed } from './decode'
import { checkPage, resultOf } from './page'
import { unitsOf } from './units'
import { type Post, Upload } from './upload'

// Protocol 1: each request is about one collection.

const OTHER_CALLER = 409

export async function pullSingle(
  connection: Connection,
  name: string,
  parameters: PullParameters,
): Promise<PullResult<Doc>> {
  const { checkpoint, version, owner, primaryKey } = parameters
  const fields = Object.entries({ collection: name, checkpoint, version, owner }).filter(
    ([, value]) => value !== undefined,
  )
  const query = fields.map(([field, value]): [string, string] => [field, String(value)])
  return resultOf(checkPage(name, decodeReply(name, await connection.read({ route: 'pull', query }))), primaryKey)
}

export async function pushSingle(
  connection: Connection,
  name: string,
  parameters: Pick<PushParameters, 'owner' | 'version'> & Pick<Load, 'mutations'>,
): Promise<PushResult> {
  const { owner, version, mutations } = parameters
  const load: Load = { name, owner, version, mutations }
  const post: Post = async (units) => {
    const head = JSON.stringify({ collection: name, owner, version }).slice(0, -1)
    const text = await connection.read({
      route: 'push',
      body: `${head},"mutations":[${units.map(({ edits }) => edits[0]!.text).join()}]}`,
    })
    // A captive portal answers with 200 too, and must not pass for an acknowledgement.
    const { rejected } = decodeReply(name, text)
    if (!Array.isArray(rejected)) throw malformed(name, text)
    return { settled: units.length, rejected: rejected.map((one: Rejection) => [load, one]), refused: [] }
  }
  const [outcome] = await new Upload([load], post).run(unitsOf([load], false))
  const { error, settled, rejected } = outcome!
  if (!('error' in outcome!)) return { rejected }
  const caller = hasStatus(error, OTHER_CALLER) ? callerOf(error.cause) : undefined
  if (caller !== undefined) return { caller }
  progressOf.set(mutations, { settled, rejected })
  throw error
}
