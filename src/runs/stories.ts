import type { StoryIndex } from '../playback/frame';
import { algorithmStory } from '../stories';
import { byHandStory } from '../teaching/moves/by-hand.story';

/** Work by hand is told like an algorithm, but its story needs `teaching`, which `stories` may not import. */
export const storyOf: StoryIndex = (algorithm) =>
  algorithm === byHandStory.algorithm.name ? byHandStory : algorithmStory(algorithm);
