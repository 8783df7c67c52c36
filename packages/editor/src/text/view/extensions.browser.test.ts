import {
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
  completionStatus,
  hasNextSnippetField,
  selectedCompletion,
  snippetCompletion,
} from '@codemirror/autocomplete';
import { invertedEffects, redoDepth, undoDepth } from '@codemirror/commands';
import {
  codeFolding,
  foldEffect,
  foldedRanges,
  foldKeymap,
  foldService,
  unfoldEffect,
} from '@codemirror/language';
import { forceLinting, forEachDiagnostic, linter, lintKeymap } from '@codemirror/lint';
import { acceptChunk, getChunks, rejectChunk, unifiedMergeView } from '@codemirror/merge';
import { keymap } from '@codemirror/view';
import { emacs } from '@replit/codemirror-emacs';
import { getCM, Vim, vim } from '@replit/codemirror-vim';
import { expect } from 'chai';
import { hosts, seeded } from '../../testing/extension-hosts.js';
import { useNativeUser, user } from '../../testing/native-user.js';

const TEXT = 'one two bad three\nfour (five) six\nbad seven\neight nine\n';

useNativeUser();

/** What the views of a host hold after each input: keys, or a function of the view in use. */
async function trace(host, { extension, inputs, observe, settle }) {
  const { views, remove } = host(extension(), TEXT);
  const view = views.at(-1);
  view.focus();
  const seen = [];
  for (const input of inputs) {
    await (typeof input === 'string' ? user.keystroke(input) : input(view));
    await settle?.(view);
    const { state } = view;
    for (const other of views) expect(other.state).to.equal(state);
    seen.push({
      after: String(input),
      text: state.doc.toString(),
      selection: state.selection.toJSON(),
      canGo: [undoDepth(state) > 0, redoDepth(state) > 0],
      observed: observe?.(view),
    });
  }
  remove();
  return seen;
}

/** Compares the canvases with a bare view. `expected` names what the inputs must have brought about. */
function itAgrees(name, { expected, ...scenario }) {
  it(`${name} does in canvases what it does in a bare view`, async () => {
    const { bare, ...ours } = hosts;
    const wanted = await trace(bare, scenario);
    expect(JSON.stringify(wanted)).to.include(expected);
    for (const [host, show] of Object.entries(ours)) {
      for (const [at, seen] of (await trace(show, scenario)).entries()) {
        expect(seen, `${host}, input ${at}`).to.eql(wanted[at]);
      }
    }
  });
}

const listed = (each) => {
  const found = [];
  each((...values) => void found.push(values));
  return found;
};
const EDITING = ['x', 'Backspace', 'ArrowRight ArrowRight', 'ArrowDown', 'ArrowUp', 'Mod-z'];

itAgrees('Vim', {
  extension() {
    Vim.resetVimGlobalState_();
    return vim();
  },
  inputs: [
    ...['d w', 'u', 'Ctrl-r', 'Ctrl-f', 'g g', 'Ctrl-v j', 'I a Escape', 'u'],
    ...seeded(1, 40, [
      ...['w', 'b', 'j', 'k', 'x', 'd d', 'y w', 'p', '.', 'J', 'v e', 'Escape', 'Ctrl-a'],
      ...['Escape i a b Escape', 'Escape c w z Escape', 'Escape o n Escape'],
      ...['Escape u', 'Escape u', 'Escape Ctrl-r'],
    ]),
  ],
  observe(view) {
    const { insertMode, visualMode, visualBlock } = getCM(view).state.vim;
    const yanked = Vim.getRegisterController().unnamedRegister.toString();
    return { insertMode, visualMode, visualBlock, yanked };
  },
  expected: '"visualBlock":true',
});

itAgrees('Emacs', {
  extension: emacs,
  inputs: [
    ...['Ctrl-k', 'Ctrl-y'],
    ...seeded(2, 40, [
      ...['Ctrl-f', 'Ctrl-b', 'Ctrl-a', 'Ctrl-e', 'Ctrl-p', 'Alt-f', 'Alt-d', 'Ctrl-d', 'q'],
      ...['Ctrl-k Ctrl-y', 'Ctrl-Space Alt-f', 'Ctrl-g', 'Alt-u', 'Ctrl-/', 'Ctrl-z'],
    ]),
  ],
  expected: String.raw`"text":"\nfour`,
});

