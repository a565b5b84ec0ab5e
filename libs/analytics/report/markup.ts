import { escapeMarkup } from '../svg/frame.js';

const STYLE = `
  :root { color-scheme: light; }
  body { max-width: 60rem; margin: 0 auto; padding: 1.5rem 1rem; background: #fff; color: #1b1f27;
    font: 0.9375rem/1.45 system-ui, sans-serif; overflow-wrap: anywhere; }
  h1 { margin: 0; font-size: 1.5rem; }
  h2 { margin: 2rem 0 0; padding-top: 1rem; border-top: 2px solid #1b1f27; font-size: 1.25rem; }
  h3 { margin: 1.5rem 0 0.5rem; font-size: 1rem; }
  p { margin: 0.25rem 0; color: #5b6472; }
  dl { display: grid; grid-template-columns: repeat(auto-fit, minmax(8.5rem, 1fr)); gap: 1rem; }
  dt { color: #5b6472; font-size: 0.8125rem; }
  dd { margin: 0; font-size: 1.25rem; font-weight: 600; }
  .pair { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(24rem, 100%), 1fr));
    gap: 0 2.5rem; }
  .pair > * { min-width: 0; }
  .scroll { overflow-x: auto; }
  svg { display: block; min-width: 36rem; }
  table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums;
    overflow-wrap: normal; }
  th, td { padding: 0.25rem 0 0.25rem 1rem; border-bottom: 1px solid #e3e6eb; text-align: right; }
  th:first-child { padding-left: 0; text-align: left; }
  thead th { color: #5b6472; font-size: 0.8125rem; }
  th { font-weight: 400; }
  @media print { h2 { break-before: page; } section { break-inside: avoid; } }`;

// `text` and the other parameters in words are escaped here. `markup` and `parts` are taken as HTML.

export const tag = (name: string, text: string) => `<${name}>${escapeMarkup(text)}</${name}>`;

/** A whole page, which loads nothing and runs no script. */
export function page(title: string, parts: readonly string[]): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
${tag('title', title)}
<style>${STYLE}</style>
<main>
${parts.join('\n')}
</main>
</html>
`;
}

/** On a narrow screen its content scrolls, also from the keyboard. */
export function section(title: string, markup: string): string {
  const frame = `class="scroll" role="group" aria-label="${escapeMarkup(title)}" tabindex="0"`;
  return `<section>${tag('h3', title)}<div ${frame}>${markup}</div></section>`;
}

export const inColumns = (parts: readonly string[]) => `<div class="pair">${parts.join('')}</div>`;

export function figures(items: Readonly<Record<string, string>>): string {
  const pairs = Object.entries(items).map(
    ([label, text]) => `<div>${tag('dt', label)}${tag('dd', text)}</div>`,
  );
  return `<dl>${pairs.join('')}</dl>`;
}

/** The first cell of each row names it. */
export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const head = header.map((text) => `<th scope="col">${escapeMarkup(text)}</th>`).join('');
  const body = rows.map(([name = '', ...cells]) => {
    const values = cells.map((text) => tag('td', text)).join('');
    return `<tr><th scope="row">${escapeMarkup(name)}</th>${values}</tr>`;
  });
  const top = head && `<thead><tr>${head}</tr></thead>`;
  return `<table>${top}<tbody>${body.join('')}</tbody></table>`;
}
