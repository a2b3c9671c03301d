<script>
  import { liveQuery } from '../index'

  const { tasks } = $props()
  const rows = liveQuery(() => tasks.find({ list: 1 }))
  const count = $derived(rows.current.length)
  const unshown = $derived(liveQuery(() => tasks.find().count()).current)
  export const readUnshown = () => unshown
</script>

{count}{#each rows.current as task (task.id)}<p>{task.title}</p>{/each}
