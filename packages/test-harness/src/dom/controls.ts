/** Fires the events that tell of a person's change to a form control. */
export function announceChange(control: Element, types = ['input', 'change']): void {
  for (const type of types) {
    control.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
  }
}

/** The radio buttons that exclude each other, this one among them. */
export function radioGroup(radio: HTMLInputElement): HTMLInputElement[] {
  if (!radio.name) return [radio];
  const root = radio.getRootNode() as ParentNode;
  return [...root.querySelectorAll<HTMLInputElement>('input[type=radio]')].filter(
    (other) => other.name === radio.name && other.form === radio.form,
  );
}
