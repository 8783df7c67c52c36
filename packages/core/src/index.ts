/**
 * Mixins, the application and its services, commands, keymaps, files and encodings.
 * @module mortise/core
 */

export { Disposables, type Removal } from './lifetime/disposables.js';
export { Emitter, type Listenable } from './lifetime/emitter.js';

export { defineInterface } from './mixins/interface.js';
export { listMixins } from './mixins/layers.js';
export { compose, defineMixin } from './mixins/mixin.js';
export { MixinError } from './mixins/requirements.js';
export type { Constructor, InstanceOf, Interface, Mixin, MixinInfo } from './mixins/types.js';
export { allows, allowsAsync } from './mixins/vetoes.js';

export {
  Application,
  type ApplicationOptions,
  type ServiceKey,
} from './application/application.js';
export type { Clipping } from './application/clipping.js';
export type { Json } from './application/json.js';
export { Language } from './application/language.js';
export { phrase, type Phrase, type Translation, type Wording } from './application/phrase.js';
export { Platform } from './application/platform.js';
export { SystemClipboard } from './application/system-clipboard.js';
export { UserError } from './application/user-error.js';

export {
  Commands,
  type Command,
  type CommandCall,
  type CommandState,
  type CommandTable,
} from './commands/commands.js';

export { isComposing } from './keymaps/composing.js';
export { charactersOf } from './keymaps/key-places.js';
export type { KeyPress } from './keymaps/key-press.js';
export { Keyboard, type KeyScope } from './keymaps/keyboard.js';
export {
  Keymap,
  type BindingOptions,
  type KeyBinding,
  type KeyGrab,
  type KeymapOptions,
} from './keymaps/keymap.js';

export {
  Dialogs,
  type Choice,
  type Form,
  type Progress,
  type ProgressDisplay,
  type Question,
} from './dialogs/dialogs.js';
export type { Answer, Field, FontChoice } from './dialogs/fields.js';
export { Finder, type FileFilter, type FinderOptions } from './dialogs/finder.js';
export {
  askColor,
  askFont,
  askText,
  askToSave,
  showMessage,
  type Prompt,
} from './dialogs/standard-dialogs.js';
export { UploadPicker } from './dialogs/upload-picker.js';
export {
  BusyIndicator,
  whileBusy,
  withProgress,
  type ProgressReporter,
} from './dialogs/waiting.js';

export { Exit } from './exit/exit.js';

export { Claims } from './storage/claims.js';
export { Stores, type Store, type StoreWrites } from './storage/stores.js';

export {
  FileError,
  type FileContent,
  type FileErrorCode,
  type FileInfo,
  type FileSystem,
  type WriteOptions,
} from './files/file-system.js';
export { Files, type FileChange } from './files/files.js';
export { fileName, joinPath, parentFolder } from './files/paths.js';
export { createMemoryFileSystem } from './files/stored-file-system.js';

export { getEncoding, listEncodings, type Encoding } from './encodings/encodings.js';
export { loadEncodings } from './encodings/load-encodings.js';
export { decodeText, encodeText, UnencodableError } from './encodings/text-codec.js';
export { DEFAULT_TEXT_FORMAT, type LineEnd, type TextFormat } from './encodings/text-format.js';

export { Autosaver, type AutosaveClient } from './autosave/autosaver.js';
export { generateAutosaveName, generateBackupName } from './autosave/names.js';

export { ExtensionPoints, type ExtensionOptions } from './plugins/extension-points.js';
export type { ExtendingHost, Plugin, PluginHost, PluginManifest } from './plugins/plugin.js';
export { Plugins, type PluginStatus } from './plugins/plugins.js';

// Shared by the packages, and left out of the declarations that users get.

/** @internal */
export { decodeClipping, encodeClipping } from './application/clipping.js';
/** @internal */
export { messageOf } from './application/user-error.js';
/** @internal */
export { FONT_SIZES, isColor, isFont } from './dialogs/fields.js';
/** @internal */
export { isLineEnd } from './encodings/text-format.js';
/** @internal */
export { checkFileSize, pathAfter } from './files/files.js';
/** @internal */
export { isRecord } from './application/json.js';
/** @internal */
export { waitAtMost, within } from './lifetime/time-limit.js';
/** @internal */
export { createTabClaims } from './storage/claims.js';
/** @internal */
export { createIndexedDbStores } from './storage/indexed-db-store.js';
/** @internal */
export { StorageWatch } from './storage/storage-watch.js';
/** @internal */
export { joinTabs } from './storage/tab-channel.js';
