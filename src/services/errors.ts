/**
 * The error class, and the helpers that word a message. They are the only values that the editor and the command line
 * share with the layers below. This file loads at activation, so it must stay small.
 */
export { asRefusal, attempt, GeodesyError, unlessRefused, usable } from '../core/errors';
export { didYouMean, nearestNames, quoted, shortened } from '../core/spelling';
