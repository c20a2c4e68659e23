/** The first line of a `json` report. `format` rises only when an older reader would misread the rest. */
export const header = { tapstack: 'report', format: 1 } as const;
