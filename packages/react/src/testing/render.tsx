import { act, Component, startTransition } from 'react'
import { createRoot } from 'react-dom/client'
import { onTestFinished } from 'vitest'

export class Boundary extends Component {
  state = { error: undefined }

  static getDerivedStateFromError = (error) => ({ error })

  componentDidCatch(error) {
    this.props.onError?.(error)
  }

  render() {
    return this.state.error ? `Failed: ${this.state.error.message}` : this.props.children
  }
}

export async function render(page) {
  const element = document.createElement('div')
  const root = createRoot(element)
  const show = (next) => act(async () => root.render(next))
  const showInTransition = (next) => act(async () => startTransition(() => root.render(next)))
  onTestFinished(() => act(() => root.unmount()))
  await show(page)
  return { text: () => element.textContent, show, showInTransition }
}
