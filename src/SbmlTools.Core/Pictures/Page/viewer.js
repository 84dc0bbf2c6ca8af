// The script of the HTML page. It pans and zooms a map, searches it, and shows the details of an element.
//
// The page holds the SVG of each layout in a template, and the facts about the model's elements as JSON.
// One layout at a time is copied into #map, and moving about only changes its viewBox. "Units" are those of
// the map, and "pixels" those of the window.
//
// Everything that comes from the model is put in the page as text, never as markup.
'use strict';

/**
 * What the page knows about one element of the model.
 * @typedef {object} Entry
 * @property {string} id
 * @property {string} name
 * @property {string} kind
 * @property {[name: string, value: string][]} facts
 * @property {[text: string, address: string][]} links
 * @property {[id: string, relation: string][]} neighbours
 */
/** @typedef {{ x: number, y: number }} Point */
/** @typedef {{ x: number, y: number, width: number, height: number }} Area */
/** @typedef {(Node | string)[]} Content */

(() => {
    const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

    // A search can match most of a large map. These keep the page quick.
    const MOST_LISTED = 200;
    const MOST_MARKED = 1000;

    const MARK_MARGIN_UNITS = 4;
    const MARK_CORNER_RADIUS_UNITS = 6;

    const ZOOM_STEP = 1.4;
    const WHEEL_ZOOM_PER_PIXEL = 0.002;
    const WHEEL_ZOOM_PER_LINE = 0.05;
    const NARROWEST_VIEW_UNITS = 40;
    const WIDEST_VIEW_IN_MAP_SIZES = 8;
    const PAN_STEP_PIXELS = 60;

    // A pointer that has moved this far was dragging, and not clicking.
    const DRAG_THRESHOLD_PIXELS = 5;

    // A jump to a glyph shows no more of the map than this, unless the glyph needs it.
    const JUMP_VIEW_UNITS = 700;
    const JUMP_VIEW_IN_GLYPH_SIZES = 1.5;

    const map = byId('map');
    const panel = byId('panel');
    const searchBox = /** @type {HTMLInputElement} */ (byId('search'));
    const layoutMenu = /** @type {HTMLSelectElement} */ (byId('layouts'));
    const templates = [...document.querySelectorAll('template')];
    const entriesById = readEntries();

    // These belong to the layout that is open.
    /** @type {SVGSVGElement} */
    let svg;
    /** @type {SVGGElement} */
    let markLayer;
    /** @type {Map<string, SVGGElement[]>} */
    let glyphsByModelId;
    /** @type {Area} */
    let wholeMap;
    /** @type {Area} */
    let view;

    /**
     * Where each pointer that is down was last seen, by its id.
     * @type {Map<number, Point>}
     */
    const pointers = new Map();
    let draggedPixels = 0;

    // ---- Reading the page ----

    /** @param {string} id */
    function byId(id) {
        return /** @type {HTMLElement} */ (document.getElementById(id));
    }

    function readEntries() {
        /** @type {Entry[]} */
        const entries = JSON.parse(byId('entries').textContent ?? '[]');
        return new Map(entries.map(entry => [entry.id, entry]));
    }

    // ---- Layouts ----

    /** @param {number} layoutIndex */
    function originalSvg(layoutIndex) {
        return /** @type {SVGSVGElement} */ (templates[layoutIndex].content.firstElementChild);
    }

    /** @param {number} layoutIndex */
    function openLayout(layoutIndex) {
        svg = document.importNode(originalSvg(layoutIndex), true);
        const { x, y, width, height } = svg.viewBox.baseVal;
        wholeMap = { x, y, width, height };
        glyphsByModelId = indexGlyphs();

        markLayer = document.createElementNS(SVG_NAMESPACE, 'g');
        markLayer.classList.add('marks');
        svg.append(markLayer);

        map.replaceChildren(svg);
        map.style.background = svg.querySelector('.background')?.getAttribute('fill') ?? '';
        fit();
        search();
    }

    /** An element of the model may be drawn more than once. */
    function indexGlyphs() {
        /** @type {Map<string, SVGGElement[]>} */
        const index = new Map();
        /** @type {NodeListOf<SVGGElement>} */
        const glyphs = svg.querySelectorAll('g[data-model-id]:not(.link):not(.text)');
        for (const glyph of glyphs) {
            const id = glyph.dataset.modelId ?? '';
            const sameElement = index.get(id) ?? [];
            sameElement.push(glyph);
            index.set(id, sameElement);
        }
        return index;
    }

    function downloadLayout() {
        const markup = new XMLSerializer().serializeToString(originalSvg(layoutMenu.selectedIndex));
        const file = new Blob([markup], { type: 'image/svg+xml' });
        const link = createElement('a');
        link.href = URL.createObjectURL(file);
        link.download = `${document.title}.svg`;
        link.click();
    }

    // ---- The view ----

    /** @param {Area} area */
    function setView(area) {
        view = area;
        svg.setAttribute('viewBox', `${area.x} ${area.y} ${area.width} ${area.height}`);
    }

    function fit() {
        setView(wholeMap);
    }

    /**
     * Moves the map to the right and down.
     * @param {number} rightPixels
     * @param {number} downPixels
     */
    function pan(rightPixels, downPixels) {
        const unitsPerPixel = Math.max(view.width / map.clientWidth, view.height / map.clientHeight);
        setView({
            ...view,
            x: view.x - rightPixels * unitsPerPixel,
            y: view.y - downPixels * unitsPerPixel,
        });
    }

    /**
     * @param {number} factor Above 1 to zoom in.
     * @param {Point} pivot The point of the map that stays where it is.
     */
    function zoom(factor, pivot) {
        const narrowest = Math.min(NARROWEST_VIEW_UNITS, wholeMap.width);
        const widest = WIDEST_VIEW_IN_MAP_SIZES * Math.max(wholeMap.width, wholeMap.height);
        const width = Math.min(Math.max(view.width / factor, narrowest), widest);
        const ratio = width / view.width;
        setView({
            x: pivot.x - (pivot.x - view.x) * ratio,
            y: pivot.y - (pivot.y - view.y) * ratio,
            width,
            height: view.height * ratio,
        });
    }

    function zoomIn() {
        zoom(ZOOM_STEP, viewCentre());
    }

    function zoomOut() {
        zoom(1 / ZOOM_STEP, viewCentre());
    }

    function viewCentre() {
        return { x: view.x + view.width / 2, y: view.y + view.height / 2 };
    }

    /** @param {Point} windowPoint */
    function toMapPoint(windowPoint) {
        const windowToMap = svg.getScreenCTM()?.inverse();
        return new DOMPoint(windowPoint.x, windowPoint.y).matrixTransform(windowToMap);
    }

    /** @param {Area} box */
    function bringIntoView(box) {
        const neededSize = JUMP_VIEW_IN_GLYPH_SIZES * Math.max(box.width, box.height);
        const preferredSize = Math.min(JUMP_VIEW_UNITS, view.width, view.height);
        const size = Math.max(neededSize, preferredSize);
        setView({
            x: box.x + (box.width - size) / 2,
            y: box.y + (box.height - size) / 2,
            width: size,
            height: size,
        });
    }

    // ---- Marks ----

    /**
     * Frames the glyphs of these elements, and no others.
     * @param {string[]} ids
     */
    function mark(ids) {
        const glyphs = ids.flatMap(id => glyphsByModelId.get(id) ?? []);
        const frames = glyphs.slice(0, MOST_MARKED).map(glyph => createFrame(glyph.getBBox()));
        markLayer.replaceChildren(...frames);
    }

    /** @param {Area} box */
    function createFrame(box) {
        const frame = document.createElementNS(SVG_NAMESPACE, 'rect');
        frame.setAttribute('x', String(box.x - MARK_MARGIN_UNITS));
        frame.setAttribute('y', String(box.y - MARK_MARGIN_UNITS));
        frame.setAttribute('width', String(box.width + 2 * MARK_MARGIN_UNITS));
        frame.setAttribute('height', String(box.height + 2 * MARK_MARGIN_UNITS));
        frame.setAttribute('rx', String(MARK_CORNER_RADIUS_UNITS));
        return frame;
    }

    // ---- The panel ----

    /**
     * @template {keyof HTMLElementTagNameMap} Tag
     * @param {Tag} tag
     * @param {Content} content
     */
    function createElement(tag, ...content) {
        const element = document.createElement(tag);
        element.append(...content);
        return element;
    }

    /**
     * A heading and its list, or nothing if there are no items.
     * @param {string} heading
     * @param {Content[]} items
     */
    function createList(heading, items) {
        if (items.length === 0) {
            return [];
        }
        const listItems = items.slice(0, MOST_LISTED).map(item => createElement('li', ...item));
        return [createElement('h3', heading), createElement('ul', ...listItems)];
    }

    /** @param {string} id */
    function createJumpButton(id) {
        const button = createElement('button', entriesById.get(id)?.name ?? id);
        button.addEventListener('click', () => jumpTo(id));
        return button;
    }

    /**
     * Only a web address becomes a link, since another kind could run code.
     * @param {string} text
     * @param {string} address
     */
    function createLink(text, address) {
        const isWebAddress = /^https?:\/\//i.test(address);
        if (!isWebAddress) {
            return address;
        }
        const link = createElement('a', text);
        link.href = address;
        link.target = '_blank';
        link.rel = 'noopener noreferrer';
        return link;
    }

    /** @param {Entry} entry */
    function showDetails(entry) {
        const facts = entry.facts.flatMap(([name, value]) => [
            createElement('h3', name),
            createElement('p', value),
        ]);
        const links = entry.links.map(([text, address]) => [createLink(text, address)]);
        const neighbours = entry.neighbours.map(([id, relation]) => [`${relation} `, createJumpButton(id)]);
        panel.replaceChildren(
            createElement('h2', entry.name),
            createElement('p', `${entry.kind} ${entry.id}`),
            ...facts,
            ...createList('Cross-references', links),
            ...createList('Neighbours', neighbours),
        );
    }

    /** @param {Entry[]} matches */
    function showMatches(matches) {
        const items = matches.map(entry => [createJumpButton(entry.id), ` ${entry.kind}`]);
        const heading = createElement('h2', `${matches.length} found`);
        panel.replaceChildren(heading, ...createList('Matches', items));
    }

    // ---- Selecting and searching ----

    /**
     * Marks an element and shows its details. An id without an entry clears the selection.
     * @param {string} id
     */
    function select(id) {
        const entry = entriesById.get(id);
        if (!entry) {
            mark([]);
            panel.hidden = true;
            return;
        }
        mark([id]);
        showDetails(entry);
        panel.hidden = false;
    }

    /** @param {string} id */
    function jumpTo(id) {
        select(id);
        const firstGlyph = glyphsByModelId.get(id)?.[0];
        if (firstGlyph && entriesById.has(id)) {
            bringIntoView(firstGlyph.getBBox());
        }
    }

    /** Marks and lists what matches the search box, and returns it. */
    function search() {
        const query = searchBox.value.trim().toLowerCase();
        const matches = findMatches(query);
        mark(matches.map(entry => entry.id));
        showMatches(matches);
        panel.hidden = query === '';
        return matches;
    }

    /**
     * The matching elements that the open layout draws. The shortest names, as the closest, come first.
     * @param {string} query In lower case.
     */
    function findMatches(query) {
        if (query === '') {
            return [];
        }
        return [...entriesById.values()]
            .filter(entry => glyphsByModelId.has(entry.id))
            .filter(entry => searchableTexts(entry).some(text => text.toLowerCase().includes(query)))
            .sort((a, b) => a.name.length - b.name.length);
    }

    /** @param {Entry} entry */
    function searchableTexts(entry) {
        const crossReferences = entry.links.map(([text]) => text);
        return [entry.id, entry.name, ...crossReferences];
    }

    // ---- Mouse and touch ----

    /** @param {MouseEvent} event */
    function positionOf(event) {
        return { x: event.clientX, y: event.clientY };
    }

    /**
     * @param {Point} from
     * @param {Point} to
     */
    function distance(from, to) {
        return Math.hypot(to.x - from.x, to.y - from.y);
    }

    /** @param {number} pointerId */
    function findOtherPointer(pointerId) {
        for (const [id, position] of pointers) {
            if (id !== pointerId) {
                return position;
            }
        }
        return undefined;
    }

    /** @param {PointerEvent} event */
    function onPointerDown(event) {
        pointers.set(event.pointerId, positionOf(event));
        draggedPixels = 0;
    }

    /**
     * One pointer drags the map. Two pinch it, about the one that did not move.
     * @param {PointerEvent} event
     */
    function onPointerMove(event) {
        const from = pointers.get(event.pointerId);
        if (!from) {
            return;
        }
        const to = positionOf(event);
        pointers.set(event.pointerId, to);
        draggedPixels += distance(from, to);

        const other = findOtherPointer(event.pointerId);
        if (other) {
            // The extra pixel keeps the factor finite when the two pointers meet.
            const factor = (distance(other, to) + 1) / (distance(other, from) + 1);
            zoom(factor, toMapPoint(other));
        } else {
            pan(to.x - from.x, to.y - from.y);
        }
    }

    /** @param {PointerEvent} event */
    function onPointerEnd(event) {
        pointers.delete(event.pointerId);
    }

    /** @param {MouseEvent} event */
    function onMapClick(event) {
        if (draggedPixels >= DRAG_THRESHOLD_PIXELS) {
            return;
        }
        const target = /** @type {Element} */ (event.target);
        const glyph = target.closest('g[data-model-id]:not(.link)');
        select(glyph?.getAttribute('data-model-id') ?? '');
    }

    /** @param {WheelEvent} event */
    function onWheel(event) {
        event.preventDefault();
        const isInPixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL;
        const rate = isInPixels ? WHEEL_ZOOM_PER_PIXEL : WHEEL_ZOOM_PER_LINE;
        zoom(Math.exp(-event.deltaY * rate), toMapPoint(positionOf(event)));
    }

    // ---- The keyboard ----

    /** @type {Record<string, (() => void) | undefined>} */
    const actionsByKey = {
        ArrowLeft: () => pan(PAN_STEP_PIXELS, 0),
        ArrowRight: () => pan(-PAN_STEP_PIXELS, 0),
        ArrowUp: () => pan(0, PAN_STEP_PIXELS),
        ArrowDown: () => pan(0, -PAN_STEP_PIXELS),
        '+': zoomIn,
        '=': zoomIn,
        '-': zoomOut,
        0: fit,
        '/': () => searchBox.focus(),
        Escape: () => select(''),
    };

    /** @param {KeyboardEvent} event */
    function onPageKey(event) {
        const isForControl = event.target === searchBox || event.target === layoutMenu;
        const isBrowserShortcut = event.ctrlKey || event.metaKey || event.altKey;
        if (isForControl || isBrowserShortcut) {
            return;
        }
        const action = actionsByKey[event.key];
        if (action) {
            event.preventDefault();
            action();
        }
    }

    /** @param {KeyboardEvent} event */
    function onSearchKey(event) {
        if (event.key !== 'Enter') {
            return;
        }
        const [bestMatch] = search();
        if (bestMatch) {
            jumpTo(bestMatch.id);
        }
    }

    // ---- Starting ----

    map.addEventListener('pointerdown', onPointerDown);
    map.addEventListener('click', onMapClick);
    map.addEventListener('wheel', onWheel, { passive: false });

    // On the window, so that a drag goes on when the pointer leaves the map.
    window.addEventListener('pointermove', onPointerMove);
    window.addEventListener('pointerup', onPointerEnd);
    window.addEventListener('pointercancel', onPointerEnd);

    document.addEventListener('keydown', onPageKey);
    searchBox.addEventListener('input', search);
    searchBox.addEventListener('keydown', onSearchKey);
    byId('zoom-in').addEventListener('click', zoomIn);
    byId('zoom-out').addEventListener('click', zoomOut);
    byId('fit').addEventListener('click', fit);
    byId('download').addEventListener('click', downloadLayout);
    layoutMenu.addEventListener('change', () => openLayout(layoutMenu.selectedIndex));

    layoutMenu.append(...templates.map(template => createElement('option', template.dataset.name ?? '')));
    layoutMenu.hidden = templates.length < 2;
    openLayout(0);
})();
