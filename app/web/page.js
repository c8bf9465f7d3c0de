// The browser's half of page_window.cpp: it collects the page's events, and runs the program's steps.
Module.page = (() => {
    const host = document.getElementById('screen');
    const fingers = new Map();
    const events = [];
    let exactSize = null;  // In device pixels, where the browser tells.
    let isRunning = false;
    let frame = 0;  // The request for the next step, if one is due.
    let timer = 0;

    // A step runs only in an animation frame, and a hidden page gets none.
    Module.wake = () => {
        if (!frame && isRunning) frame = requestAnimationFrame(step);
    };

    Module.fail = (cause) => {
        isRunning = false;
        Module.onFailure(cause);
    };

    function step() {
        frame = 0;
        if (!isRunning || Module.canvases.isBehind()) return Module.wake();
        clearTimeout(timer);
        try {
            const seconds = Module._step();
            if (seconds === 0) Module.wake();
            if (seconds > 0) timer = setTimeout(Module.wake, 1000 * seconds);
        } catch (error) {
            Module.fail(String(error));
        }
    }

    function post(event, isGesture = false) {
        events.push(event);
        // Safari lets a frame open the picker only if it was asked for during a click or a key.
        if (isGesture) {
            cancelAnimationFrame(frame);
            frame = 0;
        }
        Module.wake();
    }

    // The canvas has one pixel for each of the screen's, so that text is sharp.
    function size() {
        const box = host.getBoundingClientRect();
        const pixels = (points, exact) => Math.abs(exact - points * devicePixelRatio) <= 1
            ? exact : Math.round(points * devicePixelRatio);
        return {x: pixels(box.width, exactSize?.inlineSize), y: pixels(box.height, exactSize?.blockSize)};
    }

    const placeOf = (event) =>
        ({x: event.clientX * devicePixelRatio, y: event.clientY * devicePixelRatio});

    function onPointer(event) {
        const {type, pointerId, buttons, timeStamp} = event;
        if (type === 'pointerdown') host.setPointerCapture(pointerId);
        if (event.pointerType !== 'touch') {
            const place = type === 'pointerleave' ? {x: -3e38, y: -3e38} : placeOf(event);
            return post({kind: 'mouse', ...place, buttons, wheel: 0}, type === 'pointerup');
        }
        if (type !== 'pointerdown' && !fingers.has(pointerId)) return;
        const isCancelled = type === 'pointercancel';
        if (isCancelled) fingers.clear();
        else if (type === 'pointerup') fingers.delete(pointerId);
        else fingers.set(pointerId, placeOf(event));
        post({kind: 'touch', fingers: [...fingers.values()], milliseconds: timeStamp, isCancelled},
             type === 'pointerup');
    }

    function onWheel(event) {
        event.preventDefault();
        // A pinch on a touchpad comes as small turns of the wheel with Ctrl.
        const perStep = event.deltaMode !== event.DOM_DELTA_PIXEL ? 3 : event.ctrlKey ? 20 : 100;
        post({kind: 'mouse', ...placeOf(event), buttons: event.buttons, wheel: -event.deltaY / perStep});
    }

    function onKey(event) {
        if (!isRunning || document.querySelector('dialog[open]')) return;
        const isAltGr = event.getModifierState('AltGraph');
        const withControl = (event.ctrlKey || event.metaKey) && !isAltGr;
        // The browser keeps its other shortcuts, such as those for tabs, the address and the zoom.
        const isOurs = withControl ? /^([aozy]|Arrow(Up|Down))$/i.test(event.key)
                                   : !event.altKey && !/^(F([2-9]|1\d)|Tab)$/.test(event.key);
        if (isOurs) event.preventDefault();
        post({
            kind: 'key',
            code: event.altKey && !isAltGr ? '' : event.code,
            text: [...event.key].length === 1 ? event.key : '',
            isDown: event.type === 'keydown',
            isRepeat: event.repeat,
            withControl,
            withShift: event.shiftKey,
        }, true);
    }

    async function openFiles(files, details) {
        const paths = [];
        for (const file of [...files]) {
            // If it cannot be read, as a folder cannot, the program says so.
            paths.push(await Module.storage.add(file).catch(() => file.name));
        }
        post({kind: 'files', paths, ...details});
    }

    function listen() {
        // A crash in work that runs between two frames.
        addEventListener('error', ({error}) => {
            if (error instanceof WebAssembly.RuntimeError) Module.fail(String(error));
        });
        for (const type of ['down', 'move', 'up', 'cancel', 'leave'])
            host.addEventListener(`pointer${type}`, onPointer);
        host.addEventListener('wheel', onWheel, {passive: false});
        host.addEventListener('contextmenu', (event) => event.preventDefault());
        for (const type of ['keydown', 'keyup']) addEventListener(type, onKey);
        addEventListener('blur', () => post({kind: 'blur'}));
        addEventListener('paste', (event) => post({kind: 'paste', text: event.clipboardData.getData('text')}));
        addEventListener('dragover', (event) => event.preventDefault());
        addEventListener('drop', (event) => {
            event.preventDefault();
            openFiles(event.dataTransfer.files, {isDropped: true, ...placeOf(event)});
        });
        const redraw = () => post({kind: 'change'});
        document.addEventListener('visibilitychange', redraw);
        addEventListener('resize', redraw);
        const sizes = new ResizeObserver(([entry]) => {
            exactSize = entry.devicePixelContentBoxSize?.[0];
            redraw();
        });
        try {
            sizes.observe(host, {box: 'device-pixel-content-box'});
        } catch {
            sizes.observe(host);
        }
        // Moving to a screen of another density may change no size.
        (function watchDensity() {
            matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', watchDensity, {once: true});
            redraw();
        })();
    }

    return {
        async start() {
            Module.storage.mount();
            // If WebGPU is slow to answer, HDR starts when it has.
            await Promise.race([Module.canvases.connect(), new Promise((done) => setTimeout(done, 3000))]);
            isRunning = true;
            listen();
        },

        takeEvents: () => events.splice(0),
        size,
        isTouched: () => matchMedia('(pointer: coarse)').matches,
        address: () => location.origin + location.pathname,
        isFullscreen: () => Boolean(document.fullscreenElement) || matchMedia('(display-mode: fullscreen)').matches,

        toggleFullscreen() {
            const change = document.fullscreenElement ? document.exitFullscreen()
                                                      : document.documentElement.requestFullscreen?.();
            // It is refused without a click or a key, and the page then stays as it is.
            change?.catch(() => {});
        },

        setCursor(name) {
            host.style.cursor = name;
        },

        setTitle(title) {
            if (document.title !== title) document.title = title;
        },

        pickFiles() {
            const picker = document.getElementById('picker');
            picker.value = '';
            picker.onchange = () => openFiles(picker.files, {isDropped: false});
            picker.click();
        },

        async copy(text) {
            try {
                await navigator.clipboard.writeText(text);
            } catch {
                const dialog = document.getElementById('copy');
                dialog.querySelector('textarea').value = text;
                dialog.showModal();
                dialog.querySelector('textarea').select();
            }
        },
    };
})();
