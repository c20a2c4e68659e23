export { startCoverage } from '@tapstack/instrument';
