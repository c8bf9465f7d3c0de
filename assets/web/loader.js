// Downloads the program with a progress bar, starts it, and says what happened if it fails.
(async ({program, bytes}) => {
    const [cover, message, advice, reload] =
        ['cover', 'message', 'advice', 'reload'].map((id) => document.getElementById(id));
    const progress = cover.querySelector('progress');

    function onFailure(cause) {
        message.textContent = `hdrlab has stopped: ${cause.replace(/\.$/, '')}.`;
        progress.hidden = true;
        cover.hidden = reload.hidden = false;
        advice.hidden = !/WebGL|WebAssembly/.test(cause);
    }

    async function download() {
        const response = await fetch(program);
        if (!response.ok) throw new Error(`the server answered ${response.status}`);
        const parts = [];
        progress.max = bytes;
        progress.value = 0;
        for (const reader = response.body.getReader(); ;) {
            const {done, value} = await reader.read();
            if (done) return new Blob(parts).arrayBuffer();
            parts.push(value);
            progress.value += value.length;
        }
    }

    reload.onclick = () => location.reload();
    try {
        if (location.protocol === 'file:') throw new Error('it must come from a web server, and not from a file');
        const wasmBinary = await download().catch((error) => {
            throw new Error(`it could not be downloaded (${error.message})`);
        });
        message.textContent = 'Starting…';
        const hdrlab = await loadHdrlab({wasmBinary, onFailure});
        await hdrlab.page.start();
        cover.hidden = true;
    } catch (error) {
        onFailure(error.message);
    }
})(document.currentScript.dataset);
