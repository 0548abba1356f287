import { render } from 'preact';
import { App } from './components/app.js';
import { reload } from './store/browsing.js';
import { hasWorkLeft } from './store/editing.js';

render(<App />, document.body);
void reload();

// Someone who comes back from Xcode or an editor must see what they did there.
addEventListener('focus', () => void reload());
// A restarted command prints an address that differs only in its fragment, and that loads no page.
addEventListener('hashchange', () => void reload());
addEventListener('beforeunload', (event) => {
  if (hasWorkLeft()) event.preventDefault();
});
