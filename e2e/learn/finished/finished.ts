import type { Frame, Locator, Page } from '@playwright/test';

/** A demo whose overlay is offered as ready for production. */
export interface Finished {
  /** The demo's id. */
  id: string;
  /** Opens the overlay with real input, and leaves it open. */
  open(frame: Frame, page: Page): Promise<void>;
  /** The element that must be whole, by hit-testing. */
  overlay(frame: Frame): Locator;
  /** Further checks on the open overlay: its place, and what right-to-left text changes. */
  check?(frame: Frame, page: Page): Promise<void>;
}
