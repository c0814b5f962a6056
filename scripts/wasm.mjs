// Compiles the core to WebAssembly with Emscripten's em++, which must be on PATH.
import { copyFileSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { BINARIES, pathOf, WASM_LOADER } from './binaries.cjs';
import { compileAndLink } from './cross-compile.mjs';

const EMNAPI = 'node_modules/emnapi';
const FEATURES = ['-pthread', '-fwasm-exceptions', '-msimd128'];
const COMPILE = [
  ...FEATURES,
  `-I${EMNAPI}/include/node`,
  '-DNAPI_EXTERN=__attribute__((__import_module__("env")))',
];
const LINK = [
  // Higher levels add only Binaryen's passes, which take a minute and repeat what V8's compiler does.
  ...['-O1', ...FEATURES],
  ...[`-L${EMNAPI}/lib/wasm32-emscripten`, '-lemnapi-mt', `--js-library=${EMNAPI}/dist/library_napi.js`],
  '--extern-pre-js=native/binding/wasm_prelude.js',
  '-sEXPORTED_FUNCTIONS=_malloc,_free,_napi_register_wasm_v1,_node_api_module_get_api_version_v1',
  '-sEXPORTED_RUNTIME_METHODS=emnapiInit,wasmMemory',
  ...['-sMODULARIZE', '-sWASM_ASYNC_COMPILATION=0', '-sENVIRONMENT=node', '-sNODERAWFS'],
  ...['-sALLOW_MEMORY_GROWTH', '-sMAXIMUM_MEMORY=4GB', '-sSTACK_SIZE=1MB'],
];

/** @type {() => Promise<void>} */
export async function buildWasm() {
  const folder = await compileAndLink('wasm32', ['em++'], COMPILE, LINK, 'blockfit.js');
  mkdirSync(dirname(pathOf(BINARIES.wasm32)), { recursive: true });
  copyFileSync(join(folder, 'blockfit.wasm'), pathOf(BINARIES.wasm32));
  copyFileSync(join(folder, 'blockfit.js'), pathOf(WASM_LOADER));
}