const options = [
  snippetCompletion('for (${index} of ${list}) ${index}', { label: 'for' }),
  { label: 'format' },
];

itAgrees('Completion with snippets', {
  extension: () => [
    autocompletion({
      activateOnTyping: false,
      interactionDelay: 0,
      override: [({ pos }) => ({ from: pos, options })],
    }),
    closeBrackets(),
    keymap.of(closeBracketsKeymap),
  ],
  inputs: [
    ...['Ctrl-Space', 'Enter', 'i', 'Tab', 'a', 'Mod-z', 'Mod-z'],
    ...['Ctrl-Space', 'ArrowDown', 'Enter', 'End', '(', 'Backspace'],
    ...seeded(3, 12, ['Ctrl-Space Escape', 'Ctrl-Space', '(', ')', ...EDITING]),
  ],
  settle: (view) => user.waitFor(() => completionStatus(view.state) !== 'pending'),
  observe: ({ state }) => [selectedCompletion(state)?.label, hasNextSnippetField(state)],
  expected: '[null,true]',
});

const lintedDocs = new WeakSet();

function findBadWords({ state: { doc } }) {
  lintedDocs.add(doc);
  return Array.from(doc.toString().matchAll(/bad/g), ({ index: from }) => ({
    from,
    to: from + 3,
    severity: 'error',
    message: 'Not good',
    actions: [
      { name: 'Mend', apply: (view, from, to) => view.dispatch({ changes: { from, to } }) },
    ],
  }));
}

function mendFirst(view) {
  const [[diagnostic, from, to] = []] = listed((visit) => forEachDiagnostic(view.state, visit));
  diagnostic?.actions[0].apply(view, from, to);
}

itAgrees('Lint', {
  extension: () => [linter(findBadWords, { delay: 0 }), keymap.of(lintKeymap)],
  inputs: ['x', mendFirst, 'Mod-z', ...seeded(4, 20, ['F8', 'b a d', mendFirst, ...EDITING])],
  async settle(view) {
    forceLinting(view);
    await user.waitFor(() => lintedDocs.has(view.state.doc));
  },
  observe: ({ state }) => listed((visit) => forEachDiagnostic(state, (_, ...at) => visit(...at))),
  expected: '[9,12]',
});

const undoableFolds = invertedEffects.of(({ effects }) =>
  effects.flatMap((effect) => {
    if (effect.is(foldEffect)) return unfoldEffect.of(effect.value);
    return effect.is(unfoldEffect) ? foldEffect.of(effect.value) : [];
  }),
);

itAgrees('Folding that can be undone', {
  extension: () => [
    codeFolding(),
    undoableFolds,
    keymap.of(foldKeymap),
    foldService.of(({ doc }, _, to) =>
      to < doc.length ? { from: to, to: doc.lineAt(to + 1).to } : null,
    ),
  ],
  inputs: [
    ...['Ctrl-Shift-[', 'x', 'Mod-z', 'Mod-z', 'Mod-y'],
    ...seeded(5, 25, ['Ctrl-Shift-[', 'Ctrl-Shift-]', ...EDITING]),
  ],
  observe: ({ state }) =>
    listed((visit) => foldedRanges(state).between(0, Infinity, (from, to) => visit(from, to))),
  expected: '[[17,33]]',
});

itAgrees('A merge view', {
  extension: () => unifiedMergeView({ original: 'one two\nfour (five) six\neight nine\n' }),
  inputs: [
    ...[rejectChunk, 'Mod-z', acceptChunk],
    ...seeded(6, 20, [rejectChunk, acceptChunk, ...EDITING]),
  ],
  observe: ({ state }) => getChunks(state).chunks.map(({ fromB, toB }) => [fromB, toB]),
  expected: '[0,18]',
});
