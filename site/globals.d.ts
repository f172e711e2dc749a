/** The hash of a release's files. */
declare const RELEASE: string;
/** Each file of the release, with its hash for subresource integrity, or "" if a host may alter it. */
declare const FILES: Record<string, string>;
/** The one of those files that holds the single file's `Outline`. */
declare const OUTLINE: string;
/** A text in pieces, of which some are the first characters of a file, or a whole file in base 64. */
type Outline = (string | { path: string; characters?: number })[];
