import type { Application } from '../application/application.js';

/**
 * Hears what the application's other tabs post on a topic, and returns what posts to them. Where
 * the browser has no such channel or forbids it, as Firefox does without cookies, a tab is alone.
 */
export function joinTabs(
  app: Application,
  topic: string,
  hear: (message: unknown) => void,
): (message: unknown) => void {
  let channel: BroadcastChannel;
  try {
    channel = new BroadcastChannel(`mortise:${app.id}:${topic}`);
  } catch {
    return () => undefined;
  }
  // In Node, an open channel would keep the process alive.
  (channel as { unref?: () => void }).unref?.();
  channel.onmessage = ({ data }: MessageEvent<unknown>) => hear(data);
  app.disposables.add(() => channel.close());
  return (message) => {
    if (!app.disposables.isDisposed) channel.postMessage(message);
  };
}
