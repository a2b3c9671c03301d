import type { ReactNode } from 'react'

export function Brand(): ReactNode {
  return (
    <h1>
      <img src="/logo.svg" alt="" width={30} height={30} />
      EddyDB <span>Atlas</span>
    </h1>
  )
}
