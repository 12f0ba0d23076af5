/** Receives an algorithm's events. Call it as `trace?.({ … })`: without a trace, the event is never built. */
export type Trace<Event> = (event: Event) => void;

/** Names an algorithm that can be watched, and ties what it works on to the events that it reports. */
export interface Algorithm<Subject, Event> {
  readonly name: string;
  /** Whether there is something to see even if the automaton is too large to draw. */
  readonly showsLarge?: boolean;
  /** Never set: it only carries the two types. */
  readonly types?: [Subject, Event];
}

/** A step calls this for each algorithm that it starts. The watcher may decline, and then there is no trace. */
export interface Watch {
  <Subject, Event>(algorithm: Algorithm<Subject, Event>, subject: NoInfer<Subject>): Trace<Event> | undefined;
  /** Whether it would follow an algorithm on this subject. A step asks before it does work only to be watched. */
  readonly wouldFollow?: (subject: unknown) => boolean;
}
