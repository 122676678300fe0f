import { type Browser } from "playwright-core";
/** Starts the system's Chromium, so that none has to be downloaded. */
export declare function launchBrowser(): Promise<Browser>;
