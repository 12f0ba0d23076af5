import { substitute, type Expression, type Regex } from '../../core/regex/expression';
import { measuresOf } from '../../core/regex/measures';
import type { Rewrite, RewriteEvent } from '../../core/regex/rewrite';
import { SIMPLIFICATION, type ReductionRule } from '../../core/regex/simplify';
import { STAR_NORMALISATION, type StarRule } from '../../core/regex/star-normal-form';
import type { Algorithm } from '../../core/trace';
import { byNumber, formula, list, say, type Part } from '../../playback/caption';
import { isKind, type Guide, type Panel, type Story } from '../../playback/frame';
import { allBut, indicesOf } from '../../playback/groups';
import { counted } from '../../text/english';
import { expressionPanel } from '../common/fragments';

interface Wording<Rule extends string> {
  readonly guide: Guide<Rule>;
  readonly reasons: Record<Rule, string>;
  /** What the expression is when no rule applies. */
  readonly goal: string;
}

export const simplificationStory = rewritingStory<ReductionRule>(SIMPLIFICATION, {
  goal: 'simplified',
  guide: {
    title: 'The reduced form',
    lines: {
      'epsilon-factor': 'εα → α, and αε → α',
      'empty-factor': '∅α → ∅, and α∅ → ∅',
      'empty-option': '∅ + α → α',
      'epsilon-option': 'if α accepts ε: ε + α → α',
      'double-repeat': 'α** → α*',
      'trivial-repeat': '∅* → ε, and ε* → ε',
    },
    notation: 'α is any expression. Each line replaces its left side by its right side.',
    idea: 'Apply the rules to the smallest parts first, until no rule fits. Each rule makes the expression shorter and keeps its language. The result is called the reduced form.',
  },
  reasons: {
    'epsilon-factor': 'Putting ε before or after a word doesn’t change the word',
    'empty-factor': '∅ matches no word, and then a concatenation with ∅ matches none',
    'empty-option': 'The choice ∅ adds no word',
    'epsilon-option': 'This part matches the empty word already',
    'double-repeat': 'This part can repeat already',
    'trivial-repeat': 'There is no letter to repeat',
  },
});

export const starNormalisationStory = rewritingStory<StarRule>(STAR_NORMALISATION, {
  goal: 'in star normal form',
  guide: {
    title: 'Star normal form (Brüggemann-Klein)',
    cost: 'O(n)',
    lines: {
      'inner-repeat': '(α* + β)* → (α + β)*',
      'nullable-product': 'if α and β accept ε: (αβ)* → (α + β)*',
      'inner-epsilon': '(ε + α)* → α*',
      'nullable-plus': 'if α accepts ε: α⁺ → α*',
      'no-letters': 'ε* → ε',
    },
    notation: 'α and β are any expressions. Each line replaces its left side by its right side.',
    idea: 'A star accepts ε, and it repeats the part inside it. So that part needs no ε and no star of its own. The position automaton stays the same, but it is quicker to build.',
  },
  reasons: {
    'inner-repeat': 'The outer star can already skip or repeat this part',
    'nullable-product': 'Each of these parts can be empty, and the outer star can read them one after the other',
    'inner-epsilon': 'The outer star accepts the empty word already',
    'nullable-plus': 'The repeated part accepts the empty word',
    'no-letters': 'There is no letter to repeat',
  },
});

function rewritingStory<Rule extends string>(
  algorithm: Algorithm<{ regex: Regex }, RewriteEvent<Rule>>,
  { guide, reasons, goal }: Wording<Rule>,
): Story<{ regex: Regex }, RewriteEvent<Rule>, Rule> {
  return {
    algorithm,
    guide: () => guide,
    isMain: () => true,
    groups: (_, events) =>
      allBut(10, indicesOf(events, 'rewrite'), (indices) => {
        const ruleAt = (index: number): Rule => (events[index] as Rewrite<Rule>).rule;
        const shown = indicesOf(events.slice(0, indices[0]), 'rewrite').map(ruleAt);
        const rules = new Set(indices.map(ruleAt));
        const fresh = [...rules].filter((rule) => !shown.includes(rule));
        const lines = fresh.map((rule) => `“${guide.lines[rule] ?? rule}”`);
        return {
          line: rules.size === 1 ? ruleAt(indices[0]) : fresh.at(0),
          caption:
            fresh.length === 0
              ? say`${indices.length} more parts are rewritten by the same rules.`
              : say`${indices.length} more parts are rewritten. This also takes the ${byNumber(fresh, 'rule', 'rules')} ${list(lines)}.`,
        };
      }),
    overview({ regex }, events) {
      const { tree } = (events[events.length - 1] as { regex: Regex }).regex;
      return {
        caption: say`After ${counted(events.length - 2, 'rewriting')}, the expression is ${goal}: ${formula(tree, regex.syntax)}.`,
      };
    },

    frame({ regex }, events, index) {
      const event = events[index];
      const written = (tree: Expression): Part => formula(tree, regex.syntax);
      const rewrites = events.slice(0, index + 1).filter(isKind<Rewrite<Rule>>('rewrite'));
      const now = { ...regex, tree: substitute(regex.tree, new Map(rewrites.map(({ site, after }) => [site, after]))) };
      const focus = event.kind === 'rewrite' ? event.after : undefined;
      const shown = { figure: { regex: now, focus }, panels: [expressionPanel(now, focus), measuresPanel(regex, now)] };

      switch (event.kind) {
        case 'start':
          return {
            ...shown,
            caption: say`This is the tree of ${written(regex.tree)}. We will rewrite its parts one at a time. No rule changes the language.`,
          };
        case 'rewrite':
          return {
            ...shown,
            line: event.rule,
            caption: say`${reasons[event.rule]}. So ${written(event.before)} becomes ${written(event.after)}.`,
            span: event.site.span,
          };
        case 'done':
          return {
            ...shown,
            caption: say`No rule fits${rewrites.length > 0 ? ' any more' : ''}: ${written(now.tree)} is ${goal}.`,
          };
      }
    },
  };
}

function measuresPanel(before: Regex, now: Regex): Panel {
  const columns = [before, now].map(measuresOf);
  const titles = {
    size: 'symbols (size)',
    alph: 'letters (alph)',
    rpn: 'tree nodes (rpn)',
    reduced: 'simplified',
    starNormalForm: 'star normal form',
  };
  const rows = Object.entries(titles).map(([key, title]) => ({
    cells: [[title], ...columns.map((measures) => [recorded(measures[key as keyof typeof titles])])],
  }));
  return { kind: 'table', title: 'Measures', head: ['Measure', 'Before', 'Now'], rows };
}

function recorded(value: number | boolean): string {
  return typeof value === 'number' ? String(value) : value ? 'yes' : 'no';
}
