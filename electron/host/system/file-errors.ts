export { reasonOf, refusalTo, systemError } from '../../../shared/world/file-errors';
