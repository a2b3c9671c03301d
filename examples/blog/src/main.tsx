import '@fontsource-variable/inter'
import '@fontsource-variable/newsreader'
import { render } from 'solid-js/web'
import { App } from './components/app'
import './styles/base.css'
import './styles/posts.css'
import './styles/sidebar.css'

render(() => <App />, document.getElementById('root')!)
