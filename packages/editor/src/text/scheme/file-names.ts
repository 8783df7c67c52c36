/** Whether a file's name is one of Scheme or Racket code. */
export function isSchemeFile(fileName: string): boolean {
  return /\.(scm|ss|sld|sls|sps|rkt|rktl|rktd)$/i.test(fileName);
}
