import type { Extension } from '@codemirror/state';
import { ViewPlugin, type EditorView, type PluginValue, type ViewUpdate } from '@codemirror/view';

type Observer = (...event: unknown[]) => void;

/** What matters of the plugins of `y-codemirror.next`: the one that syncs, and the one that undoes. */
interface YjsPlugin extends PluginValue {
  _ytext?: { observe(observer: Observer): void; unobserve(observer: Observer): void };
  _observer: Observer;
  _undoManager?: { addTrackedOrigin(origin: unknown): void };
  syncConf?: unknown;
}

/**
 * `y-codemirror.next` takes each view for a text of its own, so two canvases would send and receive
 * every edit twice. This has only the oldest view do so. It must follow that extension's plugins.
 */
export function oneYjsBinding(): Extension {
  const views = new Set<EditorView>();
  const muted = new WeakSet<YjsPlugin>();

  const review = (view: EditorView): void => {
    const isOldest = (): boolean => views.values().next().value === view;
    const { plugins = [] } = view as unknown as { plugins?: { value: YjsPlugin | null }[] };
    for (const { value: plugin } of plugins) {
      // A view that closes has the undo manager stop tracking for all of them.
      plugin?._undoManager?.addTrackedOrigin(plugin.syncConf);
      if (!plugin?._ytext || isOldest() || muted.has(plugin)) continue;
      muted.add(plugin);
      const [receive, send] = [plugin._observer, plugin.update?.bind(plugin)];
      plugin._ytext.unobserve(receive);
      plugin._ytext.observe((plugin._observer = (...event) => isOldest() && receive(...event)));
      plugin.update = (update) => isOldest() && send?.(update);
    }
  };

  return ViewPlugin.define((view) => {
    views.add(view);
    review(view);
    return {
      update({ transactions }: ViewUpdate) {
        if (transactions.some(({ reconfigured }) => reconfigured)) review(view);
      },
      destroy: () => views.delete(view),
    };
  });
}
