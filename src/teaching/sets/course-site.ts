import type { Answer, Work } from '../tasks/common/answer';
import { markAnswer } from '../tasks/judge';
import { type OpenSet, scoreOf, variantFor } from './problem-set';
import { savedIn, suspendDataOf } from './suspend-data';

// A practice set inside a SCORM 1.2 package, and what it reports to the course site around it.

/** What a course site offers a SCORM 1.2 package. Every value is a text. */
export interface CourseSite {
  LMSInitialize(nothing: ''): string;
  LMSGetValue(name: string): string;
  LMSSetValue(name: string, value: string): string;
  LMSCommit(nothing: ''): string;
  LMSFinish(nothing: ''): string;
}

export class ScormSession {
  private readonly began = Date.now();
  /** If the work can't be restored, the score that it earned still stands. */
  private earned: number;
  /** What the site has last confirmed. */
  private committed?: string;
  private readonly shares = new WeakMap<Answer, number>();

  private constructor(private readonly site: CourseSite) {
    this.earned = Number(site.LMSGetValue('cmi.core.score.raw')) || 0;
  }

  static begin(site: CourseSite | undefined): ScormSession | undefined {
    return site && String(site.LMSInitialize('')) === 'true' ? new ScormSession(site) : undefined;
  }

  /** The set as the student left it. */
  resumed(fresh: OpenSet): OpenSet {
    const studentId = String(this.site.LMSGetValue('cmi.core.student_id')) || 'unknown';
    return { ...fresh, ...savedIn(String(this.site.LMSGetValue('cmi.suspend_data'))), studentId };
  }

  /** Commits the work, unless the site has it already and the student is not leaving. `lost` are the answers that had no room. */
  report(open: OpenSet, isLeaving = false): { isSaved: boolean; lost: string[] } {
    const judged = { ...open, work: open.work.map((own) => this.withMark(open, own)) };
    const { points, of } = scoreOf(judged);
    const { text, lost } = suspendDataOf(judged);
    if (text === this.committed && !isLeaving) return { isSaved: true, lost };
    this.earned = Math.max(this.earned, of === 0 ? 0 : Math.floor((10_000 * points) / of) / 100);
    const values = {
      'cmi.suspend_data': text,
      'cmi.core.score.min': '0',
      'cmi.core.score.max': '100',
      'cmi.core.score.raw': String(this.earned),
      'cmi.core.lesson_status': this.earned === 100 ? 'completed' : 'incomplete',
      'cmi.core.session_time': timespanOf(Date.now() - this.began),
      'cmi.core.exit': 'suspend',
    };
    const answers = [
      ...Object.entries(values).map(([name, value]) => this.site.LMSSetValue(name, value)),
      this.site.LMSCommit(''),
    ];
    const isSaved = answers.every((answer) => String(answer) === 'true');
    this.committed = isSaved ? text : undefined;
    return { isSaved, lost };
  }

  finish(): void {
    this.site.LMSFinish('');
  }

  /** An answer counts whether or not the student has pressed Check. It is judged here, since a closing page can't wait for a worker. */
  private withMark(open: OpenSet, work: Work): Work {
    const { answer, best = 0 } = work;
    const problem = open.set.problems.find(({ id }) => id === work.id);
    if (!problem || !answer || best === 1) return work;
    if (!this.shares.has(answer))
      this.shares.set(answer, markAnswer(variantFor(problem, open.studentId), answer).share);
    return { ...work, best: Math.max(best, this.shares.get(answer) ?? 0) || undefined };
  }
}

/** HHHH:MM:SS. */
function timespanOf(ms: number): string {
  const seconds = Math.max(0, Math.round(ms / 1_000));
  return [Math.min(9_999, Math.floor(seconds / 3_600)), Math.floor(seconds / 60) % 60, seconds % 60]
    .map((part) => String(part).padStart(2, '0'))
    .join(':');
}
