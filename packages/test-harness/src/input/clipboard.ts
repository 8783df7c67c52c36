/** Clipboard content, by media type. */
export type Clipping = Record<string, string>;

// Like the system's clipboard, this outlives any one tester.
let lastWritten: Clipping = {};
let wasReadable = false;

/** Whether the page may use the system clipboard without asking anyone. */
export async function hasSystemClipboard(): Promise<boolean> {
  if (!hasClipboardItems()) return false;
  try {
    const name = 'clipboard-read' as PermissionName;
    return (await navigator.permissions.query({ name })).state === 'granted';
  } catch {
    // Only Chromium knows this permission.
    return isReadableUnasked();
  }
}

/** Firefox before 127 has none, nor has a page that is not served securely. */
function hasClipboardItems(): boolean {
  const clipboard = (navigator as Partial<Navigator>).clipboard ?? {};
  return typeof ClipboardItem === 'function' && 'read' in clipboard && 'write' in clipboard;
}

/** Just after real input, reading would put up a prompt, so the last answer has to stand. */
async function isReadableUnasked(): Promise<boolean> {
  if (!navigator.userActivation.isActive) {
    wasReadable = await navigator.clipboard.readText().then(
      () => true,
      () => false,
    );
  }
  return wasReadable;
}

/** Writes to the system clipboard if that is allowed, and to a private one in any case. */
export async function writeClipboard(clipping: Clipping): Promise<void> {
  lastWritten = clipping;
  if (!(await hasSystemClipboard())) return;
  const { 'text/plain': text = '', 'text/html': html } = clipping;
  const item = { 'text/plain': text, ...(html ? { 'text/html': html } : {}) };
  const blobs = Object.entries(item).map(
    ([type, data]) => [type, new Blob([data], { type })] as const,
  );
  await navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
}

/** Reads the system clipboard if that is allowed, or else the private one. */
export async function readClipboard(): Promise<Clipping> {
  if (!(await hasSystemClipboard())) return lastWritten;
  const clipping: Clipping = {};
  for (const item of await navigator.clipboard.read()) {
    for (const type of item.types.filter((each) => each.startsWith('text/'))) {
      clipping[type] = await (await item.getType(type)).text();
    }
  }
  // Scripts cannot put an application's own types on the system clipboard.
  const unchanged = (clipping['text/plain'] ?? '') === (lastWritten['text/plain'] ?? '');
  return unchanged ? { ...clipping, ...lastWritten } : clipping;
}
