import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

const browser = await chromium.launch({ executablePath: process.env.SBMLTOOLS_CHROMIUM });
after(() => browser.close());

const pathOf = name => `${process.env.SBMLTOOLS_PAGES}/${name}.html`;
const viewOf = async page => (await page.getAttribute('#map svg', 'viewBox')).split(' ').map(Number);

/** Every test also holds that the page logs no error and asks for nothing. */
function onPage(name, title, steps, options = {}) {
    test(title, options, async () => {
        const page = await browser.newPage();
        const address = pathToFileURL(pathOf(name)).href;
        const trouble = [];
        page.on('console', message => message.type() === 'error' && trouble.push(message.text()));
        page.on('pageerror', error => trouble.push(error.message));
        page.on('request', request => request.url() !== address && trouble.push(request.url()));
        await page.goto(address);
        await steps(page);
        assert.deepEqual(trouble, []);
        await page.close();
    });
}

onPage('egfr', 'search finds names and identifiers', async page => {
    await page.fill('#search', 'kras');
    assert.equal(await page.textContent('#panel h2'), '3 found');
    await page.fill('#search', 'P01133');
    await page.press('#search', 'Enter');
    assert.equal(await page.textContent('#panel h2'), 'EGF');
});

onPage('egfr', 'the wheel, the keys and dragging move the view', async page => {
    const [x, , width] = await viewOf(page);
    await page.mouse.move(400, 400);
    await page.mouse.wheel(0, -300);
    await page.waitForFunction(old => globalThis.document.querySelector('#map svg').viewBox.baseVal.width < old, width);
    await page.keyboard.press('0');
    await page.mouse.down();
    await page.mouse.move(300, 400);
    await page.mouse.up();
    const [movedX, , sameWidth] = await viewOf(page);
    assert.ok(movedX > x && Math.abs(sameWidth - width) < 0.01);
});

onPage('egfr', 'a click shows details, and neighbours lead on', async page => {
    await page.click('g[data-id="a_vemurafenib"]', { force: true });
    assert.equal(await page.textContent('#panel h2'), 'Vemurafenib');
    await page.click('#panel li button');
    assert.match(await page.textContent('#panel p'), /mek/);
});

onPage('jak-stat', 'layouts can be switched and downloaded', async page => {
    await page.selectOption('#layouts', { index: 1 });
    assert.equal(await page.locator('#map g.species').count(), 4);
    const [download] = await Promise.all([page.waitForEvent('download'), page.click('#download')]);
    assert.match(readFileSync(await download.path(), 'utf8'), /^<svg [^]*data-id="r3"/);
});

onPage('markup', 'markup and script addresses stay text', async page => {
    await page.click('g[data-id="a_egf"]', { force: true });
    assert.match(await page.textContent('#panel'), /<img src=x[^]*javascript:window/);
    assert.equal(await page.locator('img, a[href^="javascript"]').count(), 0);
    assert.equal(await page.evaluate('window.ran'), undefined);
});

onPage('largest', 'the largest real map can be searched and zoomed', async page => {
    const [, , width] = await viewOf(page);
    await page.fill('#search', 'a');
    await page.press('#search', 'Enter');
    assert.ok((await viewOf(page))[2] < width);
}, { skip: !existsSync(pathOf('largest')) && 'it needs the corpus in ../shared' });
