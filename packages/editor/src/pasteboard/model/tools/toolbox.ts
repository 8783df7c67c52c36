import { Disposables, Keymap, type Json, type Removal } from 'mortise/core';
import { centerOf } from '../../../painting/geometry.js';
import { accepts, offering } from '../../../snips/acceptance.js';
import type { SnipData, SnipKind } from '../../../snips/snip.js';
import { visibleArea } from '../pasteboard-view.js';
import type { Pasteboard } from '../pasteboard.js';
import type { Tool } from './tool.js';

const USUAL = 'select';

/** A pasteboard's tools. Each has a command that chooses it, such as `ellipse-tool`. */
export class Toolbox {
  /** @internal The tools' keys. */
  readonly keymap: Keymap;
  /** @internal What the user last chose for each property, such as `fill`. */
  readonly style = new Map<string, Json>();
  readonly #board: Pasteboard;
  readonly #tools = new Map<string, Tool>();
  readonly #removals = new Map<string, Removal[]>();
  #current = USUAL;

  /** @internal */
  constructor(board: Pasteboard) {
    this.#board = board;
    this.keymap = new Keymap({ app: board.app, bindings: { Enter: 'apply-tool' } });
    board.commands.add({
      'apply-tool': {
        label: 'Apply Tool',
        isEnabled: () => !board.isLocked && this.#tools.get(this.current)?.apply !== undefined,
        run: () => this.#apply(),
      },
    });
  }

  /** The tools by name, in the order of adding, but for those that make an unaccepted kind. */
  get all(): ReadonlyMap<string, Tool> {
    const offered = [...this.#tools].filter(([, tool]) => accepts(this.#board, tool.snipKind));
    return offered.length < this.#tools.size ? new Map(offered) : this.#tools;
  }

  /** The name of the tool in hand. After a tool has made something, it is usually `select` again. */
  get current(): string {
    const tool = this.all.get(this.#current);
    return tool && (tool.isHarmless || !this.#board.isLocked) ? this.#current : USUAL;
  }

  set current(name: string) {
    if (!this.all.has(name)) throw new Error(`There is no tool called "${name}".`);
    this.#current = name;
    this.#board.announceUpdate();
  }

  /** Adds a tool, or puts it in the place of the one with that name. */
  add(name: string, tool: Tool): Removal {
    const replaced = this.#tools.get(name);
    const added = new Disposables();
    const command = `${name}-tool`;
    this.#tools.set(name, tool);
    added.add(() => (replaced ? this.#tools.set(name, replaced) : this.#tools.delete(name)));
    if (tool.key) added.add(this.keymap.bind(tool.key, command));
    added.add(
      this.#board.commands.add(
        offering<Pasteboard>(command, () => accepts(this.#board, tool.snipKind), {
          label: tool.label,
          isEnabled: (board) => tool.isHarmless ?? !board.isLocked,
          isChecked: () => this.current === name,
          run: () => (this.current = name),
        }),
      ),
    );
    const remove = (): void => added.dispose();
    this.#removals.set(name, [...(this.#removals.get(name) ?? []), remove]);
    return remove;
  }

  /** Takes a tool out of the toolbar, the menus and the keys, as for a built-in one that does not suit. */
  remove(name: string): void {
    if (name === USUAL || !this.#tools.has(name))
      throw new Error(`There is no tool called "${name}" that can be removed.`);
    for (const remove of this.#removals.get(name)?.toReversed() ?? []) remove();
    this.#removals.delete(name);
    this.#board.announceUpdate();
  }

  /** The colours and sizes that the user last chose, as data for a new snip of a kind. */
  styleFor(kind: SnipKind): SnipData {
    return Object.fromEntries([...this.style].filter(([name]) => name in kind.defaults));
  }

  #apply(): boolean {
    const board = this.#board;
    const at = board.view ? centerOf(visibleArea(board.view)) : { x: 0, y: 0 };
    const isDone = this.#tools.get(this.current)?.apply?.(board, at) ?? false;
    if (isDone) this.current = USUAL;
    return isDone;
  }
}
