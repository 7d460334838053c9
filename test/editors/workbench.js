// What a user does and sees in VS Code's page.

export const EDITOR = '.editor-instance .monaco-editor';

export async function runCommand(page, title) {
  await page.keyboard.press('F1');
  await page.locator('.quick-input-box input').fill(`>${title}`);
  await page.locator('.quick-input-list .monaco-list-row', { hasText: title }).first().click();
}

/** Both count from 1. */
export async function goTo(page, line, column) {
  await page.keyboard.press('Control+g');
  await page.locator('.quick-input-box input').fill(`:${line}:${column}`);
  await page.keyboard.press('Enter');
}

/** The visible lines, each with its text and the colour of every character. */
export const linesOn = (page) =>
  page.$$eval(`${EDITOR} .view-line`, (lines) =>
    lines
      .sort((a, b) => a.offsetTop - b.offsetTop)
      .map((line) => ({
        text: line.textContent.replaceAll('\u00a0', ' '),
        colours: [...line.querySelectorAll(':scope > span > span')].flatMap((span) =>
          Array(span.textContent.length).fill(getComputedStyle(span).color),
        ),
      })),
  );

export const textOn = async (page) => (await linesOn(page)).map(({ text }) => text).join('\n');

/** Of the first character of a text's first occurrence. */
export function colourOf(lines, text) {
  const line = lines.find((each) => each.text.includes(text));
  return line?.colours[line.text.indexOf(text)];
}
