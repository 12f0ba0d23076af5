import { DOCUMENT_LIMITS } from '../../formats/document/fields';
import { showWord } from '../../formats/notation/words';
import { plainText } from '../../playback/caption';
import { shortened } from '../../text/english';
import { forStudents, handInOf, type OpenSet, type ProblemSet } from '../sets/problem-set';
import type { ClassMarks, MarkedStudent } from './mark-class';

/** A row for each student and problem, under its heading. */
export function rowsOfMarks({ students }: ClassMarks): (string | number)[][] {
  return [
    ['student', 'problem', 'points', 'of', 'feedback'],
    ...students.flatMap(({ student, answers }) =>
      answers.map(({ problem, points, of, remark, isFlagged }) => [
        student,
        problem,
        points,
        of,
        `${isFlagged ? 'FLAGGED: ' : ''}${plainText(remark)}`,
      ]),
    ),
  ];
}

export function totalOf({ answers }: MarkedStudent, measure: 'points' | 'of' = 'points'): number {
  return Math.round(100 * answers.reduce((sum, answer) => sum + answer[measure], 0)) / 100;
}

export function rowsOfTotals({ students }: ClassMarks): (string | number)[][] {
  return [
    ['student', 'points', 'of', 'flagged'],
    ...students.map((marked) => [
      marked.student,
      totalOf(marked),
      totalOf(marked, 'of'),
      marked.answers.filter(({ isFlagged }) => isFlagged).length,
    ]),
  ];
}

export interface CommonMistake {
  readonly word: string;
  readonly isAccepted: boolean;
  readonly count: number;
}

const MOST_LISTED = 3;

/** The words that most students got wrong in one problem. */
export function commonMistakes({ students }: ClassMarks, problem: string): CommonMistake[] {
  const found = new Map<string, CommonMistake>();
  for (const answer of students.flatMap(({ answers }) => answers.filter((one) => one.problem === problem))) {
    for (const [letters, isAccepted] of [
      [answer.wronglyAccepted, true],
      [answer.wronglyRejected, false],
    ] as const) {
      if (!letters) continue;
      const word = showWord(letters, [letters]);
      const key = `${isAccepted} ${word}`;
      found.set(key, { word, isAccepted, count: 1 + (found.get(key)?.count ?? 0) });
    }
  }
  return [...found.values()].sort((a, b) => b.count - a.count || a.word.length - b.word.length).slice(0, MOST_LISTED);
}

export function mistakesInWords(mistakes: readonly CommonMistake[]): string {
  return mistakes
    .map(({ word, isAccepted, count }) => `${shortened(word, 40)} ${isAccepted ? 'accepted' : 'rejected'} (${count})`)
    .join(', ');
}

/** The lecturer's set with one student's answers in it, open at a problem. */
export function handInOfStudent(
  set: ProblemSet,
  { student, studentId, answers }: MarkedStudent,
  page: number,
): OpenSet {
  const work = answers.map(({ problem, answer }) => ({ id: problem, answer }));
  const name = student.slice(0, DOCUMENT_LIMITS.title);
  return { ...handInOf({ ...forStudents(set), work, name, studentId }), studentId: '', page };
}
