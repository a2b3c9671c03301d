<script>
  import { liveQuery } from '../index'

  const { query, show, fail } = $props()
  let parameter = $state(1)
  export const setParameter = (value) => (parameter = value)

  const list = $derived(query(parameter))
  const rows = liveQuery(() => list)
</script>

<svelte:boundary onerror={fail}><i {@attach () => void show(rows.current)}></i></svelte:boundary>
