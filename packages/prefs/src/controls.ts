import { isFont, type Field } from 'mortise/core';
import type { Preference, PreferenceControl } from './preference.js';

/**
 * The controls that edit a preference: its own, or else one that suits its choices, range or
 * default. A preference without a label, or of a type that no field suits, has none.
 */
export function listControls<Value>(
  preference: Preference<Value>,
): readonly PreferenceControl<Value>[] {
  if (preference.controls) return preference.controls;
  const field = fieldFor(preference);
  return field
    ? [{ field, read: (value) => value, write: (_value, answer) => answer as Value }]
    : [];
}

function fieldFor({
  label,
  help,
  choices,
  range,
  default: usual,
}: Preference<unknown>): Field | null {
  if (label === undefined) return null;
  if (choices) return { type: 'choice', label, help, choices };
  if (typeof usual === 'boolean') return { type: 'switch', label, help };
  if (typeof usual === 'number') return { type: 'number', label, help, range };
  if (typeof usual === 'string') return { type: 'text', label, help };
  return isFont(usual) ? { type: 'font', label, help } : null;
}
