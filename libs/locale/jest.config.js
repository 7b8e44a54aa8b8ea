export { default } from '../../backend/jest.config.js';
