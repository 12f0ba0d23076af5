import { InputError } from '../../core/errors';
import { DOCUMENT_LIMITS } from '../../formats/document/fields';
import { BLANK, type Hand } from '../../formats/document/hand';
import { writeNfaText } from '../../formats/export/nfa';
import { attempt } from '../../formats/import/common/notes';
import { showWord } from '../../formats/notation/words';
import { plainText } from '../../playback/caption';
import { counted, formatCount, shortened } from '../../text/english';
import { replay } from '../moves/replay';
import { forStudents, handInOf, type OpenSet, type ProblemSet } from '../sets/problem-set';
import type { Answer } from '../tasks/common/answer';
import { automatonIn } from '../tasks/common/languages';
import { cellsIn, setInBraces } from '../tasks/common/worksheet';
import { kindOfTask, type Task } from '../tasks/task';
import { type Decisions, keyOfDecision, keyOfProblem } from './decisions';
import type { ClassMarks, MarkedAnswer, MarkedStudent } from './mark-class';

/** The marks as the lecturer has decided them. A dropped problem stays in its column, and is worth nothing. */
export function withDecisions(marks: ClassMarks, set: ProblemSet, { dropped, changes }: Decisions): ClassMarks {
  const byKey = new Map(Object.entries(changes));
  const changedStudents = new Set(Object.keys(changes).map((key) => key.replace(/^\S+ ?/, '')));
  const students = marks.students.map((student) => {
    const own = student.answers.map(({ group }) => byKey.get(keyOfDecision(group, student.key)));
    const answers = student.answers.map((answer, column): MarkedAnswer => {
      if (dropped.includes(keyOfProblem(set.problems[column])))
        return { ...answer, points: 0, of: 0, isFlagged: false, remark: ['This problem doesn’t count.'] };
      const decision = own[column] ?? byKey.get(answer.group);
      if (!decision) return answer;
      const points = decision.share === undefined ? answer.points : Math.round(100 * decision.share * answer.of) / 100;
      return { ...answer, points, comment: decision.comment, isChanged: points !== answer.points, isFlagged: false };
    });
    const made = changedStudents.has(student.key)
      ? Object.keys(changes).filter((key) => key.endsWith(` ${student.key}`)).length
      : 0;
    const hasLapsed = made > own.filter(Boolean).length;
    return {
      ...student,
      answers,
      flags: [
        ...student.flags,
        ...(hasLapsed ? ['A change of yours was to an answer that no longer counts, so it is not applied.'] : []),
      ],
    };
  });
  return { ...marks, students };
}

/** What the student is told of one answer. */
export function feedbackOn({ remark, isChanged, comment }: MarkedAnswer): string {
  return [plainText(remark), isChanged && 'Your teacher has changed the mark.', comment && `Comment: ${comment}`]
    .filter(Boolean)
    .join(' ');
}

export function flagCount({ answers, flags }: MarkedStudent): number {
  return answers.filter(({ isFlagged }, column) => isFlagged || (column === 0 && flags.length > 0)).length;
}

/** It adds up: every file was read, was ignored, or could not be used. */
export function accountInWords({ account: { files, sites, read, unusable, ignored }, students }: ClassMarks): string[] {
  const from =
    sites.length > 0
      ? `, recognised as a download from ${sites.join(' and ')}`
      : ', from no course site that Quotient knows';
  return [
    `${counted(files, 'file')}${from}.`,
    `${formatCount(read)} read, with the work of ${counted(students.length, 'student')}.`,
    ...[...ignored].map(([what, places]) => `${formatCount(places.length)} ignored: ${what}, such as ${places[0]}.`),
    ...(unusable > 0
      ? [
          `${formatCount(unusable)} could not be used. The reason stands under “Not marked”, or in the student’s feedback.`,
        ]
      : []),
  ];
}

/** A row for each student and problem, under its heading. What concerns a whole submission stands in its first row. */
export function rowsOfMarks({ students }: ClassMarks): (string | number)[][] {
  return [
    ['student', 'problem', 'points', 'of', 'feedback'],
    ...students.flatMap(({ student, answers, flags, note = [] }) =>
      answers.map((answer, column) => {
        const more = column === 0 ? [note, flags].flat() : [];
        const isFlagged = answer.isFlagged || (column === 0 && flags.length > 0);
        return [
          student,
          answer.problem,
          answer.points,
          answer.of,
          `${isFlagged ? 'FLAGGED: ' : ''}${[feedbackOn(answer), ...more].join(' ')}`,
        ];
      }),
    ),
  ];
}

export function totalOf({ answers }: MarkedStudent, measure: 'points' | 'of' = 'points'): number {
  return Math.round(100 * answers.reduce((sum, answer) => sum + answer[measure], 0)) / 100;
}

export function rowsOfTotals({ students }: ClassMarks): (string | number)[][] {
  return [
    ['student', 'points', 'of', 'flagged'],
    ...students.map((marked) => [marked.student, totalOf(marked), totalOf(marked, 'of'), flagCount(marked)]),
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

/** One student's answers with their marks, open at a problem. It holds no solution. */
export function feedbackOf(set: ProblemSet, { student, studentId, answers, note }: MarkedStudent, page = 0): OpenSet {
  const work = answers.map(({ problem, answer }) => ({ id: problem, answer }));
  const cut = (text: string): string => shortened(text, DOCUMENT_LIMITS.note / 2);
  const marks = answers.map((own, column) => ({
    points: own.points,
    of: own.of,
    feedback: cut([feedbackOn(own), column === 0 ? note : ''].join(' ').trim()),
  }));
  return {
    ...handInOf({ ...forStudents(set), work, name: student.slice(0, DOCUMENT_LIMITS.title), studentId }),
    studentId: '',
    page,
    marks,
  };
}

/** An answer for the eye: an automaton as `.nfa` text with its states' places, or else lines of text. */
export function answerToShow(task: Task, answer: Answer): Pick<Hand, 'start' | 'moved'> | string[] {
  switch (answer.kind) {
    case 'hand': {
      const { isDrawing, classes, moves, moved } = answer.value;
      if (isDrawing) return answer.value;
      if (moves.length === 0) return classes.map(setInBraces);
      return {
        start: writeNfaText(
          replay({ start: task.given?.text ?? BLANK, moves }).turns.at(-1)?.handState.nfa ?? automatonIn(task, 'given'),
        ),
        moved,
      };
    }
    case 'text':
      return [shortened(answer.value, 2_000)];
    case 'cut-words':
      return answer.value.map((row) => row.map((part) => part.trim() || 'ε').join(' · '));
    case 'picks':
      return answer.value;
    case 'cells': {
      const worksheet = attempt(() => kindOfTask(task).worksheet?.(task, answer.value));
      const cells = !worksheet || worksheet instanceof InputError ? [] : cellsIn(worksheet);
      return cells.flatMap(({ title, entry, mistake }) =>
        entry ? `${title}: ${entry.join(', ') || 'none'}${mistake ? ' (wrong)' : ''}` : [],
      );
    }
  }
}
