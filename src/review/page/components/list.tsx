import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { activeKey, catalog, language, matches, page, query, strings } from '../store/state.js';
import { Row } from './row.js';

export function List(): JSX.Element | null {
  const [source, target] = [catalog.value?.source, language.value];
  const scroller = useRef<HTMLDivElement>(null);
  const languages = useMemo(() => source && target && { source, target }, [source, target]);
  useLayoutEffect(() => {
    if (activeKey.value === strings.value[0]?.key) scroller.current?.scrollTo(0, 0);
  }, [page.value, matches.value?.keys[0], query.value]);
  if (!languages) return null;
  return (
    <div class="sheet" ref={scroller}>
      <h2 class="columns">
        <span>{languages.source.name}</span> <span class="unseen">to</span>{' '}
        <span class={languages.target.direction}>{languages.target.name}</span>
      </h2>
      <ol class="strings" aria-label="Strings" aria-busy={!matches.value}>
        {strings.value.map((string) => (
          <Row key={string.key} string={string} languages={languages} isActive={string.key === activeKey.value} />
        ))}
      </ol>
      {strings.value.length === 0 && <p class="empty">{matches.value ? 'No string matches.' : 'Reading…'}</p>}
    </div>
  );
}
