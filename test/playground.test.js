import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { launchChromium } from '../playground/tools/chromium.js';
import { serveBuild, serveSources } from '../playground/tools/site.js';

vi.setConfig({ testTimeout: 90_000, hookTimeout: 120_000 });

const SCRIPT = '#editor .cm-content';

let browser;
let page;

beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

/** Opens the site afresh for each test, which fails if the page logs an error or asks anything of another origin. */
function useSite(serve) {
  let site;
  let requests;
  let errors;
  beforeAll(async () => {
    site = await serve();
  });
  afterAll(() => site?.close());
  beforeEach(async () => {
    [requests, errors] = [[], []];
    const context = await browser.newContext({
      viewport: { width: 1280, height: 800 },
      colorScheme: 'light',
    });
    context.on('request', (request) => requests.push(request.url()));
    page = await context.newPage();
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.goto(site.url);
    await settled();
  });
  afterEach(async () => {
    await page.context().close();
    expect(errors).toEqual([]);
    // The worker fetches the grammar, so this shows that its requests are seen too.
    expect(requests.some((url) => /tree-sitter-powershell.*\.wasm/.test(url))).toBe(true);
    expect(requests.filter((url) => !url.startsWith(site.url) && !url.startsWith('data:'))).toEqual(
      [],
    );
  });
}

const settled = () => page.waitForSelector('body[data-progress=settled]');
const textsOf = (selector) => page.locator(selector).allTextContents();
const linesOf = (editor) => textsOf(`${editor} .cm-line`);
const activeRow = async (panel) =>
  (await page.textContent(`#${panel}-rows [aria-selected=true]`)).trim();
const styleOf = (selector, property) =>
  page
    .locator(selector)
    .first()
    .evaluate((element, name) => getComputedStyle(element)[name], property);
const focused = () =>
  page.evaluate(() => document.activeElement.id || document.activeElement.ariaLabel);

async function press(...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function selectedText() {
  await page.focus(SCRIPT);
  return page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => resolve(getSelection().toString()))),
  );
}

async function write(text) {
  await page.focus(SCRIPT);
  await press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
  await settled();
}

async function choose(label, option) {
  await page.getByLabel(label, { exact: true }).selectOption(option);
  await settled();
}

async function openTab(name) {
  await page.getByRole('tab', { name }).click();
  await settled();
}

async function runQuery(source) {
  await openTab('Query');
  await page.fill('#query', source);
  await settled();
}

describe('the development server', () => {
  useSite(serveSources);

  test('parses and colours the first example', async () => {
    expect(await textsOf('#editor .ps-keyword')).toContain('class');
    expect(await page.textContent('#problems-note')).toBe('None');
  });
});

