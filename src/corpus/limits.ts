export const MAX_FILE_BYTES = 100 * 1024 * 1024;
export const MAX_PROJECT_TOKENS = 2_000_000;
export const MAX_TAGS = 2_000;
