import { type MachineSize, sizeOfMachine } from '../core/pushdown/machine';
import type { Fold } from '../formats/document/hand';
import type { relationsOnBothSides } from '../teaching/games/pair-relations';
import type { HandState } from '../teaching/moves/judge';
import type { parOf, provedMinimum } from '../teaching/moves/par';
import type { plan } from '../teaching/moves/plan';
import { asJobResult, type JobResult } from './inputs';

type Later<Work extends (...input: never[]) => unknown> = Promise<ReturnType<Work>>;

/** The jobs for work by hand and games. Each fetches its code when it is first asked for. */
export const handJobs = {
  async tryFold(handState: HandState, fold: Fold): Promise<JobResult<MachineSize>> {
    const { afterMove } = await import('../teaching/moves/judge');
    return asJobResult(() => sizeOfMachine(afterMove(handState, fold).machine));
  },
  plan: async (...input: Parameters<typeof plan>): Later<typeof plan> =>
    (await import('../teaching/moves/plan')).plan(...input),
  parOf: async (...input: Parameters<typeof parOf>): Later<typeof parOf> =>
    (await import('../teaching/moves/par')).parOf(...input),
  provedMinimum: async (...input: Parameters<typeof provedMinimum>): Later<typeof provedMinimum> =>
    (await import('../teaching/moves/par')).provedMinimum(...input),
  relationsOnBothSides: async (...input: Parameters<typeof relationsOnBothSides>): Later<typeof relationsOnBothSides> =>
    (await import('../teaching/games/pair-relations')).relationsOnBothSides(...input),
};
