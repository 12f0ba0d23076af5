import { type RefObject, useEffect, useRef } from 'react';

/** Scrolls to an element whenever it has news. Under a long table, or on a phone, feedback would go unseen. */
export function useInSight(news: unknown): RefObject<HTMLDivElement | null> {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (news) element.current?.scrollIntoView({ block: 'nearest' });
  }, [news]);
  return element;
}
