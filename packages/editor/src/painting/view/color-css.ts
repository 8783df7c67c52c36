import { fillColor, lineColor, type Theme } from '../colors.js';

/** A painter's colour as CSS for the inside of a `MortiseElement`, in light and dark alike. */
export function cssOfColor(color: string, use: 'line' | 'fill'): string {
  const inScheme = (isDark: boolean): string => {
    const theme: Theme = {
      isDark,
      text: 'var(--_text)',
      background: 'var(--_background)',
      border: 'var(--_border)',
      accent: 'var(--_accent)',
    };
    const css = use === 'fill' ? fillColor({ fill: color }, theme) : lineColor(color, theme);
    return css ?? 'transparent';
  };
  return `light-dark(${inScheme(false)}, ${inScheme(true)})`;
}
