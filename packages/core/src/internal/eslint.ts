export { suggestion } from '../support/nearest';
