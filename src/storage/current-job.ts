/** The job that this worker is running, whose id is stored with what it writes. A worker runs one at a time. */
export const currentJob: { id?: string } = {};
