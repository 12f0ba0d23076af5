import * as v from 'valibot';
import { InputError } from '../../core/errors';
import { checked, INDEX } from '../../formats/document/fields';
import { packJson, unpackJson } from '../../formats/document/packing';
import { setWorkFromV1 } from '../../formats/document/v1';
import { attempt } from '../../formats/import/common/notes';
import { bareAnswer, type Work, WORK_LIST } from '../tasks/common/answer';

/** What SCORM 1.2 lets a course site keep between two visits. */
export const MOST_SUSPEND_DATA = 4_096;

const SAVED = v.object({ page: v.optional(INDEX), work: WORK_LIST });
type Saved = v.InferOutput<typeof SAVED>;

/** The work as a text that fits. If need be, the places of states go, then solved answers, then the largest others. Scores always stay. */
export function suspendDataOf({ page, work }: Saved): { text: string; lost: string[] } {
  const sizeOfAnswer = (own: Work): number => JSON.stringify(own).length;
  const order = work.toSorted(
    (a, b) => Number(b.best === 1) - Number(a.best === 1) || sizeOfAnswer(b) - sizeOfAnswer(a),
  );
  for (let dropped = -1; ; dropped++) {
    const gone = order.slice(0, Math.max(0, dropped));
    const kept = work.map((own) => {
      const { id, best, answer } = own;
      if (gone.includes(own)) return { id, best };
      return { id, best, answer: answer && dropped >= 0 ? bareAnswer(answer) : answer };
    });
    const text = packJson({ page, work: kept });
    if (text.length <= MOST_SUSPEND_DATA || dropped === work.length)
      return { text, lost: gone.filter(({ best }) => best !== 1).map(({ id }) => id) };
  }
}

/** Gives nothing for a first visit, or for a text that the course site has cut. */
export function savedIn(text: string): Saved | undefined {
  const saved = attempt(() => {
    const { version, data } = unpackJson(text);
    return checked(SAVED, version === 1 ? setWorkFromV1(data) : data);
  });
  return saved instanceof InputError ? undefined : saved;
}