describe('the built site, in a folder', () => {
  useSite(serveBuild);

  describe('the editor', () => {
    test('a click marks the uses of a name, and with Ctrl goes to its definition', async () => {
      await write('function A($Size) { $Size }\nfunction B($Size) { $Size }\nB -Size 1');
      await page.locator('#editor .ps-variable-parameter', { hasText: '-Size' }).click();
      await page.waitForSelector('#editor .use');
      const marked = await page
        .locator('#editor .cm-line')
        .evaluateAll((lines) => lines.map((line) => line.querySelectorAll('.use').length));
      expect(marked).toEqual([0, 2, 1]);

      await page
        .locator('#editor .ps-function', { hasText: 'B' })
        .last()
        .click({ modifiers: ['ControlOrMeta'] });
      await expect
        .poll(() => page.textContent('#editor .cm-activeLineGutter:not(:empty)'))
        .toBe('2');
      expect(await selectedText()).toBe('B');
    });

    test('lines get their colours as they scroll into view', async () => {
      await write(`enum First { }\n${'$a = 1\n'.repeat(300)}`);
      expect(await textsOf('#editor .ps-type')).toEqual([]);
      await press('ControlOrMeta+Home');
      await expect.poll(() => textsOf('#editor .ps-type')).toEqual(['First']);
    });

    test('typing reparses and recolours', async () => {
      await write('Get-Date $when');
      expect(await textsOf('#editor .ps-variable')).toEqual(['$when']);
      await press('Home', '#');
      await settled();
      expect(await textsOf('#editor .ps-comment')).toEqual(['#Get-Date $when']);
      expect(await textsOf('#editor .ps-variable')).toEqual([]);
      expect(await page.textContent('#status')).toContain('reparsed');
    });

    test('a burst of edits in several places, with astral characters, gives what a fresh parse gives', async () => {
      await write('"😀" + $a\nGet-Item 😀 -Force\n$b = 1');
      await press('ControlOrMeta+a', 'ControlOrMeta+/', 'ControlOrMeta+z', 'ControlOrMeta+End');
      await page.keyboard.type('0kb; if ($b) { 2 }');
      await settled();
      expect(await textsOf('#editor .ps-number')).toEqual(['10kb', '2']);
      const edited = await textsOf('#tree-rows .row');
      await page.check('#proposals');
      await settled();
      expect(await page.textContent('#status')).not.toContain('reparsed');
      expect(await textsOf('#tree-rows .row')).toEqual(edited);
    });

    test('a look at another example loses no work', async () => {
      await write('$mine');
      await choose('Example', 'Pester tests');
      expect(await linesOf('#editor')).not.toContain('$mine');
      await choose('Example', 'A class and a function');
      expect(await linesOf('#editor')).toEqual(['$mine']);
    });

    test('of 5,000 lines, only what is in view is in the page', async () => {
      await choose('Example', '5,000 lines');
      await page.focus(SCRIPT);
      await press('ControlOrMeta+End');
      await page.keyboard.type('$theEnd');
      await settled();
      expect(await activeRow('tree')).toMatch(/^variable \$theEnd 5\d\d\d:1–/);
      expect(await textsOf('#editor .ps-variable')).toContain('$theEnd');
      expect(await page.locator('body *').count()).toBeLessThan(2000);
    });
  });

  describe('the tree', () => {
    beforeEach(() => write('$sum = 1 + 20\nGet-Date'));

    test('follows the caret', async () => {
      await press('ControlOrMeta+Home');
      expect(await activeRow('tree')).toBe('left: variable $sum 1:1–1:5');
      await press('End');
      expect(await activeRow('tree')).toBe('right: number 20 1:12–1:14');
      await press('Shift+Home');
      expect(await activeRow('tree')).toBe('assignment 1:1–1:14');
    });

    test('selects the text of a clicked node', async () => {
      await page.getByRole('treeitem', { name: 'binary_expression' }).click();
      expect(await selectedText()).toBe('1 + 20');
    });

    test('shows anonymous nodes on request', async () => {
      expect(await textsOf('#tree-rows .label')).not.toContain('"+"');
      await page.getByLabel('Anonymous nodes').check();
      await settled();
      expect(await textsOf('#tree-rows .label')).toContain('"+"');
    });

    test('keeps a node collapsed through an edit, until the caret enters it', async () => {
      const sum = page.getByRole('treeitem', { name: 'binary_expression' });
      await sum.locator('.twisty').click();
      await page.focus(SCRIPT);
      await press('ControlOrMeta+Home', 'Enter');
      await settled();
      expect(await sum.getAttribute('aria-expanded')).toBe('false');
      expect(await textsOf('#tree-rows .label')).not.toContain('number');
      await press('End');
      expect(await sum.getAttribute('aria-expanded')).toBe('true');
    });

    test('works by keyboard', async () => {
      await page.focus('#tree-rows');
      await press('Home', 'ArrowRight', 'ArrowLeft', 'ArrowDown');
      expect(await activeRow('tree')).toMatch(/^command /);
      await press('ArrowUp', 'ArrowRight', 'ArrowRight', 'ArrowDown');
      const item = page.locator(
        `#${await page.getAttribute('#tree-rows', 'aria-activedescendant')}`,
      );
      expect(
        await item.evaluate((row) => [
          row.ariaLevel,
          row.ariaPosInSet,
          row.ariaSetSize,
          row.ariaExpanded,
        ]),
      ).toEqual(['3', '2', '2', 'true']);
      await press('Enter');
      expect(await focused()).toBe('PowerShell script');
      expect(await selectedText()).toBe('1 + 20');
    });
  });

  describe('diagnostics', () => {
    test('show in place and in the list, until they are mended', async () => {
      await write('$a = @{ x = 1; X = 2 }');
      expect(await textsOf('#editor .cm-lintRange-error')).toEqual(['X']);
      expect(await textsOf('#problems .code')).toEqual(['duplicate-key']);
      await press('Tab', 'ArrowDown', 'Enter', 'y');
      await settled();
      expect(await linesOf('#editor')).toEqual(['$a = @{ x = 1; y = 2 }']);
      expect(await textsOf('#editor .cm-lintRange')).toEqual([]);
      expect(await page.textContent('#problems-note')).toBe('None');
    });

    test('F8 goes to the next one', async () => {
      await write('$a = @{ x = 1; X = 2 }');
      await press('Home', 'F8');
      expect(await selectedText()).toBe('X');
    });

    test('follow the target', async () => {
      await write('$a ?? 1');
      expect(await textsOf('#problems .code')).toEqual([]);
      await choose('Target', '5.1');
      expect(await textsOf('#problems .code')).toEqual(['not-in-target']);
    });

    test('are only in the examples that are about them', async () => {
      const faulty = [];
      for (const title of await textsOf('#example option')) {
        await choose('Example', title);
        if (await page.isVisible('#problems')) faulty.push(title);
      }
      expect(faulty).toEqual(['Common mistakes', 'What 5.1 lacks']);
    });
  });

  test('the outline nests symbols and selects their names', async () => {
    await write('class Cat { [void] Purr() { } }\nfunction Get-Cat { }');
    await openTab('Outline');
    expect(await textsOf('#outline-rows [aria-level="1"] .label')).toEqual(['Cat', 'Get-Cat']);
    await page.getByRole('treeitem', { name: 'method Purr', level: 2 }).click();
    expect(await selectedText()).toBe('Purr');
  });

  test('the effects follow the text and the target, and say when they may be incomplete', async () => {
    await write('curl a > b.txt\niex $c');
    await openTab('Effects');
    expect(await page.textContent('#effects-note')).toBe('4 effects');
    expect(await textsOf('#effects-rows .label')).toEqual([
      'curl',
      'b.txt',
      'Invoke-Expression',
      'that cannot be listed',
    ]);
    await page.getByRole('treeitem', { name: 'file b.txt' }).click();
    expect(await selectedText()).toBe('> b.txt');
    await choose('Target', '5.1');
    expect(await textsOf('#effects-rows .label')).toContain('Invoke-WebRequest');
    await write('a "');
    expect(await page.textContent('#effects-note')).toMatch(/^The list may be incomplete: ./);
  });

  describe('a query', () => {
    test('lists and marks its captures while its tab is open', async () => {
      await write('$a = $b + 1');
      await runQuery('(variable) @name');
      expect(await page.textContent('#query-note')).toBe('2 matches, 2 captures');
      expect(await textsOf('#query-rows .detail')).toEqual(['$a', '$b']);
      expect(await textsOf('#editor .capture')).toEqual(['$a', '$b']);
      await openTab('Tree');
      expect(await textsOf('#editor .capture')).toEqual([]);
    });

    test('says where it is wrong', async () => {
      await runQuery('(variable) @name\n(comand) @call');
      expect(await page.textContent('#query-note')).toMatch(/^Line 2, column 2: .*comand/);
      expect(await page.getAttribute('#query', 'aria-invalid')).toBe('true');
      expect(await textsOf('#editor .capture')).toEqual([]);
    });

    test('that never ends gives way to the next', async () => {
      await write(`$${'a'.repeat(60)}b`);
      await openTab('Query');
      await page.fill('#query', '((variable) @name (#match? @name "(a+)+$"))');
      // Opening the tab sends the query without waiting for a pause.
      await page.getByRole('tab', { name: 'Query' }).click();
      await page.fill('#query', '(variable) @name');
      await settled();
      expect(await page.textContent('#query-note')).toBe('1 match, 1 capture');
    });
  });

  describe('the proposed syntax', () => {
    test('stands beside its lowered form, and is an error unless accepted', async () => {
      await choose('Example', 'Proposed syntax');
      expect(await page.isVisible('#lowered')).toBe(true);
      await write('git log @\n  --oneline');
      expect(await linesOf('#lowered')).toEqual(['git log `', '  --oneline']);
      expect(await textsOf('#lowered .ps-function')).toEqual(['git']);
      expect(await textsOf('#problems .code')).toEqual([]);
      await page.getByLabel('Accept proposals').uncheck();
      await settled();
      expect(await textsOf('#problems .code')).toEqual(['proposed-syntax']);
    });

    test('is not lowered while the script does not parse', async () => {
      await openTab('Lowered');
      await write('if (');
      expect(await page.textContent('#lowered-note')).toContain('cannot be rewritten');
      expect(await linesOf('#lowered')).toEqual(['']);
    });
  });

  test('the theme follows the system until one is chosen, and is remembered', async () => {
    const colours = async () => [
      await styleOf('.card', 'backgroundColor'),
      await styleOf('.ps-keyword', 'color'),
    ];
    const light = await colours();
    await page.emulateMedia({ colorScheme: 'dark' });
    const dark = await colours();
    expect([light[0], dark[0]]).toEqual(['rgb(255, 255, 255)', 'rgb(20, 24, 29)']);
    expect(dark[1]).not.toBe(light[1]);
    await choose('Theme', 'Light');
    expect(await colours()).toEqual(light);
    await page.emulateMedia({ colorScheme: 'light' });
    await choose('Theme', 'Dark');
    await page.reload();
    await settled();
    expect(await colours()).toEqual(dark);
  });

  test('Tab passes through every control, and arrows through the tabs', async () => {
    const stops = [];
    for (let count = 0; count < 8; count++) {
      await press('Tab');
      stops.push(await focused());
    }
    expect(stops).toEqual([
      'example',
      'target',
      'proposals',
      'theme',
      'PowerShell script',
      'tree-tab',
      'tokens',
      'tree-rows',
    ]);
    await press('Shift+Tab', 'Shift+Tab', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'Tab');
    expect(await focused()).toBe('query');
    await press('Shift+Tab', 'End', 'Tab');
    expect(await focused()).toBe('The script in standard PowerShell');
  });

  test('a narrow window stacks the panes and does not scroll sideways', async () => {
    await page.setViewportSize({ width: 320, height: 640 });
    const [script, views] = await Promise.all(
      [0, 1].map((place) => page.locator('.card').nth(place).boundingBox()),
    );
    expect(views.y).toBeGreaterThan(script.y + script.height);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });

  test('text never becomes markup', async () => {
    const markup = '<q>x</q>';
    const expectAsText = async (selector) => {
      expect(await page.textContent(selector)).toContain(markup);
      expect(await page.locator('q').count()).toBe(0);
    };
    await write(`Describe '${markup}' { @{ '${markup}' = 1; '${markup}' = 2 } }`);
    for (const selector of ['#editor', '#tree-rows', '#problems']) await expectAsText(selector);
    await press('Home', 'F8');
    await expectAsText('.cm-tooltip-lint');
    await openTab('Outline');
    await expectAsText('#outline-rows');
    await openTab('Effects');
    await expectAsText('#effects-rows');
    await openTab('Lowered');
    await expectAsText('#lowered');
    await runQuery('(verbatim_string) @text');
    await expectAsText('#query-rows');
    await runQuery(`((variable) @text (#eq? "${markup}" @text))`);
    await expectAsText('#query-note');
  });

  test('a grammar that does not load, an empty module here, is reported, and tried again at the next edit', async () => {
    await page
      .context()
      .route(
        /tree-sitter-powershell.*\.wasm/,
        (route) => route.fulfill({ contentType: 'application/wasm', body: '\0asm\x01\0\0\0' }),
        { times: 1 },
      );
    await page.reload();
    await page.waitForSelector('body[data-progress=failed]');
    expect(await page.getByRole('alert').textContent()).toContain('could not load');
    await write('$again');
    expect(await textsOf('#editor .ps-variable')).toEqual(['$again']);
    expect(await page.textContent('#failure')).toBe('');
  });
});
