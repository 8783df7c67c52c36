import { phrase, UserError, type Application } from 'mortise/core';
import { can, type FileFormat, type FormatCode } from './file-format.js';

const loaded = /* @__PURE__ */ new WeakMap<FileFormat, FormatCode>();

/** A format's functions. A failure to fetch them is not remembered, so the next use tries again. */
export async function loadCode(app: Application, format: FileFormat): Promise<FormatCode> {
  if (!format.load) return format;
  const known = loaded.get(format);
  if (known) return known;
  let fetched: FormatCode;
  try {
    fetched = await format.load();
  } catch (cause) {
    const message = phrase`The format “${app.translate(format.label)}” could not be loaded. Check your connection and try again, or reload the page. ${cause}`;
    throw new UserError(message, { cause });
  }
  const code: FormatCode = {
    read: fetched.read?.bind(fetched) ?? format.read?.bind(format),
    write: fetched.write?.bind(fetched) ?? format.write?.bind(format),
    findLoss: fetched.findLoss?.bind(fetched) ?? format.findLoss?.bind(format),
  };
  const lacking = (['read', 'write'] as const).find((way) => can(format, way) && !code[way]);
  if (lacking) {
    throw new TypeError(
      `The format "${format.name}" loaded no ${lacking}. If it goes one way, say so with "only".`,
    );
  }
  loaded.set(format, code);
  return code;
}
