export { type SnapshotTools, snapshots } from './plugin.js';
