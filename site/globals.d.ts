/** The hash of a release's files. */
declare const RELEASE: string;
/** Each file of the release, with its hash for subresource integrity. */
declare const FILES: Record<string, string>;
/** Defined by the worker's generated glue. */
declare function wasm_bindgen(options: { module_or_path: string | BufferSource }): Promise<unknown>;
