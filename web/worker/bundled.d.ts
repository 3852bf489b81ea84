// What wasm-bindgen makes of src/app/wasm.rs.
declare module "epure-program" {
  export function initSync(options: { module: WebAssembly.Module }): void;
  export function answer(request: string): void;
}

// The bytes of the decoder's own WebAssembly.
declare module "brotli-decoder" {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
