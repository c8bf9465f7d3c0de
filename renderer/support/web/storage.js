// The browser's half of file.cpp. Files live in the page's memory, and so never leave the device.
// The configuration folder is a copy of what localStorage holds.
Module.storage = (() => {
    const prefix = 'hdrlab/';
    const namesInFolder = () => FS.readdir('/config').filter((name) => !name.startsWith('.'));

    function load() {
        for (const name of namesInFolder()) FS.unlink(`/config/${name}`);
        for (const [key, text] of Object.entries(localStorage)) {
            if (/^hdrlab\/[\w.-]+$/.test(key)) FS.writeFile(`/config/${key.slice(prefix.length)}`, text);
        }
    }

    function holdsOthers(path, bytes) {
        const old = FS.analyzePath(path).exists && FS.readFile(path);
        return old && (old.length !== bytes.length || old.some((byte, at) => byte !== bytes[at]));
    }

    return {
        mount() {
            for (const folder of ['/config', '/files']) FS.mkdir(folder);
            FS.chdir('/files');
            try {
                load();
                // Another tab has changed it.
                addEventListener('storage', load);
            } catch {
                // The browser forbids storage. keep() says so, once there is something to keep.
            }
        },

        // Returns the cause if it fails. A damaged file has been renamed, and is kept too.
        keep(name, text) {
            try {
                FS.writeFile(`/config/${name}`, text);
                for (const each of namesInFolder()) {
                    if (each.startsWith(name))
                        localStorage.setItem(prefix + each, FS.readFile(`/config/${each}`, {encoding: 'utf8'}));
                }
                return '';
            } catch (error) {
                return `the browser lets this page store nothing (${error.name})`;
            }
        },

        // Takes a File that the user has dropped or picked. Returns its path.
        async add(file) {
            const bytes = new Uint8Array(await file.arrayBuffer());
            // The ./ keeps it apart from a built-in preset or look of the same name.
            const [, stem, ending] = file.name.match(/^(.+)(\.[^.]*)$/) ?? ['', `./${file.name}`, ''];
            let path = stem + ending;
            // Two folders may each have a shot.png, and the two must not be taken for one. A LUT or
            // a preset is replaced, because presets find a LUT by its name.
            for (let number = 2; !/^\.(cube|toml)$/i.test(ending) && holdsOthers(path, bytes); ++number)
                path = `${stem} (${number})${ending}`;
            FS.writeFile(path, bytes, {canOwn: true});
            return path;
        },

        download(name, bytes) {
            const href = URL.createObjectURL(new Blob([bytes]));
            Object.assign(document.createElement('a'), {href, download: name}).click();
            setTimeout(() => URL.revokeObjectURL(href), 60000);
        },
    };
})();
