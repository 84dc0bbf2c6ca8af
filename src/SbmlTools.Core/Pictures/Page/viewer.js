// Everything that comes from the model is put in the page as text, never as markup.
'use strict';

/** @typedef {{ id: string, name: string, kind: string, facts: [string, string][], links: [string, string][], neighbours: [string, string][] }} Entry */
/** @typedef {{ x: number, y: number, width: number, height: number }} Area */

(() => {
    const SVG = 'http://www.w3.org/2000/svg';
    const MOST_LISTED = 200;
    const ZOOM_STEP = 1.4;

    /** @param {string} id */
    const byId = id => /** @type {HTMLElement} */ (document.getElementById(id));
    const map = byId('map');
    const panel = byId('panel');
    const search = /** @type {HTMLInputElement} */ (byId('search'));
    const layouts = /** @type {HTMLSelectElement} */ (byId('layouts'));
    const templates = [...document.querySelectorAll('template')];
    const entries = new Map(/** @type {Entry[]} */ (JSON.parse(byId('entries').textContent ?? '[]')).map(entry => [entry.id, entry]));

    /** @type {SVGSVGElement} */ let svg;
    /** @type {SVGGElement} */ let marks;
    /** @type {Area} */ let whole;
    /** @type {Area} */ let view;
    /** @type {Map<string, SVGGElement[]>} */ let glyphs;

    /** @param {number} index */
    const sourceOf = index => /** @type {SVGSVGElement} */ (templates[index].content.firstElementChild);

    /** @param {number} index */
    function openLayout(index) {
        svg = document.importNode(sourceOf(index), true);
        const { x, y, width, height } = svg.viewBox.baseVal;
        whole = { x, y, width, height };
        marks = svg.appendChild(document.createElementNS(SVG, 'g'));
        marks.classList.add('marks');
        map.replaceChildren(svg);
        map.style.background = svg.querySelector('.background')?.getAttribute('fill') ?? '';
        glyphs = new Map();
        for (const glyph of /** @type {NodeListOf<SVGGElement>} */ (svg.querySelectorAll('g[data-model-id]:not(.link):not(.text)'))) {
            const id = glyph.dataset.modelId ?? '';
            glyphs.set(id, [...glyphs.get(id) ?? [], glyph]);
        }
        show(whole);
        find();
    }

    /** @param {Area} area */
    function show(area) {
        view = area;
        svg.setAttribute('viewBox', `${area.x} ${area.y} ${area.width} ${area.height}`);
    }

    const unitsPerPixel = () => Math.max(view.width / map.clientWidth, view.height / map.clientHeight);

    /** @param {number} dx @param {number} dy */
    const pan = (dx, dy) => show({ ...view, x: view.x - dx * unitsPerPixel(), y: view.y - dy * unitsPerPixel() });

    /** Zooms about a point of the window, or about the middle. @param {number} factor @param {{ x: number, y: number }} [point] */
    function zoom(factor, point) {
        const width = Math.min(Math.max(view.width / factor, Math.min(40, whole.width)), 8 * Math.max(whole.width, whole.height));
        const shrink = width / view.width;
        const fixed = point ? new DOMPoint(point.x, point.y).matrixTransform(svg.getScreenCTM()?.inverse()) : { x: view.x + view.width / 2, y: view.y + view.height / 2 };
        show({ x: fixed.x - (fixed.x - view.x) * shrink, y: fixed.y - (fixed.y - view.y) * shrink, width, height: view.height * shrink });
    }

    /** Frames the glyphs of some elements, and returns where they are. @param {string[]} ids */
    function mark(ids) {
        const boxes = ids.flatMap(id => glyphs.get(id) ?? []).slice(0, 5 * MOST_LISTED).map(glyph => glyph.getBBox());
        marks.replaceChildren(...boxes.map(box => {
            const frame = document.createElementNS(SVG, 'rect');
            Object.entries({ x: box.x - 4, y: box.y - 4, width: box.width + 8, height: box.height + 8, rx: 6 }).forEach(([name, value]) => frame.setAttribute(name, String(value)));
            return frame;
        }));
        return boxes;
    }

    /** @template {keyof HTMLElementTagNameMap} K @param {K} tag @param {(Node | string)[]} content */
    function make(tag, ...content) {
        const element = document.createElement(tag);
        element.append(...content);
        return element;
    }

    /** @param {string} heading @param {(Node | string)[][]} items */
    const list = (heading, items) => items.length === 0 ? [] : [make('h3', heading), make('ul', ...items.slice(0, MOST_LISTED).map(item => make('li', ...item)))];

    /** @param {string} id */
    function jumpTo(id) {
        const button = make('button', entries.get(id)?.name ?? id);
        button.addEventListener('click', () => select(id, true));
        return button;
    }

    /** Only a web address becomes a link. @param {[string, string]} link */
    function linkTo([text, address]) {
        return /^https?:\/\//i.test(address) ? Object.assign(make('a', text), { href: address, target: '_blank', rel: 'noopener noreferrer' }) : address;
    }

    /** @param {string} id @param {boolean} bringsIntoView */
    function select(id, bringsIntoView) {
        const entry = entries.get(id);
        const [box] = mark(entry ? [id] : []);
        panel.hidden = !entry;
        if (!entry) {
            return;
        }
        panel.replaceChildren(
            make('h2', entry.name),
            make('p', `${entry.kind} ${entry.id}`),
            ...entry.facts.flatMap(([name, value]) => [make('h3', name), make('p', value)]),
            ...list('Cross-references', entry.links.map(link => [linkTo(link)])),
            ...list('Neighbours', entry.neighbours.map(([other, relation]) => [`${relation} `, jumpTo(other)])));
        if (box && bringsIntoView) {
            const size = Math.max(1.5 * box.width, 1.5 * box.height, Math.min(700, view.width, view.height));
            show({ x: box.x + (box.width - size) / 2, y: box.y + (box.height - size) / 2, width: size, height: size });
        }
    }

    function find() {
        const wanted = search.value.trim().toLowerCase();
        const found = wanted === '' ? [] : [...entries.values()]
            .filter(entry => glyphs.has(entry.id) && [entry.id, entry.name, ...entry.links.map(([text]) => text)].some(text => text.toLowerCase().includes(wanted)))
            .sort((a, b) => a.name.length - b.name.length);
        mark(found.map(entry => entry.id));
        panel.hidden = wanted === '';
        panel.replaceChildren(make('h2', `${found.length} found`), ...list('Matches', found.map(entry => [jumpTo(entry.id), ` ${entry.kind}`])));
        return found;
    }

    /** @type {Map<number, { x: number, y: number }>} */
    const pointers = new Map();
    let dragged = 0;

    map.addEventListener('pointerdown', event => {
        pointers.set(event.pointerId, { x: event.clientX, y: event.clientY });
        dragged = 0;
    });
    window.addEventListener('pointermove', event => {
        const from = pointers.get(event.pointerId);
        if (!from) {
            return;
        }
        const to = { x: event.clientX, y: event.clientY };
        const [other] = [...pointers].filter(([id]) => id !== event.pointerId).map(([, point]) => point);
        pointers.set(event.pointerId, to);
        dragged += Math.hypot(to.x - from.x, to.y - from.y);
        if (other) {
            zoom((Math.hypot(to.x - other.x, to.y - other.y) + 1) / (Math.hypot(from.x - other.x, from.y - other.y) + 1), other);
        } else {
            pan(to.x - from.x, to.y - from.y);
        }
    });
    window.addEventListener('pointerup', event => pointers.delete(event.pointerId));
    window.addEventListener('pointercancel', event => pointers.delete(event.pointerId));
    map.addEventListener('click', event => {
        const glyph = /** @type {Element} */ (event.target).closest('g[data-model-id]:not(.link)');
        if (dragged < 5) {
            select(glyph?.getAttribute('data-model-id') ?? '', false);
        }
    });
    map.addEventListener('wheel', event => {
        event.preventDefault();
        zoom(Math.exp(-event.deltaY * (event.deltaMode === 0 ? 0.002 : 0.05)), { x: event.clientX, y: event.clientY });
    }, { passive: false });

    /** @type {Record<string, (() => void) | undefined>} */
    const keys = {
        ArrowLeft: () => pan(60, 0),
        ArrowRight: () => pan(-60, 0),
        ArrowUp: () => pan(0, 60),
        ArrowDown: () => pan(0, -60),
        '+': () => zoom(ZOOM_STEP),
        '=': () => zoom(ZOOM_STEP),
        '-': () => zoom(1 / ZOOM_STEP),
        0: () => show(whole),
        '/': () => search.focus(),
        Escape: () => select('', false),
    };
    document.addEventListener('keydown', event => {
        const action = keys[event.key];
        if (action && event.target !== search && event.target !== layouts && !event.ctrlKey && !event.metaKey && !event.altKey) {
            event.preventDefault();
            action();
        }
    });
    search.addEventListener('input', find);
    search.addEventListener('keydown', event => {
        const [first] = event.key === 'Enter' ? find() : [];
        if (first) {
            select(first.id, true);
        }
    });
    byId('zoom-in').addEventListener('click', () => zoom(ZOOM_STEP));
    byId('zoom-out').addEventListener('click', () => zoom(1 / ZOOM_STEP));
    byId('fit').addEventListener('click', () => show(whole));
    byId('download').addEventListener('click', () => {
        const file = new Blob([new XMLSerializer().serializeToString(sourceOf(layouts.selectedIndex))], { type: 'image/svg+xml' });
        Object.assign(make('a'), { href: URL.createObjectURL(file), download: `${document.title}.svg` }).click();
    });

    layouts.append(...templates.map(template => make('option', template.dataset.name ?? '')));
    layouts.hidden = templates.length < 2;
    layouts.addEventListener('change', () => openLayout(layouts.selectedIndex));
    openLayout(0);
})();
