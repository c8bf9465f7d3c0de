// The browser's half of web_presenter.cpp. WebGL2 draws every frame, but cannot show light above
// white. So an HDR frame is handed to a WebGPU canvas, and an SDR frame stays on WebGL's own.
Module.canvases = (() => {
    const screenIsHdr = matchMedia('(dynamic-range: high)');
    const host = document.getElementById('screen');
    let gl = null;
    let bridge = null;  // To WebGPU, once it has granted the extended canvas.
    let refusal = 'WebGPU has not answered yet.';
    let isConnecting = false;
    let fences = [];

    // Joins the two bytes of each half float that shaders/web/to_canvas.frag has split.
    const joinBytes = `
        @group(0) @binding(0) var bytes: texture_2d_array<f32>;
        override isUpsideDown: bool;

        @vertex fn corner(@builtin(vertex_index) i: u32) -> @builtin(position) vec4f {
            return vec4f(vec2f(vec2u(i & 1, i >> 1)) * 4 - 1, 0, 1);
        }

        @fragment fn join(@builtin(position) at: vec4f) -> @location(0) vec4f {
            var pixel = vec2u(at.xy);
            if (isUpsideDown) { pixel.y = textureDimensions(bytes).y - 1 - pixel.y; }
            let halves = vec3u(round(textureLoad(bytes, pixel, 0, 0).rgb * 255)) |
                         (vec3u(round(textureLoad(bytes, pixel, 1, 0).rgb * 255)) << vec3u(8));
            return vec4f(unpack2x16float(halves.r).x, unpack2x16float(halves.g).x,
                         unpack2x16float(halves.b).x, 1);
        }`;

    function makeBytesTexture(device, width, height) {
        const {COPY_DST, COPY_SRC, RENDER_ATTACHMENT, TEXTURE_BINDING} = GPUTextureUsage;
        const usage = COPY_DST | COPY_SRC | RENDER_ATTACHMENT | TEXTURE_BINDING;
        return device.createTexture({size: [width, height, 2], format: 'rgba8unorm', usage});
    }

    function copyOnGpu(device, source, texture, layer) {
        device.queue.copyExternalImageToTexture({source}, {texture, origin: [0, 0, layer]},
                                                [source.width, source.height]);
    }

    // A browser may convert colours on the way, so known bytes are sent first.
    async function copiesExactly(device) {
        const known = [1, 127, 254];
        const test = Object.assign(document.createElement('canvas'), {width: 1, height: 1})
                         .getContext('webgl2', {alpha: false, antialias: false});
        try {
            test.clearColor(...known.map((byte) => byte / 255), 1);
            test.clear(test.COLOR_BUFFER_BIT);
            const texture = makeBytesTexture(device, 1, 1);
            copyOnGpu(device, test.canvas, texture, 1);
            const buffer = device.createBuffer(
                {size: 4, usage: GPUBufferUsage.COPY_DST | GPUBufferUsage.MAP_READ});
            const commands = device.createCommandEncoder();
            commands.copyTextureToBuffer({texture, origin: [0, 0, 1]}, {buffer}, [1, 1]);
            device.queue.submit([commands.finish()]);
            await buffer.mapAsync(GPUMapMode.READ);
            const arrived = new Uint8Array(buffer.getMappedRange());
            return known.every((byte, channel) => arrived[channel] === byte);
        } catch {
            return false;
        } finally {
            test?.getExtension('WEBGL_lose_context')?.loseContext();
        }
    }

    // Throws an Error whose message is for the badge.
    async function makeBridge() {
        if (!isSecureContext) throw new Error('Browsers give WebGPU only to https pages.');
        const adapter = await navigator.gpu?.requestAdapter();
        if (!adapter) throw new Error('This browser has no WebGPU.');
        const device = await adapter.requestDevice(
            {requiredLimits: {maxTextureDimension2D: adapter.limits.maxTextureDimension2D}});
        const context = document.createElement('canvas').getContext('webgpu');
        const format = 'rgba16float';
        context.configure(
            {device, format, colorSpace: 'display-p3', toneMapping: {mode: 'extended'}});
        if (context.getConfiguration?.().toneMapping?.mode !== 'extended') {
            device.destroy();
            throw new Error('This browser does not grant an extended canvas.');
        }
        const readsBack = !await copiesExactly(device);
        const module = device.createShaderModule({code: joinBytes});
        const pipeline = await device.createRenderPipelineAsync({
            layout: 'auto',
            vertex: {module},
            fragment: {module, targets: [{format}], constants: {isUpsideDown: Number(readsBack)}},
        });
        return {device, context, pipeline, readsBack};
    }

    async function connect() {
        if (bridge || isConnecting || !screenIsHdr.matches) return;
        isConnecting = true;
        try {
            bridge = await makeBridge();
            bridge.device.lost.then(() => {
                bridge = null;
                refusal = 'The browser took its WebGPU device away.';
                Module.wake();
                setTimeout(connect, 1000);
            });
        } catch (error) {
            refusal = error.name === 'Error' ? error.message : `WebGPU failed: ${error.message}`;
        }
        isConnecting = false;
        Module.wake();
    }

    screenIsHdr.addEventListener('change', () => {
        connect();
        Module.wake();
    });

    function show(canvas) {
        if (host.firstChild !== canvas) host.replaceChildren(canvas);
    }

    function resize(canvas, width, height) {
        if (canvas.width !== width || canvas.height !== height)
            Object.assign(canvas, {width, height});
    }

    return {
        connect,

        // Makes a new context current, as a lost one may never come back. Returns why it cannot.
        open() {
            const canvas = document.createElement('canvas');
            gl = canvas.getContext('webgl2', {
                alpha: false, antialias: false, depth: false, powerPreference: 'high-performance',
            });
            if (!gl) return 'this browser gives the page no WebGL2';
            if (!gl.getExtension('EXT_color_buffer_float'))
                return 'this device\'s WebGL2 cannot draw in floating point';
            canvas.addEventListener('webglcontextlost', () => Module.wake());
            GL.makeContextCurrent(
                GL.registerContext(gl, {majorVersion: 2, enableExtensionsByDefault: true}));
            GL.lastError = 0;  // Emscripten keeps one for all contexts, and a lost one has left its own.
            gl.disable(gl.DITHER);  // The output pass has its own, which can be turned off.
            fences = [];
            return '';
        },

        close() {
            GL.deleteContext(GL.currentContext.handle);
            if (!gl.isContextLost()) gl.getExtension('WEBGL_lose_context')?.loseContext();
        },

        isLost: () => gl.isContextLost(),

        facts: () => ({
            isHdr: screenIsHdr.matches,
            refusal: bridge ? '' : refusal,
            readsBack: Boolean(bridge?.readsBack),
            screen: [screen.width, screen.height].sort((a, b) => b - a).join('x'),
        }),

        resize: (width, height) => resize(gl.canvas, width, height),

        // Takes what WebGL's canvas holds now as the low (0) or the high (1) bytes.
        takeBytes(layer) {
            const {device, readsBack} = bridge;
            const {width, height} = gl.canvas;
            if (bridge.bytes?.width !== width || bridge.bytes.height !== height) {
                bridge.bytes?.destroy();
                bridge.bytes = makeBytesTexture(device, width, height);
                bridge.pixels = readsBack && new Uint8Array(4 * width * height);
            }
            if (!readsBack) return copyOnGpu(device, gl.canvas, bridge.bytes, layer);
            gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, bridge.pixels);
            device.queue.writeTexture({texture: bridge.bytes, origin: [0, 0, layer]}, bridge.pixels,
                                      {bytesPerRow: 4 * width}, [width, height]);
        },

        present(isHdr) {
            fences.push(gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0));
            gl.flush();
            if (!isHdr) return show(gl.canvas);
            const {device, context, pipeline, bytes} = bridge;
            resize(context.canvas, bytes.width, bytes.height);
            const commands = device.createCommandEncoder();
            const view = context.getCurrentTexture().createView();
            const pass = commands.beginRenderPass(
                {colorAttachments: [{view, loadOp: 'clear', storeOp: 'store'}]});
            pass.setPipeline(pipeline);
            pass.setBindGroup(0, device.createBindGroup({
                layout: pipeline.getBindGroupLayout(0),
                entries: [{binding: 0, resource: bytes.createView({dimension: '2d-array'})}],
            }));
            pass.draw(3);
            pass.end();
            device.queue.submit([commands.finish()]);
            show(context.canvas);
        },

        // Nothing in a page may block, so without this a slow GPU would fall ever further behind.
        isBehind() {
            if (!gl || gl.isContextLost()) return false;
            while (fences.length && gl.getSyncParameter(fences[0], gl.SYNC_STATUS) === gl.SIGNALED)
                gl.deleteSync(fences.shift());
            return fences.length > 1;
        },
    };
})();
