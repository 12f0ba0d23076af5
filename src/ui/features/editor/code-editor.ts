import type { Span } from '../../../core/errors';
import { formatOf } from '../../../formats/import/detect';
import { themeValues } from '../../components/palette';
import { useCanvas } from '../../state/canvas';
import { useDocument } from '../../state/document';
import { editText, textOf } from '../../state/example-actions';
import { pointAt } from '../../state/pointer';
import { useRun } from '../../state/run';
import { onThemeChange } from '../../state/screen';
import { useView } from '../../state/view';
import { EDITOR_LABEL, LONGEST_EDITABLE, PLACEHOLDER } from './field';
import { applyTheme, monaco, setUpMonaco } from './monaco';

type Editor = monaco.editor.IStandaloneCodeEditor;

export interface CodeEditor {
  insert(text: string): void;
  /** Takes the focus, with this stretch selected. */
  select(span: Span): void;
  dispose(): void;
}

const HEIGHT = { least: 72, most: 190 };

/** A longer text is a file that nobody edits, so the pipeline gets its room. */
const MOST_LINES_BY_HAND = 150;

/** The editor is a small field in a form, so nearly all of Monaco's furniture is off. */
const OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  ariaLabel: EDITOR_LABEL,
  placeholder: PLACEHOLDER,
  automaticLayout: true,
  tabFocusMode: true,
  fixedOverflowWidgets: true,
  wordWrap: 'on',
  wrappingIndent: 'none',
  padding: { top: 9, bottom: 9 },
  lineDecorationsWidth: 11,
  lineNumbersMinChars: 3,
  minimap: { enabled: false },
  folding: false,
  renderLineHighlight: 'none',
  overviewRulerLanes: 0,
  scrollBeyondLastLine: false,
  scrollbar: {
    verticalScrollbarSize: 8,
    horizontalScrollbarSize: 8,
    useShadows: false,
    alwaysConsumeMouseWheel: false,
  },
  guides: { indentation: false },
  autoClosingBrackets: 'never',
  autoSurround: 'never',
  autoIndent: 'none',
  matchBrackets: 'near',
  bracketPairColorization: { enabled: false },
};

/** Puts Monaco in the container, and ties it to the document, the run and the pointer. */
export function mountEditor(container: HTMLElement): CodeEditor {
  setUpMonaco();
  const editor = monaco.editor.create(container, {
    ...OPTIONS,
    fontFamily: themeValues()('--mono'),
    value: textOf(useDocument.getState()),
  });
  const model = editor.getModel();
  if (!model) throw new Error('The editor has no model');
  model.updateOptions({ bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false } });

  const fitHeight = (): void => {
    const most = model.getLineCount() > MOST_LINES_BY_HAND ? HEIGHT.least : HEIGHT.most;
    container.style.height = `${Math.max(HEIGHT.least, Math.min(most, editor.getContentHeight()))}px`;
  };
  editor.onDidContentSizeChange(fitHeight);
  editor.onDidBlurEditorText(() => editor.pushUndoStop());
  const subscriptions = [onThemeChange(applyTheme), ...showDocument(editor, model), ...markSource(editor, model)];
  fitHeight();

  return {
    insert(text) {
      editor.focus();
      editor.trigger('keyboard', 'type', { text });
    },
    select(span) {
      editor.focus();
      editor.setSelection(rangeOf(model, span));
      editor.revealRange(rangeOf(model, span));
    },
    dispose() {
      subscriptions.forEach((unsubscribe) => unsubscribe());
      editor.dispose();
    },
  };
}

function showDocument(editor: Editor, model: monaco.editor.ITextModel): (() => void)[] {
  let shown = textOf(useDocument.getState());
  let isReplacing = false;
  const setLanguage = (): void => {
    const parsed = useRun.getState().recorded?.parsed;
    const isExpression = !/[\r\n]/.test(shown.trim()) || (parsed !== undefined && formatOf(shown) !== 'nfa');
    const wanted = isExpression ? (parsed?.syntax ?? 'textbook') : 'automaton';
    if (wanted === model.getLanguageId()) return;
    monaco.editor.setModelLanguage(model, wanted);
    editor.updateOptions({
      lineNumbers: isExpression ? 'off' : 'on',
      fontSize: isExpression ? 17 : 14,
      wordWrap: isExpression ? 'on' : 'off',
    });
  };
  setLanguage();

  editor.onDidChangeModelContent(() => {
    if (isReplacing) return;
    shown = model.getValue();
    setLanguage();
    editText(shown);
  });
  return [
    useRun.subscribe(
      (now, before) => now.recorded?.parsed?.syntax !== before.recorded?.parsed?.syntax && setLanguage(),
    ),
    useDocument.subscribe((document) => {
      const source = textOf(document);
      if (source === shown || source.length > LONGEST_EDITABLE) return;
      shown = source;
      isReplacing = true;
      // As an edit, so that it can be undone.
      editor.pushUndoStop();
      editor.executeEdits(
        'document',
        [{ range: model.getFullModelRange(), text: source }],
        [new monaco.Selection(1, 1, 1, 1)],
      );
      editor.pushUndoStop();
      editor.setScrollTop(0);
      isReplacing = false;
      setLanguage();
    }),
  ];
}

/** Underlines the error, shades what the frame is about, and lights what the user points at. */
function markSource(editor: Editor, model: monaco.editor.ITextModel): (() => void)[] {
  const decorations = editor.createDecorationsCollection();
  const currentPlaces = (): readonly (readonly Span[] | undefined)[] | undefined => {
    const { recorded, request } = useRun.getState();
    return (request?.hand?.start ?? request?.source) === textOf(useDocument.getState()) ? recorded?.places : undefined;
  };

  const decorate = (): void => {
    const places = currentPlaces();
    const focus = useView.getState().frame?.span;
    const lit = [...useCanvas.getState().lit.origins].flatMap((origin) => places?.[origin] ?? []);
    const styled = (span: Span, inlineClassName: string): monaco.editor.IModelDeltaDecoration => ({
      range: rangeOf(model, span),
      options: { inlineClassName },
    });
    decorations.set([
      ...(places && focus ? [styled(focus, 'focus-in-editor')] : []),
      ...lit.map((span) => styled(span, 'lit-in-editor')),
    ]);
  };
  const underline = (): void => {
    const { diagnostic } = useRun.getState();
    const { message = '', span } = diagnostic ?? {};
    const markers =
      span && span.end > span.start
        ? [{ ...rangeOf(model, span), message, severity: monaco.MarkerSeverity.Error }]
        : [];
    monaco.editor.setModelMarkers(model, 'quotient', markers);
  };

  editor.onMouseMove(({ target }) => {
    if (target.type !== monaco.editor.MouseTargetType.CONTENT_TEXT) return pointAt();
    const offset = model.getOffsetAt(target.range.getStartPosition());
    const covers = ({ start, end }: Span): boolean => start <= offset && offset < end;
    pointAt({ origins: (currentPlaces() ?? []).flatMap((spans, origin) => (spans?.some(covers) ? origin : [])) });
  });
  editor.onMouseLeave(() => pointAt());

  decorate();
  underline();
  return [
    useCanvas.subscribe((now, before) => now.lit !== before.lit && decorate()),
    useView.subscribe((now, before) => now.frame !== before.frame && decorate()),
    useRun.subscribe((now, before) => now.diagnostic !== before.diagnostic && underline()),
  ];
}

function rangeOf(model: monaco.editor.ITextModel, { start, end }: Span): monaco.IRange {
  return monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end)).toJSON();
}
