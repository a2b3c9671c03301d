<script>
  const { read, show, fail } = $props()
  let parameter = $state(1)
  export const setParameter = (value) => (parameter = value)
</script>

<svelte:boundary onerror={fail}><i {@attach () => void show(read(() => parameter))}></i></svelte:boundary>
