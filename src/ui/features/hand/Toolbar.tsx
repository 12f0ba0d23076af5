import { Redo2, Undo2 } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Hand } from '../../../formats/document/hand';
import { writeLetters } from '../../../formats/notation/letter-list';
import { permissionsIn } from '../../../teaching/document/in-view';
import { rulesAmong } from '../../../teaching/moves/permissions';
import { focusCanvas } from '../../components/focus';
import { IconButton } from '../../components/IconButton';
import { isNoShortcut, keyCap, keyOf, useKeyDown } from '../../components/keyboard';
import { select, useCanvas } from '../../state/canvas';
import { useDocument } from '../../state/document';
import { useLabels, useMode } from '../../state/view';
import { redo, stepsOfUndo, undo } from '../../state/work-actions';
import { act, isMarkingClasses, useTurn } from './act';
import { commandsFor, type Context, dropPrompt, endPrompt, lettersBetween, setLetters, usePrompt } from './commands';
import { FoldPicker } from './FoldPicker';

/** The commands that apply to what is selected, above the canvas. */
export function Toolbar({ hand }: { hand: Hand }): ReactNode {
  const isMarking = useDocument(isMarkingClasses);
  const permissions = useDocument(useShallow(permissionsIn));
  const selected = useCanvas((canvas) => canvas.selected);
  const cursor = useCanvas((canvas) => canvas.cursor);
  const { past, future } = stepsOfUndo(useDocument());
  const prompt = usePrompt((state) => state.prompt);
  const isPlaying = useMode('game') !== undefined;
  const handState = useTurn()?.handState;
  const context = handState && !isPlaying ? { hand, isMarking, handState, selected, permissions } : undefined;

  useKeyDown((event) => {
    const { key, ctrlKey, metaKey, shiftKey, altKey } = event;
    const letter = keyOf(event);
    if (prompt && key === 'Escape') return endPrompt();
    if (isNoShortcut(event) || altKey || prompt) return;
    if (ctrlKey || metaKey) {
      if (letter !== 'z' && letter !== 'y') return;
      event.preventDefault();
      return letter === 'y' || shiftKey ? redo() : undo();
    }
    // The state that the keyboard is at counts as selected, where that gives the key something to do.
    const choices = [selected, ...(cursor === undefined || selected.includes(cursor) ? [] : [[...selected, cursor]])];
    for (const states of context ? choices.toReversed() : []) {
      const tried = { ...(context as Context), selected: states };
      const command = commandsFor(tried).find(({ keys }) => keys.includes(letter));
      if (!command) continue;
      event.preventDefault();
      select(states);
      return command.run(tried);
    }
  });
  useEffect(() => dropPrompt, []);

  if (context && prompt === 'fold') return <FoldPicker handState={context.handState} />;
  if (context && (prompt === 'rename' || prompt === 'letters') && selected.length > 0)
    return <TextPrompt key={selected.join()} prompt={prompt} context={context} />;
  return (
    <div className="toolbar" role="group" aria-label="Commands">
      <IconButton label="Undo" hint="Ctrl+Z" icon={Undo2} disabled={past.length === 0} onClick={undo} />
      <IconButton label="Redo" hint="Ctrl+Y" icon={Redo2} disabled={future.length === 0} onClick={redo} />
      {context &&
        commandsFor(context).map(({ label, icon: Icon, keys, run }) => (
          <button
            key={label}
            className="button small"
            title={`Key: ${keyCap(keys[0])}`}
            onClick={() => {
              // The button may be gone afterwards, and the keyboard must not lose its place.
              focusCanvas();
              run(context);
            }}
          >
            <Icon aria-hidden />
            {label}
          </button>
        ))}
      {context && selected.length === 0 && <span className="note advice">{adviceFor(context)}</span>}
    </div>
  );
}

function adviceFor({ isMarking, hand, handState, permissions }: Context): string {
  if (isMarking) return 'Click two states to put them in one class.';
  if (handState.folds.length > 0) return '';
  const allowed = rulesAmong(permissions);
  if (allowed.every((rule) => rule === 'fold')) return '';
  if (allowed.every((rule) => ['prune', 'saturate', 'trim', 'fold'].includes(rule)))
    return 'Click an arrow or a state to change it.';
  return hand.isDrawing ? 'Click two states to join them with an arrow.' : 'Drag a state onto another to merge them.';
}

function TextPrompt({
  prompt,
  context: { handState, selected },
}: {
  prompt: 'rename' | 'letters';
  context: Context;
}): ReactNode {
  const [from, to = from] = selected;
  const labels = useLabels();
  const submit = (text: string): void => {
    const name = text.trim();
    const isDone =
      prompt === 'letters' ? setLetters(selected, text) : name === from || act([{ kind: 'rename', state: from, name }]);
    if (isDone) endPrompt();
  };
  return (
    <form className="toolbar" action={(form) => submit(form.get('text') as string)}>
      <label>
        {prompt === 'rename'
          ? `New name for ${labels.of(from)}`
          : `Letters from ${labels.of(from)} to ${labels.of(to)}`}{' '}
        <input
          className="field"
          name="text"
          autoFocus
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          placeholder={prompt === 'letters' ? 'a, b' : undefined}
          defaultValue={prompt === 'rename' ? from : writeLetters(lettersBetween(handState.nfa, selected))}
          onFocus={({ target }) =>
            target.setSelectionRange(prompt === 'rename' ? 0 : target.value.length, target.value.length)
          }
        />
      </label>
      {prompt === 'letters' && (
        <button
          type="button"
          className="symbol"
          aria-label="Insert the empty word"
          onClick={({ currentTarget }) => addEpsilon(currentTarget.form)}
        >
          ε
        </button>
      )}
      <button className="button small primary">OK</button>
      <button type="button" className="button small" onClick={endPrompt}>
        Cancel
      </button>
    </form>
  );
}

function addEpsilon(form: HTMLFormElement | null): void {
  const field = form?.querySelector('input');
  if (field) field.value = field.value.trim() === '' ? 'ε' : `${field.value.replace(/,\s*$/, '')},ε`;
}
