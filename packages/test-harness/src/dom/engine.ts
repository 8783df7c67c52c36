/** Whether the page runs in Safari's engine. Chromium names WebKit too. */
export function isWebKit(): boolean {
  return /^(?!.*Chrome\/).*AppleWebKit\//.test(navigator.userAgent);
}
