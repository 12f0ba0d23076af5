import { useEffect, useMemo, useState, type ReactNode } from 'react';
import type { Nfa } from '../../../core/automaton/nfa';
import type { SearchCost } from '../../../core/automaton/search-cost';
import { stageTitle } from '../../../pipeline/run';
import { formatCount } from '../../../text/english';
import { LatestJobWorker } from '../../../worker/latest-job-worker';
import { Explained } from '../../components/glossary/Explained';
import { Prose } from '../../components/Rich';
import { useAutomata } from '../../state/automata';

const worker = new LatestJobWorker();

export function WhyReduceTab(): ReactNode {
  const machines = useAutomata();
  const automata = useMemo(() => machines.filter(({ machine }) => machine.kind === 'automaton'), [machines]);
  const [costs, setCosts] = useState<ReadonlyMap<Nfa, SearchCost | string>>(new Map());

  useEffect(() => {
    // The last stages are the smallest, so their figures come first.
    const measure = async (): Promise<void> => {
      const found = new Map<Nfa, SearchCost | string>();
      for (const { nfa } of automata.toReversed()) {
        const ending = await worker.run((jobs) => jobs.searchCostOf(nfa));
        if (ending.kind === 'dropped') return;
        setCosts(new Map(found.set(nfa, ending.kind === 'done' ? ending.result : ending.reason)));
      }
    };
    void measure();
    return () => worker.cancel();
  }, [automata]);

  return (
    <>
      <p className="idea tab-note">
        A fast text search keeps a table with one row for each set of NFA states. With n states there are 2ⁿ sets. So
        each state that we save halves the table.
      </p>
      {automata.map(({ stage, step, nfa }) => {
        const cost = costs.get(nfa) ?? 'Counting…';
        return (
          <section key={stage} aria-label={stageTitle(step)}>
            <h2 className="heading">
              <span>
                <Prose text={stageTitle(step)} />
              </span>
            </h2>
            {typeof cost === 'string' ? <p className="note">{cost}</p> : <Costs {...cost} />}
          </section>
        );
      })}
      {automata.length < machines.length && (
        <p className="note tab-note">These tables are for NFAs, so results with procedures are left out.</p>
      )}
      <p className="note tab-note">
        <Explained text="n is the number of states, and |A| is the number of letters. A homogeneous automaton needs only the smaller table. A table that doesn’t fit in memory is cut into several tables. Each of them costs one look-up for each letter of the text." />
      </p>
    </>
  );
}

function Costs({ states, letters, dfaStates, homogeneity, tables }: SearchCost): ReactNode {
  const power = (
    <>
      2<sup>n</sup>
    </>
  );
  const isUsable = tables !== 'has-epsilon';
  return (
    <dl className="facts">
      <dt>States and letters</dt>
      <dd>
        n = {formatCount(states)}, |A| = {formatCount(letters)}
      </dd>
      <dt>Reachable DFA states</dt>
      <dd title={typeof dfaStates === 'number' ? undefined : dfaStates.refusal}>
        {typeof dfaStates === 'number' ? formatCount(dfaStates) : 'too many to count'}
      </dd>
      <dt>Table cells, {power}·|A|</dt>
      <dd>{isUsable ? <Cells states={states} factor={letters} extra={0} /> : 'remove ε first'}</dd>
      <dt>If homogeneous, {power} + |A|</dt>
      <dd>{homogeneity === 'no' ? 'not homogeneous' : <Cells states={states} factor={1} extra={letters} />}</dd>
      <dt>Tables to fit 4 MB</dt>
      <dd>{typeof tables === 'number' ? formatCount(tables) : isUsable ? 'never fits' : '–'}</dd>
    </dl>
  );
}

/** factor · 2^states + extra, in powers of ten once it is long. */
function Cells({ states, factor, extra }: { states: number; factor: number; extra: number }): ReactNode {
  const logarithm = states * Math.log10(2) + Math.log10(factor);
  if (logarithm < 9) return formatCount(factor === 0 ? 0 : factor * 2 ** states + extra);
  const [mantissa, carry] = (10 ** (logarithm % 1)).toExponential(1).split('e');
  return (
    <>
      {mantissa} × 10<sup>{Math.floor(logarithm) + Number(carry)}</sup>
    </>
  );
}
