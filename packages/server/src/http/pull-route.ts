import type { Scope } from '../access'
import { Refusal } from '../limits'
import type { Answer, Ask } from '../reading/pull'
import type { Call } from './call'
import { checkCollection, checkOwner, checkPullHeads, checkVersion, type PullHead } from './heads'

function askOf({ checkpoint, partitions, owner, version, clients }: PullHead, scope: Scope): Ask {
  return { scope, checkpoint, partitions, owner, wantsVersions: version !== undefined, clients }
}

async function answer({ services, report }: Call, asks: Ask[]): Promise<Answer> {
  if (asks.length === 0) return { pages: [], isWhole: true, links: [], rows: 0 }
  const result = await services.pulls.answer((await services.database()).query, asks)
  report.rows = result.rows
  return result
}

/** Protocol 1. */
export async function pullSingle(call: Call, query: Record<string, string | undefined>): Promise<string> {
  const name = checkCollection(query.collection)
  const [scope] = await call.scopesOf([name])
  if (scope instanceof Refusal) throw scope
  const version = checkVersion(query.version === undefined ? undefined : Number(query.version))
  const head = {
    name,
    version,
    owner: checkOwner(query.owner),
    checkpoint: query.checkpoint,
    partitions: undefined,
    clients: [],
  }
  return `{${(await answer(call, [askOf(head, scope!)])).pages[0]}}`
}

/** One collection that is refused does not hold up the others. */
export async function pullJoint(call: Call, body: unknown): Promise<string> {
  const heads = checkPullHeads(body)
  const scopes = await call.scopesOf(heads.map(({ name }) => name))
  // So that a proxy, or an app's `fetch` that renews a token, sees it too.
  const isUnauthorized = (scope: Scope | Refusal): boolean => scope instanceof Refusal && scope.status === 401
  if (scopes.length > 0 && scopes.every(isUnauthorized)) throw scopes[0] as Refusal
  const asks = scopes.flatMap((scope, i) => (scope instanceof Refusal ? [] : askOf(heads[i]!, scope)))
  const { pages, isWhole, links } = await answer(call, asks)
  const texts = scopes.map((scope) =>
    scope instanceof Refusal ? JSON.stringify({ status: scope.status, error: scope.message }) : `{${pages.shift()}}`,
  )
  return `{"pages":[${texts.join()}],${JSON.stringify({ isWhole, links }).slice(1)}`
}
