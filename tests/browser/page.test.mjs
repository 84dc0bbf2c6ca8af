// Drives the pages that New-Pages.ps1 writes. build/Invoke-Tests.ps1 sets the two environment variables.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

const browser = await chromium.launch({ executablePath: process.env.SBMLTOOLS_CHROMIUM });
after(() => browser.close());

function pathOf(pageName) {
    return `${process.env.SBMLTOOLS_PAGES}/${pageName}.html`;
}

async function viewOf(page) {
    const viewBox = await page.getAttribute('#map svg', 'viewBox');
    const [x, y, width, height] = viewBox.split(' ').map(Number);
    return { x, y, width, height };
}

/** Returns a list that fills with the errors of the page, and its requests for anything but itself. */
function watchForProblems(page, address) {
    const problems = [];
    page.on('console', message => {
        if (message.type() === 'error') {
            problems.push(message.text());
        }
    });
    page.on('pageerror', error => problems.push(error.message));
    page.on('request', request => {
        if (request.url() !== address) {
            problems.push(request.url());
        }
    });
    return problems;
}

/** Every test also holds that the page logs no error and asks for nothing. */
function testOnPage(pageName, title, steps, options = {}) {
    test(title, options, async () => {
        const page = await browser.newPage();
        const address = pathToFileURL(pathOf(pageName)).href;
        const problems = watchForProblems(page, address);
        await page.goto(address);

        await steps(page);

        assert.deepEqual(problems, []);
        await page.close();
    });
}

testOnPage('egfr', 'search finds names and identifiers', async page => {
    await page.fill('#search', 'kras');
    assert.equal(await page.textContent('#panel h2'), '3 found');

    await page.fill('#search', 'P01133');
    await page.press('#search', 'Enter');
    assert.equal(await page.textContent('#panel h2'), 'EGF');
});

testOnPage('egfr', 'the wheel, the keys and dragging move the view', async page => {
    const start = await viewOf(page);

    // The wheel zooms in.
    await page.mouse.move(400, 400);
    await page.mouse.wheel(0, -300);
    await page.waitForFunction(
        startWidth => globalThis.document.querySelector('#map svg').viewBox.baseVal.width < startWidth,
        start.width,
    );

    // 0 fits the map again, and a drag to the left shows what lies to the right.
    await page.keyboard.press('0');
    await page.mouse.down();
    await page.mouse.move(300, 400);
    await page.mouse.up();

    const end = await viewOf(page);
    assert.ok(end.x > start.x);
    assert.ok(Math.abs(end.width - start.width) < 0.01);
});

testOnPage('egfr', 'a click shows details, and neighbours lead on', async page => {
    await page.click('g[data-id="a_vemurafenib"]', { force: true });
    assert.equal(await page.textContent('#panel h2'), 'Vemurafenib');

    await page.click('#panel li button');
    assert.match(await page.textContent('#panel p'), /mek/);
});

testOnPage('jak-stat', 'layouts can be switched and downloaded', async page => {
    await page.selectOption('#layouts', { index: 1 });
    assert.equal(await page.locator('#map g.species').count(), 4);

    const downloadStarted = page.waitForEvent('download');
    await page.click('#download');
    const download = await downloadStarted;
    const svg = readFileSync(await download.path(), 'utf8');
    assert.match(svg, /^<svg [^]*data-id="r3"/);
});

testOnPage('markup', 'markup and script addresses stay text', async page => {
    await page.click('g[data-id="a_egf"]', { force: true });

    assert.match(await page.textContent('#panel'), /<img src=x[^]*javascript:window/);
    assert.equal(await page.locator('img, a[href^="javascript"]').count(), 0);
    assert.equal(await page.evaluate('window.ran'), undefined);
});

const noCorpus = 'it needs the corpus in ../shared, or in the folder that SBMLTOOLS_SHARED names';
const needsCorpus = existsSync(pathOf('largest')) ? {} : { skip: noCorpus };

testOnPage('largest', 'the largest real map can be searched and zoomed', async page => {
    const start = await viewOf(page);

    await page.fill('#search', 'a');
    await page.press('#search', 'Enter');

    const end = await viewOf(page);
    assert.ok(end.width < start.width);
}, needsCorpus);
