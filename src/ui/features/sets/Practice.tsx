import type { ReactNode } from 'react';
import { LEVELS } from '../../../teaching/sets/problem-set';
import { GROUPS } from '../../../teaching/tasks/common/kind';
import { SET_KINDS, settingOf } from '../../../teaching/tasks/task';
import { practise } from './practise';
import './sets.css';

export default function Practice(): ReactNode {
  return (
    <>
      <h2>Practice</h2>
      <p className="note">
        Choose a kind of problem and a level. You get a new problem each time, and it is judged at once.
      </p>
      <div className="practice">
        {Object.values(GROUPS).map((group) => (
          <section key={group} aria-label={group}>
            <h3>{group}</h3>
            <ul>
              {SET_KINDS.filter((kind) => settingOf(kind).group === group).map((kind) => (
                <li key={kind}>
                  <span>{settingOf(kind).title}</span>
                  {LEVELS.map((level) => (
                    <button
                      key={level}
                      className="button small"
                      aria-label={`${settingOf(kind).title}, ${level}`}
                      onClick={() => void practise(kind, level)}
                    >
                      {level}
                    </button>
                  ))}
                </li>
              ))}
            </ul>
          </section>
        ))}
      </div>
    </>
  );
}
