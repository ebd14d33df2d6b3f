import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { expect, it, onTestFinished } from 'vitest';
import { CHROMIUM } from '../../scripts/find-chromium.mjs';
import { DOMAINS, farm, filterFile, MILK, scaled } from '../support/model.js';

it.skipIf(!CHROMIUM)(
  'is searched, filtered and zoomed by keyboard, with 5,000 changes and no network (needs Chromium)',
  async () => {
    const herd = (factor: number) =>
      Object.fromEntries(Array.from({ length: 4999 }, (_, cow) => [`Animal.cow_${cow}`, scaled(MILK, factor)]));
    const hostile = 'Soil.</script><img src=x onerror="document.title=1">';
    const { run, path, produce } = farm(
      { domains: DOMAINS },
      {
        'expected/animal.json': filterFile('Animal.cow', herd(1)),
        'expected/soil.json': filterFile('Soil.<', { [hostile]: MILK }),
      },
    );
    produce({ ...herd(1.02), [hostile]: MILK.with(5, 99) });
    run(['check']);

    const browser = await chromium.launch({ executablePath: CHROMIUM, args: ['--disable-background-networking'] });
    onTestFinished(() => browser.close());
    const page = await (await browser.newContext({ offline: true })).newPage();
    const [requests, errors]: string[][] = [[], []];
    page.on('request', (request) => requests.push(request.url()));
    page.on('pageerror', (error) => errors.push(error.message));
    const url = pathToFileURL(path('driftgate-report/report.html')).href;
    await page.goto(url);
    const count = () => page.textContent('#count');
    expect([await count(), await page.locator('#changes details').count()]).toEqual(['5,000 of 5,000 changes', 100]);

    await page.keyboard.press('/');
    await page.keyboard.type('cow_4321');
    expect(await count()).toBe('1 of 5,000 changes');
    await page.fill('[name=search]', '');
    await page.selectOption('[name=pattern]', 'spike');
    expect(await page.textContent('#changes code')).toBe(hostile);
    await page.selectOption('[name=domain]', 'Animal');
    expect(await count()).toBe('0 of 5,000 changes');
    await page.selectOption('[name=domain]', 'Soil');

    const values = () => page.locator('.u-legend').first().locator('.u-value').allTextContents();
    await page.locator('figure').focus();
    for (let step = 0; step < 5; step++) await page.keyboard.press('ArrowRight');
    await expect.poll(values).toEqual(['5', '99', '31.25']);
    const hoverAtRight = async () => {
      const plot = page.locator('.u-over').first();
      await plot.hover({ position: { x: (await plot.boundingBox())!.width - 2, y: 50 } });
    };
    await hoverAtRight();
    await expect.poll(values).toEqual(['39', '39.75', '39.75']);
    await page.keyboard.press('+');
    await hoverAtRight();
    await expect.poll(async () => (await values())[0]).toBe('19');
    expect([requests, errors, await page.title()]).toEqual([[url], [], 'Driftgate: The results changed']);
  },
);
