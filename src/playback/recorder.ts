import type { Nfa } from '../core/automaton/nfa';
import { countNodes, type Regex } from '../core/regex/expression';
import type { Watch } from '../core/trace';
import { isDrawable } from '../drawing/drawable';
import type { StoryIndex } from './frame';

/** One run of one algorithm. A step is one chapter or several. */
export interface Chapter {
  readonly algorithm: string;
  readonly subject: unknown;
  readonly events: readonly unknown[];
}

export interface Recording {
  readonly chapters: readonly Chapter[];
  /** `main`: there were too many frames to keep all. `nothing`: the step is too large to watch. */
  readonly kept: 'all' | 'main' | 'nothing';
}

export const MOST_FRAMES = 50_000;

/** With more nodes than this an expression can't be read on a screen, and may be too deep to post. */
const MOST_NODES = 1_000;

/** Records the algorithms of one stage, for as long as there is something to see. */
export class Recorder {
  private chapters: (Chapter & { events: unknown[] })[] = [];
  private kept: Recording['kept'] = 'all';
  private count = 0;

  constructor(
    private readonly storyOf: StoryIndex,
    private readonly mostFrames: number = MOST_FRAMES,
  ) {}

  private readonly follow: Watch = ({ name, showsLarge }, subject) => {
    if (!showsLarge && !canBeShown(subject)) this.giveUp();
    if (this.kept === 'nothing') return undefined;
    const chapter = { algorithm: name, subject, events: new Array<unknown>() };
    this.chapters.push(chapter);
    return (event) => {
      if (this.kept === 'nothing' || (this.kept === 'main' && !this.isEssential(name, event))) return;
      chapter.events.push(event);
      if (!canBeShown(event)) this.giveUp();
      else if (++this.count > this.mostFrames) this.thin();
    };
  };

  readonly watch: Watch = Object.assign(this.follow, { wouldFollow: canBeShown });

  finish(): Recording {
    return { chapters: this.chapters, kept: this.kept };
  }

  private thin(): void {
    for (const chapter of this.chapters)
      chapter.events = chapter.events.filter((event) => this.isEssential(chapter.algorithm, event));
    this.kept = 'main';
    this.count = this.chapters.reduce((sum, { events }) => sum + events.length, 0);
    if (this.count > this.mostFrames) this.giveUp();
  }

  private isEssential(algorithm: string, event: unknown): boolean {
    const story = this.storyOf(algorithm);
    return story.isMain?.(event) !== false || story.isNeeded?.(event) === true;
  }

  private giveUp(): void {
    this.kept = 'nothing';
    this.chapters = [];
  }
}

/** Subjects and events hold what is to be drawn under these names. */
function canBeShown(data: unknown): boolean {
  const { nfa, result, regex } = data as { nfa?: Nfa; result?: Nfa; regex?: Regex };
  return (!regex || isShowable(regex)) && (!nfa || isDrawable(nfa)) && (!result || isDrawable(result));
}

export function isShowable({ tree }: Regex): boolean {
  return countNodes(tree) <= MOST_NODES;
}
