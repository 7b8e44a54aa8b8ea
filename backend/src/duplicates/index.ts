export { DuplicatesModule } from './duplicates.module.js';
export { mergedValues } from './merges/merged-values.js';
export { MergesService } from './merges/merges.service.js';
export { PairsService } from './pairs/pairs.service.js';
export type { Agreement } from './review/compare-fields.js';
export type { PairReviewDto } from './review/dto/pair-review.dto.js';
export { PairReviewsService } from './review/pair-reviews.service.js';
export { type Confidence, CONFIDENCES, type Side, SIDES } from './review/suggest-merge.js';
