import type { Story, StoryIndex } from '../playback/frame';

/** A story is found by its file's name, so a new one needs no line here. */
const MODULES = import.meta.glob<Record<string, unknown>>('./**/*.story.ts', { eager: true });

function isStory(exported: unknown): exported is Story<unknown, unknown> {
  return typeof exported === 'object' && exported !== null && 'algorithm' in exported && 'frame' in exported;
}

const STORIES = new Map(
  Object.values(MODULES)
    .flatMap((module) => Object.values(module).filter(isStory))
    .map((story) => [story.algorithm.name, story]),
);

export const algorithmStory: StoryIndex = (algorithm) => {
  const story = STORIES.get(algorithm);
  if (!story) throw new Error(`The algorithm ${algorithm} has no story. It belongs in a file src/stories/…/*.story.ts`);
  return story;
};
