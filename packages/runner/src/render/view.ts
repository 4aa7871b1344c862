import type { Series } from './dashboards.js';
import type { TestCase } from './junit.js';
import type { Outline } from './outline.js';

/** What one type of document gives the formats to draw. */
export interface View<Document> {
  outline(document: Document): Outline;
  csv(document: Document): string;
  testCases(document: Document): TestCase[];
  /** Only for a document of costs, which a dashboard can track. */
  series?(document: Document): Series[];
}
