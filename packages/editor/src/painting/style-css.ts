import { PALETTE, type Style } from './style.js';

/** The typefaces of each family, as CSS. */
export const FAMILIES = {
  serif: "Charter, Georgia, 'Noto Serif', serif",
  'sans-serif': "system-ui, 'Segoe UI', Inter, sans-serif",
  monospace: "ui-monospace, 'JetBrains Mono', 'Cascadia Mono', Menlo, Consolas, monospace",
};

/** A colour of a style, as CSS. A palette colour is thinned when it lies `behind` text. */
function colorToCss(color: string, isBehind = false): string {
  const shades = PALETTE[color]?.map((shade) => (isBehind ? `${shade}40` : shade));
  if (shades) return `light-dark(${shades.join(', ')})`;
  return color === 'default' ? (isBehind ? 'transparent' : 'var(--_text)') : color;
}

/** A checked style as CSS declarations. */
export function styleToCss(style: Style): string {
  const { family, face, sizeScale = 1, sizeAdd = 0, bold, italic, color, background } = style;
  const lines = [style.underline && 'underline', style.strike && 'line-through'].filter(Boolean);
  const declarations = {
    'font-family': face
      ? `'${face}', ${FAMILIES[family ?? 'sans-serif']}`
      : family && FAMILIES[family],
    'font-size':
      (sizeScale !== 1 || sizeAdd !== 0) && `clamp(4px, ${sizeScale}em + ${sizeAdd}px, 1000px)`,
    'font-weight': bold !== undefined && (bold ? 'bold' : 'normal'),
    'font-style': italic !== undefined && (italic ? 'italic' : 'normal'),
    'text-decoration': lines.join(' '),
    'vertical-align': style.alignment,
    color: color && colorToCss(color),
    'background-color': background && colorToCss(background, true),
  };
  return Object.entries(declarations)
    .flatMap(([name, value]) => (value ? `${name}: ${value}` : []))
    .join('; ');
}
